import { dirname } from 'node:path';
import type { ProjectDocument } from '#shared/document/document.ts';
import { parseProject } from '#shared/document/file.ts';
import { naming } from '../failures.ts';
import { realPathOf } from '../paths.ts';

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
