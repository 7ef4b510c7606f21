import { startsFrame } from '#shared/formats/photo/jpeg-info.ts';
import type { Size } from '#shared/formats/photo/pixels.ts';
import { MIN_TEXTURE_SIDE } from '#shared/formats/texture/levels.ts';

/** Each of these reads the size that a header claims, and throws a RangeError if it is cut short. */
export type SizeReader = (header: DataView) => Size;

export const pngSize: SizeReader = (header) => {
  const IHDR = 0x49484452;
  let chunk = 8;
  while (header.getUint32(chunk + 4) !== IHDR) chunk += 12 + header.getUint32(chunk);
  return { width: header.getUint32(chunk + 8), height: header.getUint32(chunk + 12) };
};

export const jpegSize: SizeReader = (header) => {
  for (let at = 2; ;) {
    const marker = header.getUint8(at + 1);
    if (header.getUint8(at) !== 0xff || !hasLength(marker)) at++;
    else if (!startsFrame(marker)) at += 2 + header.getUint16(at + 2);
    else return { width: header.getUint16(at + 7), height: header.getUint16(at + 5) };
  }
};

const hasLength = (marker: number) =>
  marker >= 0xc0 && marker < 0xff && (marker < 0xd0 || marker > 0xd9);

export const tgaSize: SizeReader = (header) => ({
  width: header.getUint16(12, true),
  height: header.getUint16(14, true),
});

/** The oldest header has 16-bit sides. In the others, a negative height puts the top row first. */
export const bmpSize: SizeReader = (header) =>
  header.getUint32(14, true) === 12
    ? { width: header.getUint16(18, true), height: header.getUint16(20, true) }
    : { width: header.getInt32(18, true), height: Math.abs(header.getInt32(22, true)) };

export const psdSize: SizeReader = (header) => ({
  width: header.getUint32(18),
  height: header.getUint32(14),
});

/** That of its texture, or of one face of a cube map. */
export const t3xSize: SizeReader = (header) => ({
  width: MIN_TEXTURE_SIDE << (header.getUint8(2) & 7),
  height: MIN_TEXTURE_SIDE << ((header.getUint8(2) >> 3) & 7),
});

/** Of a chunk: "VP8X" (the canvas), "VP8L" (a lossless picture) or "VP8 " (a lossy one). */
export function webpChunkSize(type: string, body: DataView): Size {
  const bits = (at: number, shift: number, count: number) =>
    (body.getUint32(at, true) >>> shift) & ((1 << count) - 1);
  switch (type.at(-1)) {
    case 'X':
      return { width: bits(4, 0, 24) + 1, height: bits(6, 8, 24) + 1 };
    case 'L':
      return { width: bits(1, 0, 14) + 1, height: bits(1, 14, 14) + 1 };
    default:
      return { width: bits(6, 0, 14), height: bits(6, 16, 14) };
  }
}

export const webpSize: SizeReader = (header) =>
  webpChunkSize(
    String.fromCharCode(header.getUint8(15)),
    new DataView(header.buffer, header.byteOffset + 20, header.byteLength - 20),
  );
