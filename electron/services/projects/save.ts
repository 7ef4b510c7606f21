import { basename } from 'node:path';
import type { CallRequest, ProjectInfo } from '#shared/contract/api.ts';
import { StudioError } from '#shared/contract/errors.ts';
import type { ProjectDocument } from '#shared/document/document.ts';
import { serializeProject } from '#shared/document/file.ts';
import { Grants } from '../access.ts';
import type { AssetFile, Survey } from '../assets/reader.ts';
import { assetsFolderOf, storeBundle } from '../assets/store.ts';
import { holds, writeFileAtomic } from '../files.ts';
import { allOrNothing, type NewFiles } from '../new-files.ts';
import { isInside, isUrl, realPathOf } from '../paths.ts';
import { stage, type Task } from '../task.ts';
import type { Workspace } from '../workspace.ts';
import { filesNamedIn, locateLink, withLinksFrom } from './links.ts';
import { projectFolderOf, type ProjectFile } from './project-file.ts';
import { refuseSample } from './sample.ts';

export function saveProject(
  workspace: Workspace,
  { document, saveAs }: CallRequest<'project.save'>,
): Promise<ProjectInfo | null> {
  const { project, chooser, jobs, userData } = workspace;
  return project.writes.take(async () => {
    const file =
      (saveAs ? null : project.file) ??
      (await chooser.chooseToSave({
        title: 'Save project',
        action: 'Save',
        name: `${project.info.name}.diorama`,
        filter: { label: 'Diorama projects', extensions: ['diorama'] },
        near: project.file,
      }));
    if (file === null) return null;
    await refuseSample(file);
    await jobs.run(`Saving ${basename(file)}`, (task) => write(workspace, document, file, task), {
      essential: true,
    });
    await userData.setAgreements(file, project.grants.files);
    await userData.noteOpened(file);
    return project.info;
  });
}

async function write(workspace: Workspace, document: ProjectDocument, file: string, task: Task) {
  const { project } = workspace;
  const folder = await projectFolderOf(file);
  const { moved, linked } = await allOrNothing(async (newFiles) => {
    const assets = await bringAssets(workspace, document, folder, newFiles, task);
    const written = withLinksFrom(
      folder,
      document,
      (link) => assets.moved.get(link.path) ?? project.locate(link).path,
    );
    const bytes = bytesOf(written, project.original);
    task.signal.throwIfAborted();
    if (!(await holds(file, bytes))) await writeFileAtomic(file, bytes);
    return assets;
  });
  project.settle(file, folder, moved);
  for (const path of linked) await project.grants.addFile(path);
  project.watcher.update(workspace);
}

/**
 * A document that says what the opened file said keeps that file's layout and encoding. If it had
 * no fingerprints, they wait for an edit.
 */
function bytesOf(document: ProjectDocument, original: ProjectFile | null): Uint8Array {
  const text = serializeProject(document);
  if (original) {
    const { folder } = original;
    const before = withLinksFrom(
      folder,
      original.document,
      (link) => locateLink(folder, link).path,
    );
    const fingerprints = before.fingerprints ?? document.fingerprints;
    if (serializeProject({ ...before, fingerprints }) === text) return original.bytes;
  }
  return Buffer.from(text);
}

/**
 * Copies the project's own assets into `folder`. Gives their new places by link path, and the files
 * outside it that the project can read now and so should be able to read when reopened.
 */
async function bringAssets(
  workspace: Workspace,
  document: ProjectDocument,
  folder: string,
  newFiles: NewFiles,
  task: Task,
): Promise<{ moved: Map<string, string>; linked: string[] }> {
  const { project, reader } = workspace;
  const access = new Grants(project.grants);
  access.folders.add(folder);
  const moved = new Map<string, string>();
  const linked: string[] = [];
  const links = filesNamedIn(document).filter(({ path }) => !isUrl(path));

  for (const [index, link] of links.entries()) {
    task.signal.throwIfAborted();
    const file = project.locate(link);
    if (!(await project.grants.allows(file.path))) continue;
    const preferred = project.ownPathOf(file.path);
    const mustMove = preferred !== undefined && !isInside(assetsFolderOf(folder), file.path);
    if (!mustMove && folder === project.home && isInside(folder, file.path)) continue;
    const survey = await surveyIfSound(workspace, file, stage(task, 0, 0));
    if (survey && mustMove) {
      task.report(index / links.length);
      const destination = { projectFolder: folder, access, newFiles, preferred };
      moved.set(link.path, await storeBundle(await reader.read(survey), destination));
      continue;
    }
    for (const path of [file.path, ...(survey?.sidePaths.values() ?? [])]) {
      if (!isInside(folder, await realPathOf(path))) linked.push(path);
    }
  }
  return { moved, linked };
}

/** An asset that is missing, damaged or blocked must not stop a save. It stays a link. */
async function surveyIfSound(
  { project, reader }: Workspace,
  file: AssetFile,
  task: Task,
): Promise<Survey | null> {
  try {
    return await reader.survey(file, project.grants, task);
  } catch (error) {
    task.signal.throwIfAborted();
    const isOurFault = !(error instanceof StudioError) || error.code === 'failed';
    // A link into scratch would soon lead nowhere, so that is worth failing for.
    if (isOurFault && project.isInScratch(file.path)) throw error;
    return null;
  }
}
