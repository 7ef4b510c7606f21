import { rounded } from '../figures.mjs';
import { withLibrary } from '../measure.mjs';
import { probe } from './probe.mjs';

const MEGABYTES = [2, 20];
const KINDS = ['zeros', 'mixed'];

export const GROWTH_TITLE =
  'At 2 and at 20 MB: MB a CPU second, and peak bytes of memory for each input byte';

export function growthRows(libraryUrl, methods) {
  const rows = {};
  for (const method of methods) {
    for (const kind of KINDS) {
      const figures = MEGABYTES.map((megabytes) =>
        probe('growth-probe.mjs', libraryUrl, method, kind, megabytes),
      );
      const cells = ['pack', 'unpack', 'memory'].flatMap((figure) =>
        MEGABYTES.map((size, at) => [`${figure} ${size}`, rounded(figures[at][figure])]),
      );
      rows[`${method}, ${kind}`] = Object.fromEntries(cells);
    }
  }
  return rows;
}

/** Every method beside itself: `ours` is the packing speed at 20 MB, and `peer` that at 2 MB. */
export const run = () =>
  withLibrary('formats', async (url) => {
    const rows = growthRows(url, (await import(url)).COMPRESSION_METHODS);
    const all = Object.values(rows);
    const [peer, ours] = MEGABYTES.map(
      (size) => all.length / all.reduce((seconds, row) => seconds + 1 / row[`pack ${size}`], 0),
    );
    return { title: GROWTH_TITLE, rows, unit: 'MB/s packing', ours, peer };
  });
