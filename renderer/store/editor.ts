import { create } from 'zustand';
import { compileScene, type CompiledScene } from '#shared/compile/compile.ts';
import type { OpenedProject, ProjectInfo } from '#shared/contract/api.ts';
import { poseProject } from '#shared/document/animation/pose.ts';
import { createDocument, type Id, type ProjectDocument } from '#shared/document/document.ts';
import { applyEdit, type Edit } from '#shared/document/edits/edit.ts';
import { effectOf } from '#shared/document/effects.ts';
import { isEqual } from '#shared/document/equal.ts';
import type { FontBuilds } from '#shared/document/fonts.ts';
import { followed, identityOf } from '#shared/document/identity/identity.ts';
import { resolveProject, type Project } from '#shared/document/resolve.ts';
import type { SoundBuilds } from '#shared/document/sounds.ts';
import type { AssetState, AssetStates } from '#shared/document/sources.ts';
import type { Encodings } from '#shared/document/textures.ts';
import { EMPTY_HISTORY, record, stepBack, stepForward, type History } from './history.ts';
import { pauseAt, usePlayback } from './playback.ts';
import { nodeIdsOf, NOTHING, surviving, type Selection } from './selection.ts';

interface Snapshot {
  readonly document: ProjectDocument;
  readonly selection: Selection;
}

/** What has been made in the background so far. */
export interface Made {
  readonly encoded: Encodings['results'];
  readonly builtFonts: FontBuilds['results'];
  readonly builtSounds: SoundBuilds['results'];
}

/** The open project. Every change to its document goes through `edit`. */
export interface Editor extends Made {
  /** Counts the projects opened, so that slow work can tell that its project has gone. */
  readonly generation: number;
  readonly info: ProjectInfo;
  readonly saved: ProjectDocument;
  readonly history: History<Snapshot>;
  /** As of the last finished edit. */
  readonly committed: Project;
  /** The middle of a drag: shown, but neither saved nor in history. */
  readonly pending: Edit | null;
  /** What the panels show: `committed` with `pending` on top. */
  readonly project: Project;
  readonly compiled: CompiledScene;
  readonly selection: Selection;
}

/** An edit meets the scene as it is posed now. Setting a key pauses, or the next would land elsewhere. */
function applyPosed(project: Project, change: Edit): ProjectDocument {
  const { frame, autoKey, playing } = usePlayback.getState();
  const posed = poseProject(project, frame, autoKey);
  const document = applyEdit(posed, change);
  if (playing && document.animations !== project.document.animations) pauseAt(posed.moment.frame);
  return document;
}

/** Each texture, font and sound gives what it did until its next result arrives. */
function resolved(
  document: ProjectDocument,
  assets: AssetStates,
  { encoded, builtFonts, builtSounds }: Made = editor(),
): Project {
  const { committed, project } = editor();
  return resolveProject(
    document,
    assets,
    { results: encoded, held: committed.textures },
    { results: builtFonts, held: project.fonts },
    { results: builtSounds, held: committed.sounds },
  );
}

function derive(committed: Project, pending: Edit | null, selection: Selection, made?: Made) {
  const project = pending
    ? resolved(applyPosed(committed, pending), committed.assets, made)
    : committed;
  const compiled = compileScene(project);
  return { committed, pending, project, compiled, selection: surviving(selection, project) };
}

function fresh(generation: number, info: ProjectInfo, document: ProjectDocument): Editor {
  const shown = derive(resolveProject(document, new Map()), null, NOTHING);
  return {
    generation,
    info,
    saved: document,
    history: EMPTY_HISTORY,
    encoded: new Map(),
    builtFonts: new Map(),
    builtSounds: new Map(),
    ...shown,
  };
}

export const useEditor = create(() => fresh(0, { name: 'Untitled', file: null }, createDocument()));

export const editor = useEditor.getState;

useEditor.subscribe(({ project, selection }) => {
  const effect = effectOf(project, nodeIdsOf(selection).at(-1) ?? '') ?? null;
  if (effect !== usePlayback.getState().effect) usePlayback.setState({ effect, stoppedAt: null });
});

export const isDirty = ({ committed, saved }: Editor): boolean => committed.document !== saved;

export function showProject({ name, file, document }: OpenedProject): void {
  useEditor.setState(fresh(editor().generation + 1, { name, file }, document));
}

export function markSaved(info: ProjectInfo, saved: ProjectDocument): void {
  useEditor.setState({ info, saved });
}

export function select(selection: Selection): void {
  useEditor.setState({ selection });
}

export function setAssetState(id: Id, state: AssetState): void {
  const { committed, pending, selection } = editor();
  const earlier = identityOf(committed.assets.get(id), committed.document.fingerprints?.[id]);
  const assets: AssetStates = new Map(committed.assets).set(id, followed(earlier, state));
  useEditor.setState(derive(resolved(committed.document, assets), pending, selection));
}

export function setMade(news: Partial<Made>): void {
  const { committed, pending, selection, encoded, builtFonts, builtSounds } = editor();
  const made = { encoded, builtFonts, builtSounds, ...news };
  const project = resolved(committed.document, committed.assets, made);
  useEditor.setState({ ...derive(project, pending, selection, made), ...made });
}

/** Makes one undo step, unless nothing changes. A drag that is under way carries on above it. */
export function edit(label: string, change: Edit, selection = editor().selection): void {
  const { committed, pending, history, selection: selected } = editor();
  const document = applyPosed(committed, change);
  if (isEqual(document, committed.document)) {
    useEditor.setState(derive(committed, pending, selection));
    return;
  }
  const shown = derive(resolved(document, committed.assets), pending, selection);
  const before = { document: committed.document, selection: selected };
  const after = { document, selection: shown.selection };
  useEditor.setState({ ...shown, history: record(history, { label, before, after }) });
}

/** Shows `change` in place of the last preview; `null` goes back to the committed document. */
export function preview(change: Edit | null): void {
  const { committed, pending, selection } = editor();
  if (change ?? pending) useEditor.setState(derive(committed, change, selection));
}

/** Ends a drag with one undo step. */
export function commit(label: string, change = editor().pending): void {
  if (!change) return;
  useEditor.setState({ pending: null });
  edit(label, change);
}

function travel(step: typeof stepBack<Snapshot>): void {
  const { history, committed } = editor();
  const result = step(history);
  if (!result) return;
  const { document, selection } = result.state;
  const shown = derive(resolved(document, committed.assets), null, selection);
  useEditor.setState({ ...shown, history: result.history });
}

export function undo(): void {
  travel(stepBack);
}

export function redo(): void {
  travel(stepForward);
}
