import { writeFile } from 'node:fs/promises';

/** Writes a shell script to be started in place of a browser or Electron. Not for Windows. */
export async function writeStandIn(file: string, script: string): Promise<string> {
  await writeFile(file, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return file;
}
