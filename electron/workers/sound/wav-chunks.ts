import { viewOf } from '#shared/formats/bytes.ts';
import { FormatError } from '#shared/formats/errors.ts';
import { afterId3 } from './id3.ts';
import { textAt } from './text.ts';

interface WavChunks {
  readonly format: Uint8Array;
  readonly data: Uint8Array;
  /** More than `data` has, if the file is cut. */
  readonly statedBytes: number;
  readonly sampler?: Uint8Array;
}

/** A program that writes to a pipe cannot go back to a size, and states about 2 or 4 GB. */
const STREAMED_SIZE = 0x7fff0000;
const WANTED = ['fmt ', 'data', 'smpl', 'ds64'];

/** Finds the chunks in any order. The size of the whole is often wrong, and is not used. */
export function readChunks(bytes: Uint8Array): WavChunks {
  const view = viewOf(bytes);
  const isChunk = (at: number) =>
    at + 8 <= bytes.length &&
    /^\w[ -~]{3}$/.test(textAt(bytes, at, 4)) &&
    (at + 8 + view.getUint32(at + 4, true) <= bytes.length || textAt(bytes, at, 4) === 'data');
  const chunks = new Map<string, Uint8Array>();
  let statedBytes = 0;
  let at = afterId3(bytes) + 12;
  while (at + 8 <= bytes.length) {
    const id = textAt(bytes, at, 4);
    const start = at + 8;
    let size = view.getUint32(at + 4, true);
    if (id === 'data' && !chunks.has(id)) {
      const isStreamed = size >= STREAMED_SIZE || (size === 0 && !isChunk(start));
      if (isStreamed) size = longSize(chunks.get('ds64')) || bytes.length - start;
      statedBytes = size;
    }
    if (WANTED.includes(id) && !chunks.has(id)) chunks.set(id, bytes.subarray(start, start + size));
    at = start + size;
    // An odd chunk is followed by a spare byte, which some writers leave out.
    if (size % 2 === 1 && (isChunk(at + 1) || !isChunk(at))) at++;
  }

  const [format, data] = [chunks.get('fmt '), chunks.get('data')];
  if (format && data) return { format, data, statedBytes, sampler: chunks.get('smpl') };
  const missing = format ? 'data' : 'format';
  if (at === bytes.length) throw new FormatError('corrupt', `it has no ${missing} chunk`);
  throw new FormatError('truncated', `it is cut short or damaged: it has no ${missing} chunk`);
}

/** RF64 keeps the data's size in a chunk of its own. */
function longSize(chunk: Uint8Array | undefined): number {
  return chunk && chunk.length >= 16 ? Number(viewOf(chunk).getBigUint64(8, true)) : 0;
}
