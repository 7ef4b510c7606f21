import type { DecodedSound, SampleDepth } from '#shared/contract/sound.ts';
import type { Loop } from '#shared/formats/audio/sound.ts';
import { viewOf } from '#shared/formats/bytes.ts';
import { FormatError } from '#shared/formats/errors.ts';
import { checkShape, lossWarnings, type Report } from './track.ts';
import { readChunks } from './wav-chunks.ts';

interface Coding {
  readonly codec: string;
  readonly depth: SampleDepth;
  readonly read: (view: DataView, at: number) => number;
}

export const WAV_TAGS = { pcm: 1, float: 3, aLaw: 6, muLaw: 7, extensible: 0xfffe } as const;

const OTHER_CODECS: Readonly<Record<number, string>> = {
  0x02: 'Microsoft ADPCM',
  0x11: 'IMA ADPCM',
  0x31: 'GSM',
  0x50: 'MPEG audio',
  0x55: 'MP3',
  0xff: 'AAC',
  0x161: 'Windows Media Audio',
  0x2000: 'AC-3',
};

function aLaw(byte: number): number {
  const code = byte ^ 0x55;
  const [segment, step] = [(code >> 4) & 7, ((code & 15) << 4) + 8];
  const size = segment === 0 ? step : (step + 256) << (segment - 1);
  return code & 0x80 ? size : -size;
}

function muLaw(byte: number): number {
  const code = ~byte;
  const biased = (((code & 15) << 3) + 132) << ((code >> 4) & 7);
  return code & 0x80 ? 132 - biased : biased - 132;
}

/** By format tag, then by the bytes that a sample takes. Fewer valid bits fill the high end. */
const CODINGS: Readonly<Record<number, Readonly<Record<number, Coding>>>> = {
  [WAV_TAGS.pcm]: {
    1: { codec: '8-bit PCM', depth: 8, read: (view, at) => view.getUint8(at) / 128 - 1 },
    2: { codec: '16-bit PCM', depth: 16, read: (view, at) => view.getInt16(at, true) / 2 ** 15 },
    3: {
      codec: '24-bit PCM',
      depth: 24,
      read: (view, at) => (view.getInt16(at + 1, true) * 256 + view.getUint8(at)) / 2 ** 23,
    },
    4: { codec: '32-bit PCM', depth: 32, read: (view, at) => view.getInt32(at, true) / 2 ** 31 },
  },
  [WAV_TAGS.float]: {
    4: { codec: '32-bit float', depth: 32, read: (view, at) => view.getFloat32(at, true) },
    8: { codec: '64-bit float', depth: 32, read: (view, at) => view.getFloat64(at, true) },
  },
  [WAV_TAGS.aLaw]: {
    1: { codec: 'A-law', depth: 16, read: (view, at) => aLaw(view.getUint8(at)) / 2 ** 15 },
  },
  [WAV_TAGS.muLaw]: {
    1: { codec: 'µ-law', depth: 16, read: (view, at) => muLaw(view.getUint8(at)) / 2 ** 15 },
  },
};

export function decodeWav(bytes: Uint8Array, report: Report): DecodedSound {
  const { format, data, statedBytes, sampler } = readChunks(bytes);
  const { coding, sampleRate, channelCount, sampleBytes, speakers } = readFormat(format);
  const stride = sampleBytes * channelCount;
  const length = Math.floor(data.length / stride);
  const warnings = lossWarnings('truncated', length, Math.floor(statedBytes / stride), sampleRate);
  checkShape(sampleRate, channelCount, length);

  const view = viewOf(data);
  const { codec, depth, read } = coding;
  const channels = Array.from({ length: channelCount }, (_, index) => {
    report(index / channelCount);
    const channel = new Float32Array(length);
    for (let at = 0; at < length; at++) channel[at] = read(view, at * stride + index * sampleBytes);
    return channel;
  });
  const loop = sampler && readLoop(sampler, warnings);
  return { format: 'WAV', codec, depth, sampleRate, channels, speakers, loop, warnings };
}

function readFormat(chunk: Uint8Array) {
  const view = viewOf(chunk);
  const isExtensible = chunk.length >= 2 && view.getUint16(0, true) === WAV_TAGS.extensible;
  if (chunk.length < (isExtensible ? 26 : 16)) {
    throw new FormatError('corrupt', 'its format chunk is too short');
  }
  const tag = view.getUint16(isExtensible ? 24 : 0, true);
  const channelCount = view.getUint16(2, true);
  const sampleRate = view.getUint32(4, true);
  const bits = view.getUint16(14, true);
  checkShape(sampleRate, channelCount);

  const codings = CODINGS[tag];
  if (!codings) {
    const codec = OTHER_CODECS[tag] ?? `codec 0x${tag.toString(16)}`;
    throw new FormatError('unsupported', `it holds ${codec}, not PCM, float, A-law or µ-law`);
  }
  // The block size tells of 24 bits kept in 4 bytes, but some writers get it wrong.
  const sampleBytes =
    bits > 16 && bits <= 24 && view.getUint16(12, true) === 4 * channelCount
      ? 4
      : Math.ceil(bits / 8);
  const coding = codings[sampleBytes];
  if (!coding) throw new FormatError('unsupported', `its samples have ${bits} bits`);
  const mask = isExtensible ? view.getUint32(20, true) : 0;
  return { coding, sampleRate, channelCount, sampleBytes, speakers: mask || undefined };
}

/** A `smpl` chunk's loop names its last sample, not the one after. */
function readLoop(chunk: Uint8Array, warnings: string[]): Loop | undefined {
  const view = viewOf(chunk);
  const count = chunk.length >= 32 ? view.getUint32(28, true) : 0;
  if (count === 0) return undefined;
  if (chunk.length < 52) {
    warnings.push('its loop is cut off, and was left out');
    return undefined;
  }
  if (count > 1) warnings.push(`it has ${count} loops, and only the first is used`);
  if (view.getUint32(40, true) !== 0) warnings.push('its loop will play forwards only');
  return { start: view.getUint32(44, true), end: view.getUint32(48, true) + 1 };
}
