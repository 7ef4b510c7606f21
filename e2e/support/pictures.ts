import { readFile } from 'node:fs/promises';
import { PNG } from 'pngjs';

export const readPng = async (file: string): Promise<PNG> => PNG.sync.read(await readFile(file));

/** How many pixels pass `test`, and the box around them, whose right and bottom are exclusive. */
export function findPixels({ width, height, data }: PNG, test: (rgba: Buffer) => boolean) {
  const found = { count: 0, left: width, top: height, right: 0, bottom: 0 };
  for (let index = 0; index < width * height; index++) {
    if (!test(data.subarray(index * 4, index * 4 + 4))) continue;
    const [x, y] = [index % width, Math.floor(index / width)];
    found.count++;
    found.left = Math.min(found.left, x);
    found.top = Math.min(found.top, y);
    found.right = Math.max(found.right, x + 1);
    found.bottom = Math.max(found.bottom, y + 1);
  }
  return found;
}

export const decodePng = (png: Buffer) => PNG.sync.read(png);

/** How many pixels differ at all. */
export function differingPixels(a: PNG, b: PNG): number {
  if (a.width !== b.width || a.height !== b.height) {
    throw new Error(`One picture is ${a.width}x${a.height} and the other ${b.width}x${b.height}.`);
  }
  let count = 0;
  for (let at = 0; at < a.data.length; at += 4) {
    if (a.data.readUInt32LE(at) !== b.data.readUInt32LE(at)) count++;
  }
  return count;
}

export const countPixels = (picture: PNG, test: (r: number, g: number, b: number) => boolean) =>
  findPixels(picture, ([r, g, b]) => test(r, g, b)).count;

export function centreOf({ data, width, height }: PNG): number[] {
  const at = ((height >> 1) * width + (width >> 1)) * 4;
  return [...data.subarray(at, at + 3)];
}
