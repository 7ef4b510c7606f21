import { FormatError } from '#shared/formats/errors.ts';
import type { Size } from '#shared/formats/photo/pixels.ts';
import { damaged } from './notes.ts';
import type { Psd } from './psd-sections.ts';
import { sampleAt } from './samples.ts';

const [RAW, PACK_BITS] = [0, 1];
/** Two bytes of PackBits repeat one at most 128 times. */
const BEST_RATIO = 64;

export type Plane = Uint8Array | Uint16Array;

/** The composite's first `count` channels, with one element for each pixel. */
export function readPlanes(psd: Psd, { width, height }: Size, count: number): Plane[] {
  const { composite, channels, depth, isLarge } = psd;
  const rowBytes = Math.ceil((width * depth) / 8);
  const compression = composite.u16();
  if (compression !== RAW && compression !== PACK_BITS) {
    throw new FormatError('unsupported', 'its PSD composite is neither raw nor run-length coded');
  }
  const lengths =
    compression === RAW ? undefined : composite.part(channels * height * (isLarge ? 4 : 2));
  composite.require((count * height * rowBytes) / (lengths ? BEST_RATIO : 1));

  const unpacked = new Uint8Array(rowBytes);
  const nextRow = () =>
    lengths
      ? unpackBits(composite.take(isLarge ? lengths.u32() : lengths.u16()), unpacked)
      : composite.take(rowBytes);
  return Array.from({ length: count }, () => {
    const plane = new (depth === 16 ? Uint16Array : Uint8Array)(width * height);
    for (let start = 0; start < plane.length; start += width) {
      const row = nextRow();
      if (depth === 8) plane.set(row, start);
      else for (let x = 0; x < width; x++) plane[start + x] = sampleAt(row, x, depth);
    }
    return plane;
  });
}

function unpackBits(packed: Uint8Array, row: Uint8Array): Uint8Array {
  for (let from = 0, to = 0; to < row.length;) {
    const code = packed[from++] ?? 0;
    if (code === 128) continue;
    const isRun = code > 128;
    const end = Math.min(to + (isRun ? 257 - code : code + 1), row.length);
    if (from + (isRun ? 1 : end - to) > packed.length) throw damaged('PSD');
    if (isRun) row.fill(packed[from++]!, to, end);
    else while (to < end) row[to++] = packed[from++]!;
    to = end;
  }
  return row;
}
