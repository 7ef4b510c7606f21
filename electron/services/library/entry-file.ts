import type { LoadedEntry } from '#shared/contract/api.ts';
import type { Id, ProjectDocument } from '#shared/document/document.ts';
import type { LoadedAsset } from '#shared/document/sources.ts';
import { BlockedError, Grants, type Access } from '../access.ts';
import type { AssetReader, Survey } from '../assets/reader.ts';
import { badFile, naming } from '../failures.ts';
import { readBytes, stampOf } from '../files.ts';
import { locateLink } from '../projects/links.ts';
import { parseProjectFile } from '../projects/project-file.ts';
import { stage, type Task } from '../task.ts';
import { SHELVES, type Shelf } from './shelves.ts';

/** Something on a shelf, all of whose files are there. */
export interface EntryFile {
  readonly name: string;
  readonly document: ProjectDocument;
  readonly access: Access;
  readonly surveys: ReadonlyMap<Id, Survey>;
  readonly stamp: string;
}

/** An entry may have come from somebody else, so it reaches nothing outside its own folder. */
export function accessWithin(realFolder: string): Access {
  const access = new Grants();
  access.folders.add(realFolder);
  return access;
}

export async function readEntryFile(
  reader: AssetReader,
  shelf: Shelf,
  path: string,
  task: Task,
): Promise<EntryFile> {
  let stamp = await stampOf(path);
  const { folder, document } = await parseProjectFile(path, await readBytes(path));
  const name = await naming(path, () => SHELVES[shelf].nameOf(document));
  const access = accessWithin(folder);
  const surveys = new Map<Id, Survey>();
  for (const [id, link] of Object.entries(document.assets)) {
    try {
      const survey = await reader.survey(locateLink(folder, link), access, stage(task, 0, 0));
      surveys.set(id, survey);
      stamp += survey.stamp;
    } catch (error) {
      if (!(error instanceof BlockedError)) throw error;
      throw badFile(path, `it needs ${error.paths.join(', ')}, outside its own folder`);
    }
  }
  return { name, document, access, surveys, stamp };
}

export async function loadEntryFile(
  reader: AssetReader,
  { document, access, surveys }: EntryFile,
  task: Task,
): Promise<LoadedEntry> {
  const assets: [Id, LoadedAsset][] = [];
  for (const [id, survey] of surveys) assets.push([id, await reader.load(survey, access, task)]);
  return { document, assets };
}
