import { rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { EntryToSave, ListedEntry } from '#shared/contract/api.ts';
import type { AssetLink, Id } from '#shared/document/document.ts';
import { serializeProject } from '#shared/document/file.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import type { Bundle } from '../assets/bundle.ts';
import { storeBundle } from '../assets/store.ts';
import type { Converter } from '../converter.ts';
import { naming } from '../failures.ts';
import { writeFileAtomic } from '../files.ts';
import { allOrNothing } from '../new-files.ts';
import { exists, linkPath, realPathOf } from '../paths.ts';
import { stage, unlessAborted, type Task } from '../task.ts';
import type { Workspace } from '../workspace.ts';
import { accessWithin } from './entry-file.ts';
import { entriesOf, plainStem, type Library } from './library.ts';
import { SHELVES } from './shelves.ts';

const COPIES = /^files-\d+$/;
/** Names that Windows keeps for devices. */
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

export async function saveEntry(
  workspace: Workspace,
  library: Library,
  entry: EntryToSave,
): Promise<ListedEntry | null> {
  const { project, host, jobs } = workspace;
  const shelf = SHELVES[entry.shelf];
  const name = await naming(`The ${shelf.noun} to save`, () => shelf.nameOf(entry.document));
  const place = library.placeFor(entry.shelf, name);

  return jobs.run(`Saving ${name}`, async (task) => {
    const save = (mayReplace: boolean) =>
      library.turns.take(async () => {
        if (!mayReplace && (await exists(place.file))) return null;
        await write(workspace, entry, place.file, task);
        return library.describe(place, task);
      }, task.signal);
    const agrees = () =>
      host.ask({
        type: 'question',
        title: `Replace the saved ${shelf.noun}?`,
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
 * step that switches from the old entry to the new.
 */
async function write(
  { project, reader, converter }: Workspace,
  { document, pictures = {} }: EntryToSave,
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
      const start = stage(part, 0, 0);
      const bundle = Object.hasOwn(pictures, id)
        ? await pngBundle(converter, link.name, pictures[id]!, start)
        : await reader.read(await reader.survey(project.locate(link), project.grants, start));
      const path = await storeBundle(bundle, {
        projectFolder,
        access,
        newFiles,
      });
      // A copy that does not load must not replace an entry that works.
      await reader.load({ kind: link.kind, path, settings: bundle.settings }, access, part);
      // Pictures that were located are now where the copy looks for them.
      assets[id] = { ...link, located: undefined, path: linkPath(folder, path) };
    }
    task.signal.throwIfAborted();
    await writeFileAtomic(join(folder, basename(file)), serializeProject({ ...document, assets }));
  });
  // What another program holds open goes with the next save.
  for (const name of old) await rm(join(folder, name), { recursive: true }).catch(() => null);
}

/** A model may call a texture anything, so the file's name keeps only what every system allows. */
async function pngBundle(
  converter: Converter,
  title: string,
  picture: Picture,
  task: Task,
): Promise<Bundle> {
  const stem = plainStem(title) ?? 'texture';
  const name = `${stem}${RESERVED.test(stem) ? '_' : ''}.png`;
  const job = { format: 'png', eyes: [{ picture }], options: {} } as const;
  const { bytes } = await converter.run(name, 'encodePhoto', job, task);
  return { kind: 'image', name, bytes, references: [], sideFiles: new Map() };
}
