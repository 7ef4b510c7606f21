import { seededBytes } from '../../../formats/testing/seeded-bytes.ts';
import { encodeTexture } from '../../../formats/texture/encode.ts';
import type { Picture } from '../../../formats/texture/texture.ts';
import { DEFAULT_SHEET, type SheetOptions } from '../options.ts';
import { prepareSheet } from '../prepare-sheet.ts';

export const noise = (width: number, height: number, seed: number): Picture => ({
  width,
  height,
  rgba: seededBytes(width * height * 4, seed).map((byte, at) => (at % 4 === 3 ? byte | 1 : byte)),
});

export function painted(width: number, height: number, at: (x: number, y: number) => number[]) {
  const pixels = Array.from({ length: width * height }, (_, index) =>
    at(index % width, Math.floor(index / width)),
  );
  return { width, height, rgba: Uint8Array.from(pixels.flat()) };
}

export const pixelAt = ({ width, rgba }: Picture, x: number, y: number) => [
  ...rgba.subarray((y * width + x) * 4, (y * width + x + 1) * 4),
];

export const sheetOf = (pictures: Picture[], options: Partial<SheetOptions> = {}) =>
  prepareSheet(
    pictures.map((picture, index) => ({ name: `p${index}`, picture })),
    { ...DEFAULT_SHEET, ...options },
  );

export function t3xOf(pictures: Picture[], options: Partial<SheetOptions> = {}) {
  const { format, faces, ...rest } = sheetOf(pictures, options);
  const encoded = faces.map((levels) => encodeTexture('', format, levels, { quality: 'fast' }));
  return { ...rest, faces: encoded };
}
