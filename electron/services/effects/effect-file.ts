import type { LoadedEffect } from '#shared/contract/api.ts';
import type { Id, ProjectDocument } from '#shared/document/document.ts';
import { rootEffectOf } from '#shared/document/effect-document.ts';
import type { LoadedAsset } from '#shared/document/sources.ts';
import { BlockedError, Grants, type Access } from '../access.ts';
import type { AssetReader, Survey } from '../assets/reader.ts';
import { badFile, naming } from '../failures.ts';
import { readBytes, stampOf } from '../files.ts';
import { locateLink } from '../projects/links.ts';
import { parseProjectFile } from '../projects/project-file.ts';
import { stage, type Task } from '../task.ts';

/** A preset or a saved effect, all of whose files are there. */
export interface EffectFile {
  readonly name: string;
  readonly document: ProjectDocument;
  readonly access: Access;
  readonly surveys: ReadonlyMap<Id, Survey>;
  readonly stamp: string;
}

/** An effect may have come from somebody else, so it reaches nothing outside its own folder. */
export function accessWithin(realFolder: string): Access {
  const access = new Grants();
  access.folders.add(realFolder);
  return access;
}

export async function readEffectFile(
  reader: AssetReader,
  path: string,
  task: Task,
): Promise<EffectFile> {
  let stamp = await stampOf(path);
  const { folder, document } = await parseProjectFile(path, await readBytes(path));
  const [, { name }] = await naming(path, () => rootEffectOf(document));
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

export async function loadEffectFile(
  reader: AssetReader,
  { document, access, surveys }: EffectFile,
  task: Task,
): Promise<LoadedEffect> {
  const assets: [Id, LoadedAsset][] = [];
  for (const [id, survey] of surveys) assets.push([id, await reader.load(survey, access, task)]);
  return { document, assets };
}
