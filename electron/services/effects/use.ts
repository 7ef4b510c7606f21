import type { EffectKey, LoadedEffect } from '#shared/contract/api.ts';
import type { AssetLink, Id } from '#shared/document/document.ts';
import type { LoadedAsset } from '#shared/document/sources.ts';
import { storeBundle } from '../assets/store.ts';
import { allOrNothing } from '../new-files.ts';
import { stage, type Task } from '../task.ts';
import type { Workspace } from '../workspace.ts';
import type { EffectFile } from './effect-file.ts';
import type { EffectLibrary } from './library.ts';

/** Copies an effect's files into the project as a drop does: all of them, or none. */
export function copyEffect(
  workspace: Workspace,
  library: EffectLibrary,
  key: EffectKey,
): Promise<LoadedEffect> {
  const { project, jobs } = workspace;
  return jobs.run('Adding an effect', (task) =>
    project.writes.take(
      () => library.open(key, task, (effect) => copyFiles(workspace, effect, task)),
      task.signal,
    ),
  );
}

function copyFiles(
  { project, reader }: Workspace,
  { document, surveys }: EffectFile,
  task: Task,
): Promise<LoadedEffect> {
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
