import { OpusDecoder } from 'opus-decoder';
import { viewOf } from '#shared/formats/bytes.ts';
import { FormatError } from '#shared/formats/errors.ts';
import { readComments } from './comments.ts';
import { amplified } from './gain.ts';
import { attempt } from './library.ts';
import { inWavOrder, type PacketCodec } from './packet-codec.ts';
import { checkShape } from './track.ts';

const SAMPLE_RATE = 48_000;
const SURROUND_FAMILY = 1;

export async function openOpus(headers: readonly Uint8Array[]): Promise<PacketCodec> {
  const [head, tags] = headers as [Uint8Array, Uint8Array?];
  const [channelCount, family] = [head[9] ?? 0, head[18]];
  const isWhole = family === 0 ? channelCount <= 2 : head.length >= 21 + channelCount;
  if (!isWhole || !tags) {
    throw new FormatError('corrupt', 'its Opus headers are cut short or damaged');
  }
  checkShape(SAMPLE_RATE, channelCount);
  const mapping = family !== 0 && {
    streamCount: head[19],
    coupledStreamCount: head[20],
    channelMappingTable: [...head.subarray(21, 21 + channelCount)],
  };
  const decoder = new OpusDecoder({ channels: channelCount, ...mapping });
  await decoder.ready;
  const view = viewOf(head);
  const decibels = view.getInt16(16, true) / 256;
  return {
    codec: 'Opus',
    depth: 16,
    sampleRate: SAMPLE_RATE,
    channelCount,
    comments: readComments(tags.subarray(8)),
    delay: view.getUint16(10, true),
    async decode(packets) {
      const channels = await attempt(() => decoder.decodeFrames([...packets]));
      if (!channels) return null;
      return amplified(family === SURROUND_FAMILY ? inWavOrder(channels) : channels, decibels);
    },
    free: () => decoder.free(),
  };
}
