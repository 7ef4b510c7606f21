import type { DecodedSound } from '#shared/contract/sound.ts';
import { FormatError } from '#shared/formats/errors.ts';
import { commentedLoop } from './comments.ts';
import { oggStreams, type OggPage, type OggStream } from './ogg-pages.ts';
import type { PacketCodec } from './packet-codec.ts';
import { hasAt } from './text.ts';
import { lossWarnings, seconds, Track, type Report } from './track.ts';

interface Mapping {
  readonly signature: string;
  readonly isHeader: (packet: Uint8Array, index: number) => boolean;
  readonly open: (headers: readonly Uint8Array[]) => Promise<PacketCodec>;
}

const MAPPINGS: readonly Mapping[] = [
  {
    signature: '\x01vorbis',
    isHeader: (_, index) => index < 3,
    open: async (headers) => (await import('./vorbis.ts')).openVorbis(headers),
  },
  {
    signature: 'OpusHead',
    isHeader: (_, index) => index < 2,
    open: async (headers) => (await import('./opus.ts')).openOpus(headers),
  },
  {
    signature: '\x7fFLAC',
    isHeader: (packet) => packet[0] !== 0xff,
    open: async (headers) => (await import('./flac.ts')).openOggFlac(headers),
  },
];

const OTHER_CODECS = { Speex: 'Speex', '\x80theora': 'Theora video' };

const startsWith = ({ pages }: OggStream, signature: string) =>
  hasAt(pages[0]!.packets[0] ?? new Uint8Array(), 0, signature);

/** Of streams that play together it takes the first sound. Those that follow it are joined on. */
export async function decodeOgg(bytes: Uint8Array, report: Report): Promise<DecodedSound> {
  const streams = oggStreams(bytes);
  const warnings = new Set<string>();
  let sound: { codec: PacketCodec; track: Track } | undefined;
  let read = 0;
  for (const stream of streams) {
    const mapping = MAPPINGS.find(({ signature }) => startsWith(stream, signature));
    if (!mapping || stream.start < read) continue;
    const link = await decodeStream(stream, mapping, (end) => report(end / bytes.length));
    const { sampleRate, channelCount } = link.codec;
    sound ??= { codec: link.codec, track: new Track(sampleRate, channelCount) };
    if (sampleRate !== sound.track.sampleRate || channelCount !== sound.track.channelCount) {
      warnings.add('it goes on at another rate or channel count, and that part was left out');
      break;
    }
    sound.track.append(link.channels);
    for (const warning of link.warnings) warnings.add(warning);
    read = stream.pages.at(-1)!.end;
  }
  if (!sound) throw noSoundError(streams);

  const { codec, depth, sampleRate, speakers, comments } = sound.codec;
  const loop = commentedLoop(comments, sampleRate, sound.track.length);
  const channels = sound.track.channels();
  const facts = { format: 'Ogg', codec, depth, sampleRate, speakers };
  return { ...facts, channels, loop, warnings: [...warnings] };
}

function noSoundError(streams: readonly OggStream[]): FormatError {
  if (streams.length === 0) {
    return new FormatError('corrupt', 'its first page is cut short or damaged');
  }
  const [, name = 'an unknown codec'] =
    Object.entries(OTHER_CODECS).find(([mark]) => streams.some((each) => startsWith(each, mark))) ??
    [];
  return new FormatError('unsupported', `it holds ${name}, not Vorbis, Opus or FLAC`);
}

function splitHeaders(all: readonly OggPage[], { isHeader }: Mapping) {
  const headers: Uint8Array[] = [];
  for (const [index, page] of all.entries()) {
    for (const [place, packet] of page.packets.entries()) {
      if (!isHeader(packet, headers.length)) {
        const first = { ...page, packets: page.packets.slice(place) };
        return { headers, pages: [first, ...all.slice(index + 1)] };
      }
      if (page.followsGap) throw new FormatError('corrupt', 'its headers are damaged');
      headers.push(packet);
    }
  }
  if (all.at(-1)!.isLast) return { headers, pages: [] };
  throw new FormatError('truncated', 'it is cut short or damaged: it ends before any sound');
}

async function decodeStream(stream: OggStream, mapping: Mapping, reach: (end: number) => void) {
  const { headers, pages } = splitHeaders(stream.pages, mapping);
  const codec = await mapping.open(headers);
  const track = new Track(codec.sampleRate, codec.channelCount);
  /** The granule position of the first sample decoded. A recording may join a stream late. */
  let origin: number | undefined;
  let hasGap = false;
  try {
    for (const { packets, granule, followsGap, isLast, end } of pages) {
      hasGap ||= followsGap;
      if (packets.length === 0) continue;
      const channels = await codec.decode(packets, hasGap);
      const start = granule - (channels?.[0]?.length ?? 0);
      hasGap ||= !channels;
      // The last page's position cuts the end, and says nothing of the start.
      origin ??= hasGap || (isLast && start < 0) ? 0 : start;
      if (hasGap) track.skipTo(start - origin);
      hasGap = !channels;
      if (channels) track.append(channels);
      reach(end);
    }
  } finally {
    codec.free();
  }

  origin ??= 0;
  const { length, lost, sampleRate } = track;
  const warnings = lossWarnings('corrupt', length - lost, length, sampleRate);
  const last = stream.pages.at(-1)!;
  if (!last.isLast) warnings.push(`it is cut short, after ${seconds(length, sampleRate)}`);
  const from = Math.max(-origin, codec.delay ?? 0);
  const to = last.isLast && last.granule > 0 ? last.granule - origin : length;
  return { codec, channels: track.channels(from, to), warnings };
}
