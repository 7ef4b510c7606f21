import { FormatError } from '#shared/formats/errors.ts';
import { ByteCursor } from './byte-cursor.ts';
import { damaged } from './notes.ts';
import { blackPalette, pixelOf } from './samples.ts';

const FILE_HEADER_BYTES = 14;
/** The lengths of the information headers that differ in more than added fields. */
const [CORE, INFO, WITH_ALPHA, OS2] = [12, 40, 56, 64];

/** By the header's compression field. */
const CODINGS = ['plain', 'rle8', 'rle4', 'fields', 'JPEG', 'PNG', 'alphaFields'] as const;
const DEPTHS: Partial<Record<(typeof CODINGS)[number], readonly number[]>> = {
  plain: [1, 2, 4, 8, 16, 24, 32],
  rle8: [8],
  rle4: [4],
  fields: [16, 24, 32],
  alphaFields: [16, 32],
};

export interface BmpHeader {
  readonly bits: number;
  readonly isRunLength: boolean;
  readonly fromTop: boolean;
  /** For more than 8 bits: those of red, green, blue and alpha. */
  readonly masks: readonly number[];
  /** Whether the file names an alpha mask, rather than only leaving room for one. */
  readonly declaresAlpha: boolean;
  readonly palette: Int32Array;
  readonly pixelOffset: number;
}

export function readBmpHeader(bytes: Uint8Array): BmpHeader {
  const file = new ByteCursor(bytes, 'BMP', 'little');
  file.skip(10);
  const statedOffset = file.u32();
  const length = file.u32();
  if (length < CORE) throw damaged('BMP');
  const info = file.part(length - 4);
  // Each later header adds fields, and OS/2 may leave off any number of them.
  const next = () => (info.left >= 4 ? info.u32() : 0);

  info.skip(4);
  const fromTop = length !== CORE && (info.u32() | 0) < 0;
  info.skip(2);
  const bits = info.u16();
  const compression = next();
  const coding = length === OS2 && compression > 2 ? undefined : CODINGS[compression];
  if (!coding || !DEPTHS[coding]?.includes(bits)) {
    const kind = `${bits} bits a pixel and compression ${compression}`;
    throw new FormatError('unsupported', `it is a BMP with ${kind}, which cannot be read`);
  }
  const [, , , colors = 0] = Array.from({ length: 5 }, next);

  let masks = bits === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, 0xff000000];
  const hasFields = coding === 'fields' || coding === 'alphaFields';
  if (hasFields) {
    const from = length === INFO ? file : info;
    const hasAlpha = length >= WITH_ALPHA || (length === INFO && coding === 'alphaFields');
    masks = [from.u32(), from.u32(), from.u32(), hasAlpha ? from.u32() : 0];
  }
  if (bits === 24) masks[3] = 0;

  const palette = blackPalette();
  const entryBytes = length === CORE ? 3 : 4;
  const position = () => bytes.length - file.left;
  const room = statedOffset > 0 ? Math.floor((statedOffset - position()) / entryBytes) : Infinity;
  const entries = bits > 8 ? 0 : Math.min(colors || Infinity, 2 ** bits, room);
  for (let index = 0; index < entries; index++) {
    const [blue, green, red] = file.take(entryBytes);
    palette[index] = pixelOf(red!, green!, blue!);
  }
  const pixelOffset = statedOffset || position();
  if (pixelOffset < FILE_HEADER_BYTES + length) throw damaged('BMP');
  const isRunLength = coding === 'rle4' || coding === 'rle8';
  const declaresAlpha = hasFields && masks[3] !== 0;
  return { bits, isRunLength, fromTop, masks, declaresAlpha, palette, pixelOffset };
}
