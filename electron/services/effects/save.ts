import { rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { ListedEffect } from '#shared/contract/api.ts';
import type { AssetLink, Id, ProjectDocument } from '#shared/document/document.ts';
import { rootEffectOf } from '#shared/document/effect-document.ts';
import { serializeProject } from '#shared/document/file.ts';
import { storeBundle } from '../assets/store.ts';
import { naming } from '../failures.ts';
import { writeFileAtomic } from '../files.ts';
import { allOrNothing } from '../new-files.ts';
import { exists, linkPath, realPathOf } from '../paths.ts';
import { stage, unlessAborted, type Task } from '../task.ts';
import type { Workspace } from '../workspace.ts';
import { accessWithin } from './effect-file.ts';
import { entriesOf, type EffectLibrary } from './library.ts';

const COPIES = /^files-\d+$/;

export async function saveEffect(
  workspace: Workspace,
  library: EffectLibrary,
  document: ProjectDocument,
): Promise<ListedEffect | null> {
  const { project, host, jobs } = workspace;
  const [, { name }] = await naming('The effect to save', () => rootEffectOf(document));
  const place = library.placeFor(name);

  return jobs.run(`Saving ${name}`, async (task) => {
    const save = (mayReplace: boolean) =>
      library.turns.take(async () => {
        if (!mayReplace && (await exists(place.file))) return null;
        await write(workspace, document, place.file, task);
        return library.describe(place, task);
      }, task.signal);
    const agrees = () =>
      host.ask({
        type: 'question',
        title: 'Replace the saved effect?',
        message: `Your library already has “${name}”. To keep both, rename this one first.`,
        action: 'Replace',
      });

    const saved = await project.writes.take(() => save(false), task.signal);
    if (saved || !(await unlessAborted(task.signal, agrees()))) return saved;
    return project.writes.take(() => save(true), task.signal);
  });
}

/**
 * The copies go in a new folder beside any old ones, so that replacing the project file is the one
 * step that switches from the old effect to the new.
 */
async function write(
  { project, reader }: Workspace,
  document: ProjectDocument,
  file: string,
  task: Task,
): Promise<void> {
  const folder = await realPathOf(dirname(file));
  const access = accessWithin(folder);
  const old = (await entriesOf(folder)).map(({ name }) => name).filter((name) => COPIES.test(name));
  let number = 1;
  while (old.includes(`files-${number}`)) number++;
  const projectFolder = join(folder, `files-${number}`);

  await allOrNothing(async (newFiles) => {
    const links = Object.entries(document.assets);
    const assets: Record<Id, AssetLink> = {};
    for (const [index, [id, link]] of links.entries()) {
      const part = stage(task, index / links.length, (index + 1) / links.length);
      const survey = await reader.survey(project.locate(link), project.grants, stage(part, 0, 0));
      const path = await storeBundle(await reader.read(survey), {
        projectFolder,
        access,
        newFiles,
      });
      // A copy that does not load must not replace an effect that works.
      await reader.load({ kind: link.kind, path, settings: survey.settings }, access, part);
      // Pictures that were located are now where the copy looks for them.
      assets[id] = { ...link, located: undefined, path: linkPath(folder, path) };
    }
    task.signal.throwIfAborted();
    await writeFileAtomic(join(folder, basename(file)), serializeProject({ ...document, assets }));
  });
  // What another program holds open goes with the next save.
  for (const name of old) await rm(join(folder, name), { recursive: true }).catch(() => null);
}
