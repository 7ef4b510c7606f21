import { posix } from 'node:path';
import type { DroppedFile, ImportResult } from '#shared/contract/api.ts';
import type { ModelReference } from '../../workers/import/references.ts';
import { hashOfBundle } from '../converter.ts';
import { allOrNothing, type NewFiles } from '../new-files.ts';
import { folded, withSlashes } from '../paths.ts';
import { stage, type Task } from '../task.ts';
import type { Workspace } from '../workspace.ts';
import { libraryUris, relativePaths, type Bundle } from './bundle.ts';
import { withConsent } from './consent.ts';
import { importAll, importLabel, linkTo, type ImportOne, type Offered } from './importing.ts';
import { readSideFiles } from './reader.ts';
import { findSideFiles } from './side-files.ts';
import { storeBundle } from './store.ts';

/** Imports dropped files from memory, and copies those that succeed into the project. */
export function copyDropped(
  workspace: Workspace,
  dropped: readonly DroppedFile[],
): Promise<ImportResult> {
  const { project, jobs } = workspace;
  const files = dropped.map(offer);
  return jobs.run(importLabel(files.map(({ path }) => path)), (task) =>
    project.writes.take(
      () =>
        allOrNothing((newFiles) =>
          importAll(files, undefined, copier(workspace, files, newFiles), task),
        ),
      task.signal,
    ),
  );
}

/** A dropped path is only a claim. It serves to match side files, and its last name to name the copy. */
function offer({ path, bytes }: DroppedFile): Offered {
  const names = withSlashes(path)
    .split('/')
    .filter((name) => !/^\.{0,2}$/.test(name))
    .map((name) => name.replace(/[\p{Cc}<>:"|?*]/gu, '_'));
  return {
    path: names.join('/') || 'file',
    folder: names.length > 1 ? names[0] : undefined,
    read: () => Promise.resolve(bytes),
  };
}

function copier(workspace: Workspace, files: readonly Offered[], drop: NewFiles): ImportOne {
  const { project, converter, reader } = workspace;
  const access = project.grants;

  async function gather(
    model: Offered,
    references: readonly ModelReference[],
    used: Set<string>,
    task: Task,
  ): Promise<Map<string, Uint8Array>> {
    const name = posix.basename(model.path);
    const matches = matchSideFiles(model, references, files);
    for (const match of matches.values()) used.add(match.path);

    const unmatched = references.filter(({ uri }) => !matches.has(uri));
    const elsewhere = await withConsent(workspace, task, async () =>
      readSideFiles(name, await findSideFiles(unmatched, { name, access })),
    );
    const sideFiles = new Map<string, Uint8Array>();
    for (const { uri } of references) {
      const content = (await matches.get(uri)?.read()) ?? elsewhere.get(uri);
      if (content) sideFiles.set(uri, content);
    }
    return sideFiles;
  }

  return async (file, kind, used, task) => {
    const name = posix.basename(file.path);
    const bytes = await file.read();
    const list = (found: ReadonlyMap<string, Uint8Array>) =>
      converter.listReferences(name, bytes, found, stage(task, 0, 0));
    let references = kind === 'model' ? await list(new Map()) : [];
    let sideFiles = await gather(file, references, used, task);
    const libraries = libraryUris(references);
    if (libraries.some((uri) => sideFiles.has(uri))) {
      references = await list(new Map([...sideFiles].filter(([uri]) => libraries.includes(uri))));
      sideFiles = await gather(file, references, used, task);
    }
    const bundle: Bundle = { kind, name, bytes, references, sideFiles };
    await converter.import(bundle, await hashOfBundle(bundle), task);

    return allOrNothing(async (newFiles) => {
      const projectFolder = await project.makeHome();
      const path = await storeBundle(bundle, { projectFolder, access, newFiles });
      // The answer comes from the copy, so it is what every later load will give.
      const state = await reader.load({ kind, path }, access, task);
      drop.adopt(newFiles);
      return { link: linkTo(kind, path, project.linkPathTo(path)), state };
    });
  };
}

/** By path first, then by bare name among the files that no path has claimed. Letter case comes second. */
function matchSideFiles(
  model: Offered,
  references: readonly ModelReference[],
  files: readonly Offered[],
): Map<string, Offered> {
  const folder = posix.dirname(model.path);
  const others = files.filter((file) => file !== model);
  const matches = new Map<string, Offered>();
  for (const reference of references) {
    const paths = relativePaths(reference)
      .flat()
      .map((path) => posix.join(folder, path));
    const match = firstMatch(paths, others, ({ path }) => path);
    if (match) matches.set(reference.uri, match);
  }

  const claimed = new Set(matches.values());
  const isNear = (file: Offered) => Number(file.path.startsWith(`${folder}/`));
  const spare = others.filter((file) => !claimed.has(file)).sort((a, b) => isNear(b) - isNear(a));
  for (const { uri, candidates } of references) {
    if (matches.has(uri)) continue;
    const names = candidates.map((candidate) => posix.basename(candidate));
    const match = firstMatch(names, spare, ({ path }) => posix.basename(path));
    if (match) matches.set(uri, match);
  }
  return matches;
}

function firstMatch(
  wanted: readonly string[],
  files: readonly Offered[],
  keyOf: (file: Offered) => string,
): Offered | undefined {
  for (const key of wanted) {
    const match =
      files.find((file) => keyOf(file) === key) ??
      files.find((file) => folded(keyOf(file)) === folded(key));
    if (match) return match;
  }
  return undefined;
}
