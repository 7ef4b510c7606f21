import type { CoverageLevels } from '#shared/contract/outline-font.ts';
import { FormatError } from '#shared/formats/errors.ts';
import type { Glyph } from '#shared/formats/font/glyphs.ts';

/** A glyph that is measured but not yet drawn. */
export interface Box extends Omit<Glyph, 'pixels'> {
  readonly index: number;
}

export interface Place {
  readonly box: Box;
  readonly y: number;
}

/** Glyphs one below another, since one call that draws many is much quicker than a call for each. */
export interface Page {
  width: number;
  height: number;
  readonly places: Place[];
}

const LARGEST_SIDE = 4096;
const NO_PIXELS = new Uint8Array();

export function pagesOf(boxes: readonly Box[]): Page[] {
  const pages: Page[] = [];
  for (const box of boxes) {
    if (Math.max(box.width, box.height) > LARGEST_SIDE) {
      const size = `${box.width}×${box.height} pixels`;
      throw new FormatError('too-large', `one of its glyphs would be ${size} at this size`);
    }
    let page = pages.at(-1);
    if (!page || page.height + box.height > LARGEST_SIDE) {
      page = { width: 1, height: 1, places: [] };
      pages.push(page);
    }
    page.places.push({ box, y: page.height });
    page.width = Math.max(page.width, box.width);
    page.height += box.height;
  }
  return pages;
}

/** Rounds each coverage to the nearest of some even steps. */
export function tonesOf(levels: CoverageLevels): Uint8Array {
  const step = 255 / (levels - 1);
  return new Uint8Array(256).map((_, coverage) => Math.round(Math.round(coverage / step) * step));
}

/** Coverages, with the bytes from one to the next and from row to row. */
export interface Coverage {
  readonly bytes: Uint8Array;
  readonly step: number;
  readonly pitch: number;
}

/** Copies the glyph that starts at `firstRow`, trimmed to the ink that is left once it is toned. */
export function cutGlyph(
  { bytes, step, pitch }: Coverage,
  firstRow: number,
  box: Omit<Glyph, 'pixels'>,
  tones: Uint8Array,
): Glyph {
  let left = box.width;
  let right = 0;
  let top = box.height;
  let bottom = 0;
  for (let y = 0; y < box.height; y++) {
    const row = (firstRow + y) * pitch;
    let first = 0;
    while (first < box.width && tones[bytes[row + first * step] ?? 0] === 0) first++;
    if (first === box.width) continue;
    let end = box.width;
    while (tones[bytes[row + (end - 1) * step] ?? 0] === 0) end--;
    left = Math.min(left, first);
    right = Math.max(right, end);
    top = Math.min(top, y);
    bottom = y + 1;
  }
  const { advance } = box;
  if (right === 0) return { left: 0, advance, top: 0, width: 0, height: 0, pixels: NO_PIXELS };
  const width = right - left;
  const height = bottom - top;
  const pixels = Buffer.allocUnsafe(width * height);
  for (let y = 0, to = 0; y < height; y++) {
    const row = (firstRow + top + y) * pitch + left * step;
    for (let x = 0; x < width; x++) pixels[to++] = tones[bytes[row + x * step] ?? 0] ?? 0;
  }
  return { left: box.left + left, advance, top: box.top - top, width, height, pixels };
}
