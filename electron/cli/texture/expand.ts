import { dirname, isAbsolute, sep } from 'node:path';
import type { Command } from 'commander';
import { badFile, naming } from '../../services/failures.ts';
import { readBytes } from '../../services/files.ts';
import { exists, hasExtension, realPathOf, withSlashes } from '../../services/paths.ts';
import { parseArguments, type Argument } from './getopt.ts';

const FILE_FLAGS = ['--output', '--include', '--header', '--depends', '--preview'];
const TEX3DS_FLAGS = [
  ...FILE_FLAGS,
  ...['--format', '--quality', '--compress', '--raw', '--mipmap', '--trim', '--border'],
  ...['--atlas', '--cubemap', '--skybox', '--help', '--version'],
];

/** The `texture` command's arguments in plain long form, with those of each .t3s file in its place. */
export async function expandArguments(
  command: Command,
  args: readonly string[],
): Promise<string[]> {
  const all = await withIncludes(command, parseArguments(command, args, TEX3DS_FLAGS), []);
  const flags = all.flatMap(({ flag, value }) =>
    flag === undefined ? [] : value === undefined ? flag : `${flag}=${value}`,
  );
  return [...flags, '--', ...all.flatMap(({ flag, value }) => (flag === undefined ? value : []))];
}

/** `open` holds the files that led here. */
async function withIncludes(
  command: Command,
  given: readonly Argument[],
  open: readonly string[],
): Promise<Argument[]> {
  const parts: Argument[][] = [];
  for (const argument of given) {
    const { flag, value: file } = argument;
    if (!file || !(flag === undefined ? hasExtension(file, 't3s') : flag === '--include')) {
      parts.push([argument]);
      continue;
    }
    const real = await realPathOf(file);
    if (open.includes(real)) throw badFile(file, 'it includes itself');
    const included = await withIncludes(command, await argumentsIn(command, file), [...open, real]);
    parts.push([{ flag: '--include', value: file }], included);
  }
  return parts.flat();
}

async function argumentsIn(command: Command, file: string): Promise<Argument[]> {
  const { wordsOfT3s } = await import('./t3s.ts');
  const words = await naming(file, async () => wordsOfT3s(await readBytes(file)));
  return Promise.all(
    parseArguments(command, words, TEX3DS_FLAGS).map(async ({ flag, value }) =>
      value !== undefined && (flag === undefined || FILE_FLAGS.includes(flag))
        ? { flag, value: await pathFrom(dirname(file), value) }
        : { flag: flag!, value },
    ),
  );
}

/** Not `join`, which would take `..` back through a linked folder by name. */
async function pathFrom(folder: string, written: string): Promise<string> {
  const inFolder = (path: string) =>
    folder === '.' || isAbsolute(path) ? path : folder + sep + path;
  // A list written on Windows has backslashes.
  return (await exists(inFolder(written))) ? inFolder(written) : inFolder(withSlashes(written));
}
