import { withInputs } from './inputs.mjs';
import { probe } from './probe.mjs';

export const run = (files) =>
  withInputs(files, (url, _, inputs) => {
    const rows = probe('methods-probe.mjs', url, ...inputs);
    return {
      title: 'Every method beside zlib’s deflate, in MB a CPU second',
      rows,
      unit: 'MB/s packing lh',
      ours: rows.lh.best,
      peer: rows.deflate.best,
    };
  });
