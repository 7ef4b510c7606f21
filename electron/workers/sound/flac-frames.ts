import { viewOf } from '#shared/formats/bytes.ts';
import { crcOf } from './crc.ts';

export interface FlacFrame {
  readonly start: number;
  readonly bytes: Uint8Array;
  /** Of its first sample. */
  readonly position: number;
}

/** How a frame's header states each depth that the library decodes. */
export const DEPTH_CODES: Readonly<Record<number, number>> = { 8: 1, 16: 4, 24: 6, 32: 7 };

const crc8 = crcOf(8, 0x07);
const crc16 = crcOf(16, 0x8005);
/** Sound data may spell a header by chance, but hardly this often in one frame. */
const MOST_FALSE_HEADERS = 4;

/**
 * The frames from `from` on whose checksums hold. A frame does not state its length: it ends at the
 * first header before which its checksum comes out right.
 */
export function* flacFrames(
  bytes: Uint8Array,
  from: number,
  blockSize: number,
): Generator<FlacFrame> {
  const starts: number[] = [];
  for (let at = bytes.indexOf(0xff, from); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    if (positionAt(bytes, at, blockSize) !== null) starts.push(at);
  }
  starts.push(bytes.length);

  let done = from;
  for (const [index, start] of starts.slice(0, -1).entries()) {
    if (start < done) continue;
    const ends = starts.slice(index + 1, index + 2 + MOST_FALSE_HEADERS);
    const end =
      ends.find((each) => crc16(bytes.subarray(start, each)) === 0) ??
      endBeforeTag(bytes, start, ends[0]!);
    if (end === undefined) continue;
    yield {
      start,
      bytes: bytes.subarray(start, end),
      position: positionAt(bytes, start, blockSize)!,
    };
    done = end;
  }
}

/** Taggers made for MP3 append to FLAC files too. */
function endBeforeTag(bytes: Uint8Array, start: number, limit: number): number | undefined {
  const rest = Buffer.from(bytes.buffer, bytes.byteOffset + start, limit - start);
  return [rest.indexOf('APETAGEX'), rest.lastIndexOf('TAG')]
    .map((length) => start + length)
    .find((end) => end > start && crc16(bytes.subarray(start, end)) === 0);
}

/** The position that a frame header at `at` states, or null if there is no header. */
function positionAt(bytes: Uint8Array, at: number, blockSize: number): number | null {
  if (at + 6 > bytes.length || bytes[at + 1]! >> 1 !== 0x7c) return null;
  const { number, checksumAt } = headerAt(bytes, at);
  if (crc8(bytes.subarray(at, checksumAt)) !== bytes[checksumAt]) return null;
  const countsSamples = bytes[at + 1]! & 1;
  return countsSamples ? number : number * blockSize;
}

function headerAt(bytes: Uint8Array, at: number) {
  // The number is coded as UTF-8 codes a character.
  const lead = bytes[at + 4]!;
  const ones = Math.min(Math.clz32(~lead << 24), 7);
  const numberEnd = at + 4 + Math.max(ones, 1);
  const number = bytes
    .subarray(at + 5, numberEnd)
    .reduce((sum, byte) => sum * 64 + (byte & 63), lead & (127 >> ones));

  const [sizeCode, rateCode] = [bytes[at + 2]! >> 4, bytes[at + 2]! & 15];
  const sizeBytes = sizeCode === 6 ? 1 : sizeCode === 7 ? 2 : 0;
  const rateBytes = rateCode === 12 ? 1 : rateCode > 12 ? 2 : 0;
  return { number, checksumAt: numberEnd + sizeBytes + rateBytes };
}

/**
 * A frame may leave its rate and depth to the stream's header, which the library cannot be given.
 * This states them in the frame. Any rate will do, since decoding does not depend on it.
 */
export function selfContained(frame: Uint8Array, bits: number): Uint8Array {
  const [hasRate, hasDepth] = [frame[2]! & 0x0f, frame[3]! & 0x0e];
  if (hasRate && hasDepth) return frame;
  const copy = Uint8Array.from(frame);
  if (!hasRate) copy[2]! |= 1;
  copy[3]! |= DEPTH_CODES[bits]! << 1;
  const { checksumAt } = headerAt(copy, 0);
  copy[checksumAt] = crc8(copy.subarray(0, checksumAt));
  viewOf(copy).setUint16(copy.length - 2, crc16(copy.subarray(0, -2)));
  return copy;
}
