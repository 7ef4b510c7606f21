export interface MpegFrame {
  readonly start: number;
  readonly end: number;
  readonly layer: number;
  readonly sampleRate: number;
  readonly samples: number;
  readonly isMono: boolean;
  /** Where a frame that describes the file has its tag. */
  readonly tagAt: number;
}

const RATES = [44100, 48000, 32000];
/** By the version's bits: MPEG 2.5, none, MPEG 2 and MPEG 1. */
const RATE_DIVISORS = [4, 0, 2, 1];
const LOW_KILOBITS = [8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
/** By layer, from bit rate index 1. */
const KILOBITS = {
  first: [
    [32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448],
    [32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384],
    [32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
  ],
  later: [
    [32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256],
    LOW_KILOBITS,
    LOW_KILOBITS,
  ],
};

/** The frame whose header is at `start`. It may end past the file's end. */
export function frameAt(bytes: Uint8Array, start: number): MpegFrame | null {
  if (bytes[start] !== 0xff || start + 4 > bytes.length) return null;
  const [kind, rates, mode] = [bytes[start + 1]!, bytes[start + 2]!, bytes[start + 3]!];
  const divisor = RATE_DIVISORS[(kind >> 3) & 3];
  const layer = 4 - ((kind >> 1) & 3);
  const isFirst = divisor === 1;
  const kilobits = KILOBITS[isFirst ? 'first' : 'later'][layer - 1]?.[(rates >> 4) - 1];
  const fullRate = RATES[(rates >> 2) & 3];
  if (kind < 0xe0 || !divisor || !kilobits || !fullRate) return null;

  const sampleRate = fullRate / divisor;
  const samples = layer === 1 ? 384 : layer === 3 && !isFirst ? 576 : 1152;
  const slotBytes = layer === 1 ? 4 : 1;
  const slots = Math.floor((samples * kilobits * 125) / (sampleRate * slotBytes));
  const end = start + (slots + ((rates >> 1) & 1)) * slotBytes;
  const isMono = mode >> 6 === 3;
  const sideBytes = isFirst ? (isMono ? 17 : 32) : isMono ? 9 : 17;
  return { start, end, layer, sampleRate, samples, isMono, tagAt: start + 4 + sideBytes };
}

export const areAlike = (a: MpegFrame, b: MpegFrame): boolean =>
  a.layer === b.layer && a.sampleRate === b.sampleRate;

/** A header turns up by chance in any data, but not `count` in a row, or a row that ends the file. */
export function startsRun(bytes: Uint8Array, first: MpegFrame, count: number): boolean {
  let frame = first;
  for (let found = 1; found < count && frame.end !== bytes.length; found++) {
    const next = frameAt(bytes, frame.end);
    if (!next || !areAlike(first, next)) return false;
    frame = next;
  }
  return true;
}

/** The first frame that starts a run, from `from` up to `to`. */
export function findRun(bytes: Uint8Array, from: number, to: number): MpegFrame | null {
  for (let at = from; at < Math.min(to, bytes.length); at++) {
    const frame = frameAt(bytes, at);
    if (frame && startsRun(bytes, frame, at === from ? 2 : 4)) return frame;
  }
  return null;
}
