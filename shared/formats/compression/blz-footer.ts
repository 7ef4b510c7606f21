import { viewOf } from '../bytes.ts';
import { FormatError } from '../errors.ts';

export const FOOTER_LENGTH = 8;
/** The footer and the most padding that can come before it. */
export const MAX_SKIP = FOOTER_LENGTH + 3;
export const MAX_SPAN = (1 << 24) - 1;
export const PADDING = 0xff;
export const BASE_DISTANCE = 3;

/** A DS ARM9 binary may carry twelve more bytes, which start with this word. */
const ARM9_MARK = 0xdec0_0621;
const ARM9_TRAILER = 12;
const MAX_TRAILER = 32;

export interface BlzLayout {
  /** The tokens lie from `start` up to `end`. What comes before them is raw. */
  readonly start: number;
  readonly end: number;
  /** Of the decoded data. */
  readonly size: number;
}

export function readFooter(file: Uint8Array): BlzLayout {
  const { length } = file;
  if (length < 4) throw new FormatError('truncated', 'it is too short to have a blz footer');
  const view = viewOf(file);
  const isMarked =
    length > ARM9_TRAILER && view.getUint32(length - ARM9_TRAILER, true) === ARM9_MARK;
  const layout = layoutAt(file, length) ?? (isMarked && layoutAt(file, length - ARM9_TRAILER));
  if (layout) return layout;

  // CUE's tools and ndspy end data that did not shrink with a growth of zero, and no more.
  if (view.getUint32(length - 4, true) === 0) {
    return { start: length - 4, end: length - 4, size: length - 4 };
  }
  for (let trailer = 1; trailer <= MAX_TRAILER; trailer++) {
    const earlier = (length - trailer) % 4 === 0 && layoutAt(file, length - trailer);
    if (earlier) return earlier;
  }
  throw new FormatError('wrong-type', 'it does not end with a blz footer');
}

/** What a footer that ends at `length` says, if it can be one. */
function layoutAt(file: Uint8Array, length: number): BlzLayout | undefined {
  if (length < FOOTER_LENGTH) return undefined;
  const view = viewOf(file);
  const span = view.getUint32(length - 8, true) & MAX_SPAN;
  const skip = view.getUint8(length - 5);
  const growth = view.getInt32(length - 4, true);
  if (skip < FOOTER_LENGTH || skip > MAX_SKIP || span < skip || span > length) return undefined;
  if (growth === 0 || growth < -span) return undefined;
  return { start: length - span, end: length - skip, size: length + growth };
}
