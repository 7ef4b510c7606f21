import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { PNG } from 'pngjs';
import { fromRoot } from '../../scripts/lib/project.mjs';
import { samplePictures } from '../pictures.mjs';

const SIDE = 512;
const VECTORS = ['photo', 'painted', 'ui', 'normal'].map((name) =>
  fromRoot('../shared/vectors/textures', `${name}.png`),
);

/** Opaque 512×512 pictures by name: the PNG files given, else the vectors, else generated ones. */
export function inputsFor(files) {
  const chosen = files.length > 0 ? files : VECTORS.filter((file) => existsSync(file));
  if (chosen.length === 0) return samplePictures();
  return chosen.map((file) => [path.basename(file), filled(readPng(file))]);
}

function readPng(file) {
  try {
    return PNG.sync.read(readFileSync(path.resolve(process.env.INIT_CWD ?? '', file)));
  } catch (error) {
    throw new Error(`${file}: it cannot be read as a PNG (${error.message})`, { cause: error });
  }
}

/** Crops or repeats a picture. Repeats are mirrored, since an exact one would cost us nothing. */
function filled({ width, height, data }) {
  const mirrored = (at, side) => Math.min(at % (2 * side), 2 * side - 1 - (at % (2 * side)));
  const rgba = new Uint8Array(SIDE * SIDE * 4).map((_, at) => {
    const [x, y] = [(at >> 2) % SIDE, Math.floor(at / 4 / SIDE)];
    return at % 4 === 3
      ? 255
      : data[(mirrored(y, height) * width + mirrored(x, width)) * 4 + (at % 4)];
  });
  return { width: SIDE, height: SIDE, rgba };
}
