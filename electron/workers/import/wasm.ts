import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';

/** Reads a package's WebAssembly. Left to themselves, the packages fetch it, which fails in an asar. */
export async function readWasm(specifier: string): Promise<ArrayBuffer> {
  const bytes = await readFile(createRequire(import.meta.url).resolve(specifier));
  const isAlone = bytes.length === bytes.buffer.byteLength;
  return isAlone ? bytes.buffer : new Uint8Array(bytes).buffer;
}
