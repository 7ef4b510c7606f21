import type { OpenedPackage, OpenedProject } from '#shared/contract/api.ts';
import { messageOf, StudioError } from '#shared/contract/errors.ts';
import { withFingerprints } from '#shared/document/identity/saved.ts';
import { readPackage } from '#shared/formats/package/read.ts';
import { call } from '../host/client.ts';
import { editor, isDirty, markSaved, showProject } from '../store/editor.ts';
import { usePlayback } from '../store/playback.ts';
import { useView } from '../store/view.ts';
import { useWorkbench, workbench, type UnsavedChoice } from '../store/workbench.ts';
import { openPhoto, showPhoto } from './photo.ts';

export function enterProject(project: OpenedProject): void {
  useView.setState({ camera: null, piloting: false, asking: null });
  useWorkbench.setState({ clipboard: null, renaming: null, played: null, photo: null });
  showProject(project);
  usePlayback.setState({ playing: true, frame: 0 });
}

export function playPackage({ name, bytes }: Omit<OpenedPackage, 'kind'>): void {
  try {
    const id = (workbench().played?.id ?? 0) + 1;
    useWorkbench.setState({
      photo: null,
      played: { id, name, bytes: bytes.length, data: readPackage(bytes) },
    });
  } catch (error) {
    throw new StudioError('bad-file', `${name}: ${messageOf(error)}`, { cause: error });
  }
}

/** False when the artist dismissed the dialog. */
export async function saveProject({ saveAs = false } = {}): Promise<boolean> {
  const { committed, generation } = editor();
  const document = withFingerprints(committed.document, committed.assets);
  const info = await call('project.save', { document, saveAs });
  if (info && editor().generation === generation) markSaved(info, committed.document);
  return info !== null;
}

/** True once the open project holds nothing that the artist wants to keep. */
async function mayLeave(): Promise<boolean> {
  if (!isDirty(editor())) return true;
  if (workbench().answerUnsaved) return false;
  const choice = await new Promise<UnsavedChoice>((answerUnsaved) => {
    useWorkbench.setState({ answerUnsaved });
  });
  useWorkbench.setState({ answerUnsaved: null });
  return choice === 'save' ? saveProject() : choice === 'discard';
}

export async function newProject(): Promise<void> {
  if (await mayLeave()) enterProject(await call('project.new'));
}

export async function openSample(): Promise<void> {
  if (await mayLeave()) enterProject(await call('project.openSample'));
}

/** Opens a project, a package or a photo. With no path, the artist is asked for one. */
export async function openFile(path?: string): Promise<void> {
  if (path !== undefined && /\.dpak$/i.test(path)) return openPackage(path);
  if (path !== undefined && /\.(mpo|jpe?g)$/i.test(path)) return openPhoto({ path });
  if (!(await mayLeave())) return;
  const opened = await call('project.open', { path });
  if (opened?.kind === 'project') enterProject(opened);
  else if (opened?.kind === 'package') playPackage(opened);
  else if (opened) showPhoto(opened);
}

/** A package plays over the open project, so there is nothing to save first. */
export async function openPackage(path?: string): Promise<void> {
  const opened = await call('package.open', { path });
  if (opened) playPackage(opened);
}

export async function closeWindow(): Promise<void> {
  if (await mayLeave()) await call('window.close');
}
