// ETC1 beside tex3ds: `best` against -q high, and `fast` against -q low.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { fromRoot } from '../scripts/lib/project.mjs';
import { runNode } from '../scripts/lib/run.mjs';
import { CLI, timeProcess, withBuild } from './command.mjs';
import { inputsFor } from './etc1/inputs.mjs';
import { median, rounded } from './figures.mjs';

const TEX3DS = process.env.DIORAMA_TEX3DS || undefined;
const LIBRARY = pathToFileURL(fromRoot('dist/library/formats.js')).href;
const CAPTURE = { stdio: ['ignore', 'pipe', 'inherit'] };
/** After the .t3x header, one sub-texture and the header of an uncompressed stream. */
const TEXELS_START = 21;

const processSeconds = (command, runs) =>
  median(Array.from({ length: runs }, () => timeProcess(command).cpuSeconds));

function psnrOf({ rgba }, decoded) {
  const sum = rgba.reduce(
    (total, level, at) => (at % 4 === 3 ? total : total + (level - decoded.rgba[at]) ** 2),
    0,
  );
  return Number((10 * Math.log10((255 ** 2 * rgba.length * 0.75) / sum)).toFixed(3));
}

async function compare(name, picture, folder) {
  const { decodeLevel } = await import(LIBRARY);
  const [input, output] = ['in.png', 'out.t3x'].map((file) => path.join(folder, file));
  writeFileSync(input, PNG.sync.write({ ...picture, data: picture.rgba }, { colorType: 2 }));
  const measure = (program, quality, runs) => {
    const flags = ['-f', 'etc1', '-z', 'none', '-q', quality, '-o', output, input];
    const seconds = processSeconds([...program, ...flags], runs);
    const texels = readFileSync(output).subarray(TEXELS_START);
    const decoded = decodeLevel({ ...picture, name, format: 'etc1', levels: 1, texels }, 0);
    return { seconds, psnr: psnrOf(picture, decoded) };
  };
  const ours = (quality, runs) => measure([process.execPath, CLI, 'texture'], quality, runs);
  const peer = (quality, runs) => TEX3DS && measure([TEX3DS], quality, runs);
  const warm = Number(runNode([fromRoot('bench/etc1/warm-probe.mjs'), LIBRARY, input], CAPTURE));
  return {
    name,
    fast: { ours: { ...ours('fast', 1), seconds: warm }, peer: peer('low', 5) },
    best: { ours: ours('best', 3), peer: peer('high', 1) },
  };
}

const rowOf = (picture, { ours, peer }) => ({
  picture,
  'PSNR, dB': ours.psnr,
  'CPU s': rounded(ours.seconds),
  ...(peer && {
    'tex3ds PSNR': peer.psnr,
    'tex3ds CPU s': rounded(peer.seconds),
    ratio: rounded(peer.seconds / ours.seconds),
  }),
});

export function run(files) {
  const inputs = inputsFor(files);
  return withBuild(['node', 'library'], async (folder) => {
    const results = [];
    for (const [name, picture] of inputs) results.push(await compare(name, picture, folder));
    const rowsOf = (quality) => results.map((result) => rowOf(result.name, result[quality]));
    const speedOf = (side) =>
      results.length / results.reduce((sum, { best }) => sum + best[side].seconds, 0);
    return {
      title: 'ETC1 at 512×512: best beside tex3ds -q high, both as whole processes',
      rows: rowsOf('best'),
      details: { 'A warm fast encode, beside the whole process of tex3ds -q low': rowsOf('fast') },
      notes: TEX3DS ? [] : ['Set DIORAMA_TEX3DS to the path of tex3ds to compare with it.'],
      unit: 'pictures a CPU second',
      ours: speedOf('ours'),
      peer: TEX3DS && speedOf('peer'),
    };
  });
}
