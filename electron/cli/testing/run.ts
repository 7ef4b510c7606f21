import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { distFolder } from '../../services/locations.ts';
import type { Folder } from '../../services/testing/folder.ts';

export const CLI = join(distFolder, 'node', 'cli.js');
/** Ends a command that hangs, so that its test fails instead of leaving it running. */
const PATIENCE_MILLISECONDS = 150_000;

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export function runIn(folder: Folder, program: string, args: string[]): Promise<Outcome> {
  const env = { ...process.env, DIORAMA_HOME: folder.path('data') };
  const options = { cwd: folder.root, env, timeout: PATIENCE_MILLISECONDS };
  return new Promise((resolve) => {
    const child = execFile(program, args, options, (_, stdout, stderr) =>
      resolve({ status: child.exitCode, stdout, stderr }),
    );
  });
}

/** Runs the built command. */
export function diorama(folder: Folder, ...args: string[]): Promise<Outcome> {
  return runIn(folder, process.execPath, [CLI, ...args]);
}
