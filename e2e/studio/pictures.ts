import { PNG } from 'pngjs';

export const decode = (png: Buffer) => PNG.sync.read(png);

/** How many pixels differ at all. */
export function differingPixels(a: PNG, b: PNG): number {
  if (a.width !== b.width || a.height !== b.height) return Infinity;
  let count = 0;
  for (let at = 0; at < a.data.length; at += 4) {
    if (a.data.readUInt32LE(at) !== b.data.readUInt32LE(at)) count++;
  }
  return count;
}

export function countPixels({ data }: PNG, test: (r: number, g: number, b: number) => boolean) {
  let count = 0;
  for (let at = 0; at < data.length; at += 4)
    if (test(data[at], data[at + 1], data[at + 2])) count++;
  return count;
}

export function centreOf({ data, width, height }: PNG): number[] {
  const at = ((height >> 1) * width + (width >> 1)) * 4;
  return [...data.subarray(at, at + 3)];
}
