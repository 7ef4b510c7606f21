import { alignUp, viewOf } from '../bytes.ts';
import type { CharacterMap, FontEncoding, FontTables, WidthBlock } from './font-file.ts';

export const HEADER_BYTES = 0x14;
export const FINF_BYTES = 0x20;
/** TGLP without its sheets. */
export const TGLP_BYTES = 0x20;
export const CWDH_BYTES = 0x10;
export const CMAP_BYTES = 0x14;
/** A block's tag and size. Links point just past them. */
export const BLOCK_START = 8;
export const BYTE_ORDER_MARK = 0xfeff;
export const VERSION = 0x0300_0000;
export const SHEET_ALIGNMENT = 0x80;
/** Set in TGLP's format when the sheets are compressed. */
export const PACKED_FLAG = 0x8000;

/** In the order of their numbers. */
export const ENCODINGS: readonly FontEncoding[] = ['utf8', 'unicode', 'sjis', 'cp1252'];
export const MAP_METHODS: readonly CharacterMap['method'][] = ['direct', 'table', 'scan'];

export const widthBlockBytes = ({ bytes }: WidthBlock): number =>
  alignUp(CWDH_BYTES + bytes.length, 4);

export function mapBytes(map: CharacterMap): number {
  if (map.method === 'table') return alignUp(CMAP_BYTES + map.indices.byteLength, 4);
  return CMAP_BYTES + 4 + (map.method === 'scan' ? map.pairs.byteLength : 0);
}

/** Of all the CWDH and CMAP blocks. */
export function chainBytes({ widths, maps }: Pick<FontTables, 'widths' | 'maps'>): number {
  return [...widths.map(widthBlockBytes), ...maps.map(mapBytes)].reduce((a, b) => a + b, 0);
}

/** Writes a block's tag and size, and returns a view that starts at the tag. */
export function startBlock(file: Uint8Array, at: number, tag: string, size: number): DataView {
  file.set(new TextEncoder().encode(tag), at);
  const view = viewOf(file.subarray(at));
  view.setUint32(4, size, true);
  return view;
}
