import { FLACDecoder } from '@wasm-audio-decoders/flac';
import type { DecodedSound, SampleDepth } from '#shared/contract/sound.ts';
import { viewOf } from '#shared/formats/bytes.ts';
import { FormatError } from '#shared/formats/errors.ts';
import { commentedLoop, readComments, type Comments } from './comments.ts';
import { DEPTH_CODES, flacFrames, selfContained } from './flac-frames.ts';
import { afterId3 } from './id3.ts';
import { attempt } from './library.ts';
import type { PacketCodec } from './packet-codec.ts';
import { checkShape, lossWarnings, Track, type Report } from './track.ts';

const COMMENT_BLOCK = 4;
const INFO_BYTES = 34;

export async function decodeFlac(bytes: Uint8Array, report: Report): Promise<DecodedSound> {
  const { blocks, end } = readBlocks(bytes, afterId3(bytes) + 4);
  const info = readInfo(blocks[0]!);
  const { sampleRate, channelCount, blockSize, length } = info;
  checkShape(sampleRate, channelCount, length);
  const { codec, depth, comments, speakers, decode, free } = await openCodec(info, blocks);
  const track = new Track(sampleRate, channelCount);
  let origin = 0;
  let read = end;
  try {
    for (const frame of flacFrames(bytes, end, blockSize)) {
      // An excerpt that was not encoded again keeps the numbers of its frames.
      if (frame.start === end) origin = frame.position;
      const followsGap = frame.start > read;
      const channels = await decode([frame.bytes], followsGap);
      if (!channels) continue;
      if (followsGap) track.skipTo(frame.position - origin);
      track.append(channels);
      read = frame.start + frame.bytes.length;
      report(read / bytes.length);
    }
  } finally {
    free();
  }

  if (read === end && end < bytes.length) {
    throw new FormatError('corrupt', 'it is cut short or damaged: none of its frames is whole');
  }
  const whole = Math.max(length, track.length);
  const fault = track.lost > 0 ? 'corrupt' : 'truncated';
  const warnings = lossWarnings(fault, track.length - track.lost, whole, sampleRate);
  if (length === 0 && bytes[read] === 0xff) warnings.push('it is cut short, in mid-frame');
  const loop = commentedLoop(comments, sampleRate, track.length);
  const channels = track.channels();
  return { format: 'FLAC', codec, depth, sampleRate, channels, speakers, loop, warnings };
}

/** In Ogg, the first packet ends in the stream's description, and each next header is a block. */
export function openOggFlac([first, ...blocks]: readonly Uint8Array[]): Promise<PacketCodec> {
  return openCodec(readInfo(first!.subarray(13)), blocks);
}

/** Each block with its four bytes of header. */
function readBlocks(bytes: Uint8Array, start: number) {
  const blocks: Uint8Array[] = [];
  for (let at = start; at + 4 <= bytes.length;) {
    const end = at + 4 + (viewOf(bytes).getUint32(at) & 0xffffff);
    if (end > bytes.length) break;
    blocks.push(bytes.subarray(at, end));
    if (bytes[at]! & 0x80) return { blocks, end };
    at = end;
  }
  throw new FormatError('truncated', 'it is cut short or damaged: it ends within its headers');
}

function readInfo(block: Uint8Array) {
  if (block.length < 4 + INFO_BYTES || (block[0]! & 0x7f) !== 0) {
    throw new FormatError('corrupt', 'it does not start with a STREAMINFO block');
  }
  const view = viewOf(block);
  const packed = view.getUint32(14);
  return {
    blockSize: view.getUint16(6),
    sampleRate: packed >>> 12,
    channelCount: ((packed >> 9) & 7) + 1,
    bits: ((packed >> 4) & 31) + 1,
    /** 0 if the encoder did not know. */
    length: (packed & 15) * 2 ** 32 + view.getUint32(18),
  };
}

async function openCodec(
  { sampleRate, channelCount, bits }: ReturnType<typeof readInfo>,
  blocks: readonly Uint8Array[],
): Promise<PacketCodec> {
  if (!(bits in DEPTH_CODES)) {
    throw new FormatError('unsupported', `its samples have ${bits} bits, not 8, 16, 24 or 32`);
  }
  const block = blocks.find((each) => (each[0]! & 0x7f) === COMMENT_BLOCK);
  const comments: Comments = block ? readComments(block.subarray(4)) : new Map();
  const decoder = new FLACDecoder();
  await decoder.ready;
  return {
    codec: `${bits}-bit FLAC`,
    depth: (Math.ceil(bits / 8) * 8) as SampleDepth,
    sampleRate,
    channelCount,
    comments,
    speakers: Number(comments.get('WAVEFORMATEXTENSIBLECHANNELMASK')) || undefined,
    async decode(packets, followsGap) {
      // The library would refuse a frame whose number is not the next.
      if (followsGap) await decoder.reset();
      const channels = await attempt(() =>
        decoder.decodeFrames(packets.map((frame) => selfContained(frame, bits))),
      );
      if (channels?.length !== channelCount) return null;
      // The library divides by the largest sample, and we by one more.
      const scale = 2 ** (bits - 1);
      for (const channel of channels) {
        for (let at = 0; at < channel.length; at++) {
          channel[at] = Math.round(channel[at]! * (scale - 1)) / scale;
        }
      }
      return channels;
    },
    free: () => decoder.free(),
  };
}
