// Times every method over all the files: node methods-probe.mjs LIBRARY_URL FILE...
import { readFileSync } from 'node:fs';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { rounded } from '../figures.mjs';
import { cpuSeconds } from '../measure.mjs';

const [libraryUrl, ...files] = process.argv.slice(2);
const { compress, decompress, COMPRESSION_METHODS } = await import(libraryUrl);

const ROUNDS = 3;
const inputs = files.map((file) => readFileSync(file));
const lengthOf = (all) => all.reduce((sum, { length }) => sum + length, 0);

function measure(pack, unpack) {
  const packAll = (level) => () => inputs.map((bytes) => pack(bytes, level));
  const [best, fast] = [packAll('best'), packAll('fast')];
  const streams = best();
  const seconds = cpuSeconds({ best, fast, unpack: () => streams.map(unpack) }, ROUNDS);
  const speeds = Object.entries(seconds).map(([job, time]) => [
    job,
    rounded(lengthOf(inputs) / 1e6 / time),
  ]);
  return {
    bytes: lengthOf(streams),
    'bytes, fast': lengthOf(fast()),
    ...Object.fromEntries(speeds),
  };
}

const rows = COMPRESSION_METHODS.map((method) => [
  method,
  measure(
    (bytes, level) => compress(bytes, { method, level }),
    (stream) => decompress(stream, { method }),
  ),
]);
const deflate = measure(
  (bytes, level) => deflateRawSync(bytes, { level: level === 'best' ? 9 : 1 }),
  (stream) => inflateRawSync(stream),
);
console.log(JSON.stringify({ ...Object.fromEntries(rows), deflate }));
