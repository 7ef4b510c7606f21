import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { growthRows, GROWTH_TITLE } from './compression/growth.mjs';
import { PEERS } from './compression/peers.mjs';
import { probe } from './compression/probe.mjs';
import { rounded } from './figures.mjs';
import { withLibrary } from './measure.mjs';
import { samplePictures } from './pictures.mjs';

const TARGET_RATIOS = { best: 3, fast: 1 };
const TARGET_UNPACKING = 200;

export const run = (files) =>
  withLibrary('formats', async (url) => {
    const folder = mkdtempSync(path.join(tmpdir(), 'diorama-bench-'));
    try {
      const inputs = files.length > 0 ? files : writeSamples(await import(url), folder);
      const results = probe('speed-probe.mjs', url, folder, ...inputs);
      return summary(results, growthRows(url, ['lz11']));
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

function writeSamples({ encodeTexture }, folder) {
  return samplePictures().map(([name, picture]) => {
    const file = path.join(folder, name);
    writeFileSync(file, encodeTexture(name, 'rgba8', [picture]).texels);
    return file;
  });
}

function summary(results, growth) {
  const sum = (some, pick) => some.reduce((total, result) => total + pick(result), 0);
  const speed = (side, some = results) =>
    sum(some, ({ length }) => length / 1e6) / sum(some, ({ seconds }) => seconds[side]);
  const table = (sides, cell) => {
    const row = (some) => Object.fromEntries(sides.map((side) => [side, cell(side, some)]));
    const rows = results.map((result) => [result.name, row([result])]);
    return Object.fromEntries([...rows, ['all', row(results)]]);
  };
  const verdict = (level) => {
    const { name, variable, program } = PEERS[level];
    if (!program) return `No peer for the ${level} level: set ${variable} to the path of ${name}.`;
    const ratio = rounded(speed(level) / speed(name));
    return `The ${level} level is ${ratio} times as fast as ${name} (target ${TARGET_RATIOS[level]}).`;
  };

  const packers = Object.keys(results[0].sizes);
  return {
    title: 'lz11 that is safe for video memory, in MB a CPU second',
    rows: table([...packers, 'unpack'], (side, some) => rounded(speed(side, some))),
    details: {
      'Packed bytes': table(packers, (side, some) => sum(some, ({ sizes }) => sizes[side])),
      [GROWTH_TITLE]: growth,
    },
    notes: [
      ...Object.keys(PEERS).map(verdict),
      `Unpacking runs at ${rounded(speed('unpack'))} MB/s (target ${TARGET_UNPACKING}).`,
    ],
    unit: 'MB/s packing',
    ours: speed('best'),
    peer: PEERS.best.program && speed(PEERS.best.name),
  };
}
