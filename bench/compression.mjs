import { growthRows, GROWTH_TITLE } from './compression/growth.mjs';
import { withInputs } from './compression/inputs.mjs';
import { PEERS } from './compression/peers.mjs';
import { probe } from './compression/probe.mjs';
import { rounded } from './figures.mjs';

const TARGET_RATIOS = { best: 3, fast: 1 };
const TARGET_UNPACKING = 200;

export const run = (files) =>
  withInputs(files, (url, folder, inputs) =>
    summary(probe('speed-probe.mjs', url, folder, ...inputs), growthRows(url, ['lz11'])),
  );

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
