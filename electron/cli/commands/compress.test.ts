import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import { hex } from '#shared/formats/compression/testing/samples.ts';
import { Folder } from '../../services/testing/folder.ts';
import { CLI, diorama } from '../testing/run.ts';

const ZEROS = new Uint8Array(300);
const ZEROS_LZ11 = hex('11 2C 01 00  20 00 00 10 01 90 01  00');

const run = (folder: Folder, line: string) => diorama(folder, ...line.split(' '));
const piped = (line: string, input: Uint8Array) =>
  spawnSync(process.execPath, [CLI, ...line.split(' ')], { input });

it('packs beside its inputs, then describes and unpacks the result', async () => {
  const folder = new Folder({ 'art/a.dat': ZEROS, empty: '' });
  expect(await run(folder, 'compress -lex art/a.dat empty')).toEqual({
    status: 0,
    stdout:
      'art/a_lz11.bin: lz11, 300 bytes to 12 bytes (4.0%)\n' +
      'empty_lz11.bin: lz11, 0 bytes to 8 bytes (it did not shrink)\n',
    stderr: '',
  });
  expect(folder.read('art/a_lz11.bin').equals(ZEROS_LZ11)).toBe(true);
  expect(JSON.parse((await run(folder, 'inspect art/a_lz11.bin --json')).stdout)).toEqual({
    method: 'lz11',
    packedBytes: 12,
    unpackedBytes: 300,
    readers: ['libctru'],
  });
  const unpacked = await run(folder, 'decompress -s art/a_lz11.bin -o b');
  expect(unpacked).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(folder.read('b').equals(ZEROS)).toBe(true);
});

it('works in a pipe, with a size header and padding, and keeps its message out of the data', () => {
  const { stdout, stderr } = piped('compress -H -r -A16', Uint8Array.of(7, 8));
  expect(stdout.equals(hex('30 06 00 00  05 00 02 00 00 07 08  00 00 00 00 00'))).toBe(true);
  expect(String(stderr)).toMatch(/^standard output: rle/);
  expect([...piped('compress -x -H -o -', stdout).stdout]).toEqual([7, 8]);
});

it('warns of blz that did not shrink, and says how to unpack it', async () => {
  const folder = new Folder({ a: 'hello' });
  expect((await run(folder, 'compress -s -lb a')).stderr).toMatch(/a: it did not shrink.* raw/);
  expect((await run(folder, 'compress -x a_blz.bin')).stderr).toContain('--method blz');
  expect((await run(folder, 'compress -xlb a_blz.bin -o -')).stdout).toBe('hello');
});

it.each([
  ['decompress cut -o kept', 1, /^error: cut: it ends with \d+ bytes still to unpack\n$/],
  ['decompress -H whole -o kept', 1, /^error: whole: .* size header\n$/],
  ['compress -x whole cut', 1, /^error: cut: /],
  ['compress -l kept -o ./kept', 1, /^error: \.\/kept: it is one of the files being read/],
  ['compress -lb -A4 whole -o kept', 2, /^error: -A .*\n$/],
])('writes nothing when “%s” fails', async (line, status, message) => {
  const folder = new Folder({ whole: ZEROS_LZ11, cut: ZEROS_LZ11.subarray(0, 8), kept: 'old' });
  const stderr = expect.stringMatching(message);
  expect(await run(folder, line)).toEqual({ status, stdout: '', stderr });
  expect(folder.list()).toEqual(['cut', 'kept', 'whole']);
  expect(String(folder.read('kept'))).toBe('old');
});

it('ends quietly when the reader of a large output leaves', async () => {
  const child = spawn(process.execPath, [CLI, 'compress', '-d8']);
  child.stdout.once('data', () => child.stdout.destroy());
  child.stdin.end(randomBytes(2 << 20));
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});
