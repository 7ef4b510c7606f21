import type { LibraryKey, LoadedEntry } from '#shared/contract/api.ts';
import type { AssetLink, Id } from '#shared/document/document.ts';
import type { LoadedAsset } from '#shared/document/sources.ts';
import { storeBundle } from '../assets/store.ts';
import { allOrNothing } from '../new-files.ts';
import { stage, type Task } from '../task.ts';
import type { Workspace } from '../workspace.ts';
import type { EntryFile } from './entry-file.ts';
import type { Library } from './library.ts';
import { SHELVES } from './shelves.ts';

/** Copies an entry's files into the project as a drop does: all of them, or none. */
export function copyEntry(
  workspace: Workspace,
  library: Library,
  key: LibraryKey,
): Promise<LoadedEntry> {
  const { project, jobs } = workspace;
  return jobs.run(`Adding the ${SHELVES[key.shelf].noun}`, (task) =>
    project.writes.take(
      () => library.open(key, task, (entry) => copyFiles(workspace, entry, task)),
      task.signal,
    ),
  );
}

function copyFiles(
  { project, reader }: Workspace,
  { document, surveys }: EntryFile,
  task: Task,
): Promise<LoadedEntry> {
  const access = project.grants;
  return allOrNothing(async (newFiles) => {
    const links: Record<Id, AssetLink> = {};
    const assets: [Id, LoadedAsset][] = [];
    for (const [index, [id, survey]] of [...surveys].entries()) {
      const part = stage(task, index / surveys.size, (index + 1) / surveys.size);
      const projectFolder = await project.makeHome();
      const path = await storeBundle(await reader.read(survey), {
        projectFolder,
        access,
        newFiles,
      });
      const copy = { kind: survey.kind, path, settings: survey.settings };
      assets.push([id, await reader.load(copy, access, part)]);
      links[id] = { ...document.assets[id]!, located: undefined, path: project.linkPathTo(path) };
    }
    task.signal.throwIfAborted();
    return { document: { ...document, assets: links }, assets };
  });
}
