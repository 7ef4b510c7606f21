import { bytesOf, tagAt } from '../bytes.ts';
import { BLOCK_START, CMAP_BYTES, CWDH_BYTES, HEADER_BYTES } from './blocks.ts';
import { sheetBytes } from './cells.ts';
import type { FontFile } from './font-file.ts';
import {
  blockAt,
  corrupt,
  endsEarly,
  readFontHeader,
  readFontInfo,
  readMap,
  readWidthBlock,
} from './read-blocks.ts';
import { writeFontBlocks } from './write-blocks.ts';

export const isBcfnt = (bytes: Uint8Array): boolean => tagAt(bytes, 0) === 'CFNT';

/**
 * The result shares the memory of `source`.
 *
 * @throws FormatError
 */
export function readBcfnt(source: Uint8Array): FontFile {
  const size = readFontHeader(source, 'CFNT');
  if (size > source.length) throw endsEarly(size - source.length);
  const bytes = bytesOf(source).subarray(0, size);
  const info = readFontInfo(bytes, HEADER_BYTES);
  const { metrics, sheetCount, offsets } = info;
  if (info.isPacked) throw corrupt('its sheets are marked as compressed');
  const length = sheetBytes(metrics.layout);
  if (offsets.sheets + sheetCount * length > size) throw corrupt('its sheets run past its end');
  return {
    ...metrics,
    widths: chain(bytes, offsets.widths, 'CWDH', CWDH_BYTES).map(readWidthBlock),
    maps: chain(bytes, offsets.maps, 'CMAP', CMAP_BYTES).map((block) => readMap(block, info)),
    sheets: Array.from({ length: sheetCount }, (_, sheet) => {
      const start = offsets.sheets + sheet * length;
      return bytes.subarray(start, start + length);
    }),
  };
}

/** The blocks that links lead to. In both kinds, the link is the last of the `fixed` part. */
function chain(bytes: Uint8Array, first: number, tag: string, fixed: number): Uint8Array[] {
  const blocks = new Map<number, Uint8Array>();
  for (let at = first, total = 0; ;) {
    if (blocks.has(at)) throw corrupt(`its ${tag} blocks link in a loop`);
    const view = blockAt(bytes, at, tag, fixed);
    const size = view.getUint32(4, true);
    if (at + size > bytes.length) throw corrupt(`a ${tag} block runs past its end`);
    total += size;
    if (total > bytes.length) throw corrupt(`its ${tag} blocks overlap`);
    blocks.set(at, bytes.subarray(at, at + size));
    const link = view.getUint32(fixed - 4, true);
    if (link === 0) return [...blocks.values()];
    at = link - BLOCK_START;
  }
}

/**
 * `room` is that of the built font which `file` came from.
 *
 * @throws FormatError if a value overflows its field.
 */
export function writeBcfnt(file: FontFile, room?: Uint8Array): Uint8Array {
  assertWholeSheets(file);
  return writeFontBlocks(file, file.sheets, { room });
}

export function assertWholeSheets({ layout, sheets }: FontFile): void {
  const length = sheetBytes(layout);
  if (sheets.some((sheet) => sheet.length !== length)) {
    throw new RangeError(`Each of this font's sheets must be ${length} bytes`);
  }
}
