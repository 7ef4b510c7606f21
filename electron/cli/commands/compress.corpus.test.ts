import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { compress } from '#shared/formats/compression/compress.ts';
import { describeStream } from '#shared/formats/compression/describe.ts';
import { listVectors, readVector } from '#shared/formats/testing/corpus.ts';
import { Folder } from '../../services/testing/folder.ts';
import { diorama } from '../testing/run.ts';

const STRICT = ['-Wall', '-Wextra', '-Werror', '-pedantic'];
const DATA = readVector('compression/scene-json.raw').subarray(0, 1001);
const NAMES = [
  ...['3d.v2.bin', 'my file.bin', 'café.bin', '日本.bin', '中文.bin', '🙂', '.hidden', '-l'],
  ...['int', 'class.bin', 'uint8_t', 'main', 'printf', '__FILE__', '_Bool', 'NULL', '---'],
  ...['a*/b', 'c/*d', 'two\nlines', 'quote"d', 'what??'],
];

/** Links the arrays into a program that prints each one's bytes, and fails if one is misaligned. */
function bytesFromProgram(folder: Folder, language: string, alignment: number): Buffer {
  const sources = folder.list().filter((file) => /_(lz1[01]|unpacked)\.bin$/.test(file));
  const source = sources.map((file) => String(folder.read(file))).join('');
  const names = [...source.matchAll(/^extern const \w+ (\w+)\[/gm)].map(([, name]) => name);
  const dumps = names.map(
    (name) =>
      `address = (uintptr_t)${name}; if (address % ${alignment}) return 1;` +
      `fwrite(${name}, 1, ${name}_size, stdout);`,
  );
  folder.write({
    'arrays.txt': source,
    'dump.c': `#include <stdint.h>\n#include <stdio.h>
      ${source.match(/^extern .*/gm)!.join('\n')}
      int main(void) { volatile uintptr_t address; ${dumps.join('\n')} return 0; }\n`,
  });
  const options = { cwd: folder.root };
  const flags = [...STRICT, '-Os', '-x', language];
  execFileSync('gcc', [...flags, 'arrays.txt', 'dump.c', '-o', 'dump'], options);
  return execFileSync(folder.path('dump'), options);
}

const swapped = (bytes: Uint8Array, size: number) =>
  Buffer.from(bytes.map((_, at) => bytes[at ^ (size - 1)]));

it.each(['c', 'c++'])('compiles as %s, whatever the input is called', async (language) => {
  const folder = new Folder(Object.fromEntries(NAMES.map((name) => [name, DATA])));
  expect((await diorama(folder, 'compress', '-lex', '-t', '--', ...NAMES)).status).toBe(0);
  const stream = compress(DATA, { method: 'lz11' });
  expect(bytesFromProgram(folder, language, 4)).toEqual(Buffer.concat(NAMES.map(() => stream)));
});

it.each([
  ['-t2', 1],
  ['-t4', 1],
  ['-T1', 1],
  ['-T2', 2],
  ['-T4', 4],
])('gives the padded stream back from %s', async (flag, swap) => {
  const folder = new Folder({ a: DATA });
  await diorama(folder, 'compress', '-l', '-A32', flag, 'a');
  const stream = compress(DATA, { method: 'lz10' });
  const padded = Buffer.concat([stream], Math.ceil(stream.length / 32) * 32);
  expect(bytesFromProgram(folder, 'c', 32)).toEqual(swapped(padded, swap));
});

it.each(['c', 'c++'])('compiles unpacked data of an odd size, or none, as %s', async (language) => {
  const rle = (data) => compress(data, { method: 'rle' });
  const folder = new Folder({ empty: rle(new Uint8Array()), odd: rle(DATA) });
  await diorama(folder, 'compress', '-x', '-t4', 'empty', 'odd');
  expect(bytesFromProgram(folder, language, 4)).toEqual(Buffer.from(DATA));
});

it("recognises other tools' streams, and none of their inputs", () => {
  const files = listVectors('compression').filter((file) => !file.startsWith('big.'));
  const misread = files.filter((file) => {
    const [, method, peer] = file.split('.');
    const bytes = readVector(`compression/${file}`);
    const isUnmarked = method === 'blz' && bytes.subarray(-4).every((byte) => byte === 0);
    return describeStream(bytes)?.method !== (peer && !isUnmarked ? method : undefined);
  });
  expect(misread).toEqual([]);
});
