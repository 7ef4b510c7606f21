import { viewOf } from '#shared/formats/bytes.ts';

const HEADER_BYTES = 18;
const RUN_LENGTH = 8;
const FOOTER = 'TRUEVISION-XFILE.\0';
const COLOR_BITS = [15, 16, 24, 32];

/** By the header's image type, less its run-length bit. */
const KINDS = [undefined, 'mapped', 'color', 'grey'] as const;
const PIXEL_BITS = { mapped: [8, 16], color: COLOR_BITS, grey: [8, 16] };

export const LONGEST_PACKET = 128;

export type TgaHeader = NonNullable<ReturnType<typeof readTgaHeader>>;

/** Nothing, unless each field holds a value that the format allows. */
export function readTgaHeader(bytes: Uint8Array) {
  if (bytes.length < HEADER_BYTES) return undefined;
  const view = viewOf(bytes);
  const byte = (at: number) => view.getUint8(at);
  const word = (at: number) => view.getUint16(at, true);
  const kind = KINDS[byte(2) & ~RUN_LENGTH];
  const [hasMap, bits, descriptor] = [byte(1), byte(16), byte(17)];
  const alphaBits = descriptor & 15;
  if (!kind || hasMap > 1 || !PIXEL_BITS[kind].includes(bits)) return undefined;
  if (descriptor >> 6 !== 0 || alphaBits > 8) return undefined;

  const map = { first: word(3), length: hasMap * word(5), bits: byte(7) };
  if (hasMap ? !COLOR_BITS.includes(map.bits) : kind === 'mapped') return undefined;
  const mapOffset = HEADER_BYTES + byte(0);
  const [width, height] = [word(12), word(14)];
  return {
    kind,
    width,
    height,
    bits,
    alphaBits,
    isRunLength: (byte(2) & RUN_LENGTH) !== 0,
    fromRight: (descriptor & 16) !== 0,
    fromTop: (descriptor & 32) !== 0,
    map,
    mapOffset,
    pixelOffset: mapOffset + map.length * Math.ceil(map.bits / 8),
    /** Writers zero the map's fields when there is no map, but for its entry size. */
    isTidy: hasMap ? map.length > 0 : word(3) === 0 && word(5) === 0,
    isAtOrigin: word(8) === 0 && [0, height].includes(word(10)),
  };
}

/** The fewest bytes that could hold the pixels. */
export function leastPixelBytes({ width, height, bits, isRunLength }: TgaHeader): number {
  const bytes = Math.ceil(bits / 8);
  const pixels = width * height;
  return isRunLength ? Math.ceil(pixels / LONGEST_PACKET) * (1 + bytes) : pixels * bytes;
}

export function hasTgaFooter(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(-FOOTER.length)) === FOOTER;
}

/**
 * A TGA starts with no signature, so a valid header must be backed by the optional footer, or by
 * enough data. One that is cut short, or claims too much, is known only by the plainest header.
 */
export function isTga(bytes: Uint8Array): boolean {
  const header = readTgaHeader(bytes);
  if (!header) return false;
  if (hasTgaFooter(bytes)) return true;
  if (!header.isTidy || header.width === 0 || header.height === 0) return false;
  const isFilled = header.pixelOffset + leastPixelBytes(header) <= bytes.length;
  return isFilled || (header.isAtOrigin && header.mapOffset === HEADER_BYTES);
}
