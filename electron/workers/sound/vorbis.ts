import { OggVorbisDecoder } from '@wasm-audio-decoders/ogg-vorbis';
import { viewOf } from '#shared/formats/bytes.ts';
import { FormatError } from '#shared/formats/errors.ts';
import { readComments } from './comments.ts';
import { attempt } from './library.ts';
import { inWavOrder, type PacketCodec } from './packet-codec.ts';

type LibraryPage = Parameters<OggVorbisDecoder['decodeOggPages']>[0][number];

const IDENTIFICATION_BYTES = 30;

export async function openVorbis(headers: readonly Uint8Array[]): Promise<PacketCodec> {
  const [identification, comments, vorbisSetup] = headers;
  if (identification!.length < IDENTIFICATION_BYTES || !comments || vorbisSetup?.[0] !== 5) {
    throw new FormatError('corrupt', 'its Vorbis headers are cut short or damaged');
  }
  // The library takes pages from its own parser, and reads only this much of them.
  const pageOf = (data: Uint8Array, packets: readonly Uint8Array[]) => {
    const codecFrames = packets.map((packet) => ({ data: packet, header: { vorbisSetup } }));
    return { data, codecFrames } as unknown as LibraryPage;
  };
  const decoder = new OggVorbisDecoder();
  await decoder.ready;
  const unsent = [pageOf(identification!, [])];
  return {
    codec: 'Vorbis',
    depth: 16,
    sampleRate: viewOf(identification!).getUint32(12, true),
    channelCount: identification![11]!,
    comments: readComments(comments.subarray(7)),
    async decode(packets) {
      const pages = [...unsent.splice(0), pageOf(new Uint8Array(), packets)];
      const channels = await attempt(() => decoder.decodeOggPages(pages));
      return channels && inWavOrder(channels);
    },
    free: () => decoder.free(),
  };
}
