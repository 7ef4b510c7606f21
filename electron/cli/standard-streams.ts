import { fstatSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { bytesOf } from '#shared/formats/bytes.ts';
import { badFile, IS_A_FOLDER, naming } from '../services/failures.ts';

export const STANDARD_INPUT = 'standard input';
export const STANDARD_OUTPUT = 'standard output';

export function readStandardInput(): Promise<Uint8Array> {
  return naming(STANDARD_INPUT, async () => {
    // Node would read a folder as empty.
    if (fstatSync(0).isDirectory()) throw badFile(STANDARD_INPUT, IS_A_FOLDER);
    return bytesOf(await buffer(process.stdin));
  });
}

/** Whether all of it was taken. `main.ts` reports a failure, unless the reader merely left early. */
export function writeStandardOutput(content: Uint8Array | string): Promise<boolean> {
  return new Promise((resolve) => {
    process.stdout.write(content, (error) => resolve(!error));
  });
}
