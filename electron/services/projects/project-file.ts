import { dirname } from 'node:path';
import type { ProjectDocument } from '#shared/document/document.ts';
import { parseProject } from '#shared/document/file.ts';
import { badFile, naming } from '../failures.ts';
import { sampleProject } from '../locations.ts';
import { isInside, realPathOf } from '../paths.ts';

export interface ProjectFile {
  readonly path: string;
  /** The real folder that its links start from. */
  readonly folder: string;
  readonly bytes: Uint8Array;
  readonly document: ProjectDocument;
}

export async function projectFolderOf(path: string): Promise<string> {
  return dirname(await realPathOf(path));
}

export async function parseProjectFile(path: string, bytes: Uint8Array): Promise<ProjectFile> {
  const document = await naming(path, () => parseProject(bytes));
  return { path, folder: await projectFolderOf(path), bytes, document };
}

export async function isInSample(path: string): Promise<boolean> {
  return isInside(await projectFolderOf(sampleProject), await realPathOf(path));
}

export async function refuseSample(output: string): Promise<void> {
  if (await isInSample(output)) {
    throw badFile(output, "it is in the sample's folder, which belongs to the app");
  }
}
