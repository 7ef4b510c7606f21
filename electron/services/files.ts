import { open, readFile, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import writeAtomically from 'write-file-atomic';
import { badFile, IS_A_FOLDER, naming } from './failures.ts';
import { allOrNothing } from './new-files.ts';
import { exists, realPathOf } from './paths.ts';

export interface NewFile {
  readonly path: string;
  readonly content: Uint8Array | string;
}

/**
 * Text that changes whenever the file does. Anything but a regular file is refused, since reading
 * a pipe or a device may never end. `shown` is what errors call the file.
 */
export async function stampOf(path: string, shown = path): Promise<string> {
  const stats = await naming(shown, () => stat(path, { bigint: true }));
  if (stats.isDirectory()) throw badFile(shown, IS_A_FOLDER);
  if (!stats.isFile()) throw badFile(shown, 'it is a device or a pipe, not a file');
  return [stats.ino, stats.size, stats.mtimeNs, stats.ctimeNs].join(':');
}

export async function readBytes(path: string, shown = path): Promise<Uint8Array> {
  await stampOf(path, shown);
  const buffer = await naming(shown, () => readFile(path));
  return new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);
}

/** Into memory that worker threads can read with no copy. */
export async function readShared(path: string): Promise<Uint8Array> {
  await stampOf(path);
  return naming(path, async () => {
    const file = await open(path);
    try {
      const bytes = new Uint8Array(new SharedArrayBuffer((await file.stat()).size));
      for (let at = 0; at < bytes.length;) {
        const { bytesRead } = await file.read(bytes, at, Math.min(bytes.length - at, 1 << 30), at);
        if (bytesRead === 0) return bytes.subarray(0, at);
        at += bytesRead;
      }
      return bytes;
    } finally {
      await file.close();
    }
  });
}

/** Whether the path is a file with exactly this content. */
export function holds(path: string, bytes: Uint8Array): Promise<boolean> {
  return readBytes(path).then(
    (found) => Buffer.compare(found, bytes) === 0,
    () => false,
  );
}

/**
 * Replaces a file whole or not at all. It follows links and makes missing folders, and writes to
 * one file take turns.
 */
export function writeFileAtomic(path: string, content: NewFile['content']): Promise<void> {
  return replace({ path, content }, []);
}

/** As `writeFileAtomic`, and no file is replaced until all have been written out. */
export async function writeFilesAtomic(files: readonly NewFile[]): Promise<void> {
  const targets = await Promise.all(files.map(({ path }) => realPathOf(path)));
  const twice = files.find((_, index) => targets.indexOf(targets[index]!) < index);
  if (twice) throw badFile(twice.path, 'it is named for two of the files being written');
  if (files[0]) await replace(files[0], files.slice(1));
}

/** The others are written while this one's temporary file waits to take its place. */
function replace({ path, content }: NewFile, [next, ...others]: readonly NewFile[]): Promise<void> {
  return naming(path, async () => {
    const target = await realPathOf(path);
    if (await exists(target)) await stampOf(target, path);
    await allOrNothing(async (newFiles) => {
      await newFiles.makeFolder(dirname(target));
      // The library takes a short write for success, so a full disk would cut the file off. It
      // awaits this hook, which fills its temporary file with a call that does check.
      const fill: (temporary: string) => unknown = async (temporary) => {
        await writeFile(temporary, content);
        if (next) await replace(next, others);
      };
      await writeAtomically(target, '', { tmpfileCreated: fill });
    });
  });
}

/** Writing over an input would lose it, or convert it once more each time that a Makefile ran. */
export async function refuseInputs(
  outputs: readonly string[],
  inputs: readonly string[],
): Promise<void> {
  const read = new Set(await Promise.all(inputs.map((input) => realPathOf(input))));
  for (const output of outputs) {
    if (read.has(await realPathOf(output))) {
      throw badFile(output, 'it is one of the files being read, so choose another name');
    }
  }
}
