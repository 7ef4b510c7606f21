import { crc32, deflateSync } from 'node:zlib';
import type { Picture } from '#shared/formats/texture/texture.ts';
import { readWasm } from '../wasm.ts';

export function paint(
  width: number,
  height: number,
  colorAt: (x: number, y: number) => number[],
): Picture {
  const rgba = new Uint8Array(width * height * 4);
  for (let at = 0; at < width * height; at++)
    rgba.set(colorAt(at % width, Math.floor(at / width)), at * 4);
  return { width, height, rgba };
}

export function texelAt({ width, rgba }: Picture, x: number, y: number): number[] {
  return [...rgba.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
}

export interface PngParts {
  readonly width: number;
  readonly height: number;
  readonly depth?: number;
  readonly colorType?: number;
  readonly interlaced?: boolean;
  /** Chunks such as PLTE, by their type. */
  readonly chunks?: Record<string, number[]>;
  /** The bytes of each scanline. */
  readonly rows: readonly Iterable<number>[];
}

export function rawPng({
  width,
  height,
  depth = 8,
  colorType = 6,
  interlaced,
  chunks = {},
  rows,
}: PngParts): Buffer {
  const word = (value: number) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
  const contents = {
    IHDR: [...word(width), ...word(height), depth, colorType, 0, 0, interlaced ? 1 : 0],
    ...chunks,
    IDAT: [...deflateSync(Buffer.from(rows.flatMap((row) => [0, ...row])))],
    IEND: [],
  };
  const body = Object.entries(contents).flatMap(([type, data]) => {
    const tagged = Buffer.from([...Buffer.from(type), ...data]);
    return [...word(data.length), ...tagged, ...word(crc32(tagged))];
  });
  return Buffer.from([...Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), ...body]);
}

export function png({ width, height, rgba }: Picture): Buffer {
  const rows = Array.from({ length: height }, (_, y) =>
    rgba.subarray(y * width * 4, (y + 1) * width * 4),
  );
  return rawPng({ width, height, rows });
}

export const plainPng = (color: number[], side = 8) => png(paint(side, side, () => color));

const imageData = ({ width, height, rgba }: Picture) => ({ width, height, data: rgba });

export async function jpeg(picture: Picture, options: { progressive: boolean }): Promise<Buffer> {
  const { init, default: encode } = await import('@jsquash/jpeg/encode.js');
  await init({ wasmBinary: await readWasm('@jsquash/jpeg/codec/enc/mozjpeg_enc.wasm') });
  return Buffer.from(await encode(imageData(picture) as never, { quality: 100, ...options }));
}

export async function webp(picture: Picture, options: { lossless: number }): Promise<Buffer> {
  const { init, default: encode } = await import('@jsquash/webp/encode.js');
  await init({ wasmBinary: await readWasm('@jsquash/webp/codec/enc/webp_enc_simd.wasm') });
  return Buffer.from(await encode(imageData(picture) as never, { quality: 100, ...options }));
}
