import { MPEGDecoder } from 'mpg123-decoder';
import type { DecodedSound } from '#shared/contract/sound.ts';
import { viewOf } from '#shared/formats/bytes.ts';
import { FormatError } from '#shared/formats/errors.ts';
import { afterId3 } from './id3.ts';
import { attempt } from './library.ts';
import { areAlike, findRun, frameAt, type MpegFrame } from './mpeg-frames.ts';
import { hasAt, textAt } from './text.ts';
import { checkShape, lossWarnings, Track, type Report } from './track.ts';

/** In samples, as the encoder counts them. */
interface Gaps {
  readonly delay: number;
  readonly padding: number;
}

/** Every layer III decoder's output is late by this many samples. */
const DECODER_DELAY = 529;
/** The bytes of a Xing tag's optional fields, by flag bit. The first is its count of frames. */
const XING_FIELDS = [4, 4, 100, 4];

export async function decodeMp3(bytes: Uint8Array, report: Report): Promise<DecodedSound> {
  const first = firstFrame(bytes);
  const { sampleRate, samples, layer } = first;
  const header = readHeader(bytes, first);
  const { frames, missing } = splitFrames(bytes, first, header ? first.end : first.start);
  const channelCount = frames.every((frame) => frame?.isMono ?? true) ? 1 : 2;
  checkShape(sampleRate, channelCount, frames.length * samples);
  const track = new Track(sampleRate, channelCount);
  await decodeFrames(bytes, frames, samples, track, report);

  const expected = header?.frameCount || frames.length + missing;
  const isDamaged = track.lost > 0;
  const [kept, whole] = [frames.length * samples - track.lost, Math.max(expected, frames.length)];
  const fault = isDamaged ? 'corrupt' : 'truncated';
  const warnings = lossWarnings(fault, kept, whole * samples, sampleRate);

  const gaps = header?.gaps ?? iTunesGaps(bytes);
  const from = gaps ? gaps.delay + DECODER_DELAY : 0;
  const hasItsEnd = frames.length === expected;
  const to = track.length - (gaps && hasItsEnd ? gaps.padding - DECODER_DELAY : 0);
  const codec = `MPEG layer ${'I'.repeat(layer)}`;
  const channels = track.channels(from, to);
  return { format: 'MP3', codec, depth: 16, sampleRate, channels, warnings };
}

function firstFrame(bytes: Uint8Array): MpegFrame {
  const start = afterId3(bytes);
  if (start >= bytes.length) {
    throw new FormatError('truncated', 'it is cut short: it has an ID3 tag and no sound');
  }
  const first = findRun(bytes, start, bytes.length);
  if (first) return first;
  throw new FormatError('corrupt', 'it has no whole MP3 frames of a standard bit rate');
}

/**
 * The whole frames that are like the first, with null for each that damage seems to have taken,
 * and how many seem to be missing at the end. Frames are not numbered, so this goes by size.
 */
function splitFrames(bytes: Uint8Array, first: MpegFrame, start: number) {
  const frames: (MpegFrame | null)[] = [];
  let [goodBytes, goodFrames, damagedBytes] = [first.end - first.start, 1, 0];
  const lostFrames = () =>
    damagedBytes && Math.max(Math.round((damagedBytes * goodFrames) / goodBytes), 1);
  for (let at = start; at < bytes.length;) {
    const next = frameAt(bytes, at);
    const frame = next && areAlike(first, next) ? next : findRun(bytes, at, bytes.length);
    const skipped = bytes.subarray(at, frame?.start);
    const isLast = !frame || frame.end > bytes.length;
    if (!isTag(skipped) && !(isLast && skipped.every((byte) => byte === 0))) {
      damagedBytes += skipped.length;
    }
    if (isLast) return { frames, missing: lostFrames() + (frame ? 1 : 0) };
    if (areAlike(first, frame)) {
      for (let lost = lostFrames(); lost > 0; lost--) frames.push(null);
      frames.push(frame);
      damagedBytes = 0;
      goodBytes += frame.end - frame.start;
      goodFrames++;
    } else damagedBytes += frame.end - frame.start;
    at = afterId3(bytes, frame.end);
  }
  return { frames, missing: lostFrames() };
}

function isTag(bytes: Uint8Array): boolean {
  return (
    /^(TAG|APETAGEX|LYRICS)/.test(textAt(bytes, 0, 8)) ||
    textAt(bytes.subarray(-160), 0, 160).includes('APETAGEX')
  );
}

async function decodeFrames(
  bytes: Uint8Array,
  frames: readonly (MpegFrame | null)[],
  frameSamples: number,
  track: Track,
  report: Report,
): Promise<void> {
  const decoder = new MPEGDecoder({ enableGapless: false });
  await decoder.ready;
  try {
    for (const [index, frame] of frames.entries()) {
      const data = frame && bytes.subarray(frame.start, frame.end);
      const channels = data && (await attempt(() => decoder.decode(data)));
      if (channels) track.append(channels.slice(0, track.channelCount));
      else track.skipTo((index + 1) * frameSamples);
      if (data && !channels) await decoder.reset();
      report(index / frames.length);
    }
  } finally {
    decoder.free();
  }
}

/** An encoder may fill the first frame with facts in place of sound. */
function readHeader(
  bytes: Uint8Array,
  { start, end, tagAt }: MpegFrame,
): { frameCount: number; gaps?: Gaps } | undefined {
  const view = viewOf(bytes);
  const word = (at: number) => (at + 4 <= end ? view.getUint32(at) : 0);
  if (hasAt(bytes, start + 36, 'VBRI')) return { frameCount: 0 };
  if (!hasAt(bytes, tagAt, 'Xing') && !hasAt(bytes, tagAt, 'Info')) return undefined;
  const flags = word(tagAt + 4);
  const frameCount = flags & 1 ? word(tagAt + 8) : 0;
  const encoder = XING_FIELDS.reduce(
    (at, size, bit) => at + ((flags >> bit) & 1) * size,
    tagAt + 8,
  );
  if (!/^(LAME|Lav[cf]|L3\.9|GOGO)/.test(textAt(bytes, encoder, 4))) return { frameCount };
  const packed = word(encoder + 20);
  return { frameCount, gaps: { delay: (packed >> 12) & 0xfff, padding: packed & 0xfff } };
}

/** iTunes states them in an ID3 comment. */
function iTunesGaps(bytes: Uint8Array): Gaps | undefined {
  const text = textAt(bytes, 0, afterId3(bytes)).replace(/[\0\xfe\xff]/g, '');
  const found = /iTunSMPB ?[\da-f]{8} ([\da-f]{8}) ([\da-f]{8})/i.exec(text);
  return found ? { delay: parseInt(found[1]!, 16), padding: parseInt(found[2]!, 16) } : undefined;
}
