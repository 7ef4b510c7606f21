import { decompress } from '../compression/decompress.ts';
import { decodeDiff8, decodeDiff16 } from '../compression/diff-decode.ts';
import { FormatError } from '../errors.ts';
import type { StoredSection } from './container.ts';
import { codingOfWord } from './section-coding.ts';

const UNDO_FILTER = {
  none: (bytes: Uint8Array) => bytes,
  diff8: decodeDiff8,
  diff16: decodeDiff16,
};

/** @throws FormatError */
export function unpackSection({ tag, compression, size, bytes }: StoredSection): Uint8Array {
  const coding = codingOfWord(compression);
  if (!coding) {
    const cause = `its ${tag} section uses compression ${compression}, unknown to this release`;
    throw new FormatError('unsupported', cause);
  }
  const { method, filter } = coding;
  if (method === 'none') {
    if (bytes.length !== size) throw new FormatError('corrupt', `its ${tag} section has two sizes`);
    // A typed array must start at a multiple of its element's size.
    return bytes.byteOffset % 4 === 0 ? bytes : bytes.slice();
  }

  try {
    const unpacked = decompress(bytes, { method, maxSize: size });
    if (unpacked.length === size) return UNDO_FILTER[filter](unpacked, size);
    throw new FormatError('corrupt', 'it disagrees with the table of sections');
  } catch (cause) {
    if (!(cause instanceof FormatError)) throw cause;
    const message = `its ${tag} section does not unpack: ${cause.message}`;
    throw new FormatError('corrupt', message, { cause });
  }
}
