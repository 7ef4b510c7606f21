import { joined, viewOf } from '#shared/formats/bytes.ts';
import { crcOf } from './crc.ts';

export interface OggPage {
  /** The packets that end on this page. */
  readonly packets: readonly Uint8Array[];
  /** The stream's position after them. */
  readonly granule: number;
  readonly followsGap: boolean;
  readonly isLast: boolean;
  /** In the file. */
  readonly end: number;
}

export interface OggStream {
  readonly start: number;
  readonly pages: OggPage[];
}

const HEADER_BYTES = 27;
const FULL_SEGMENT = 255;
const FLAGS = { continued: 1, first: 2, last: 4 };
const crc32 = crcOf(32, 0x04c11db7);

/** The streams whose first page is whole, in order, without the pages that fail their checksums. */
export function oggStreams(bytes: Uint8Array): OggStream[] {
  const streams: OggStream[] = [];
  const open = new Map<number, { pages: OggPage[]; next: number; pending: Uint8Array[] | null }>();
  for (const { start, end, flags, serial, number, granule, sizes } of wholePages(bytes)) {
    if (flags & FLAGS.first) {
      const pages: OggPage[] = [];
      streams.push({ start, pages });
      open.set(serial, { pages, next: number, pending: [] });
    }
    const stream = open.get(serial);
    if (!stream) continue;
    const followsGap = number !== stream.next;
    stream.next = number + 1;
    // Null stands for a packet that has lost its start.
    if (!(flags & FLAGS.continued)) stream.pending = [];
    else if (followsGap) stream.pending = null;

    const packets: Uint8Array[] = [];
    let at = start + HEADER_BYTES + sizes.length;
    for (const size of sizes) {
      stream.pending?.push(bytes.subarray(at, at + size));
      at += size;
      if (size === FULL_SEGMENT) continue;
      const packet = joined(stream.pending ?? []);
      if (packet.length > 0) packets.push(packet);
      stream.pending = [];
    }
    stream.pages.push({ packets, granule, followsGap, isLast: (flags & FLAGS.last) !== 0, end });
  }
  return streams;
}

function* wholePages(bytes: Uint8Array) {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const view = viewOf(bytes);
  const noChecksum = new Uint8Array(4);
  let start = buffer.indexOf('OggS\0');
  while (start >= 0 && start + HEADER_BYTES <= bytes.length) {
    const table = start + HEADER_BYTES;
    const sizes = bytes.subarray(table, table + bytes[table - 1]!);
    const end = sizes.reduce((sum, size) => sum + size, table + sizes.length);
    const before = crc32(noChecksum, crc32(bytes.subarray(start, start + 22)));
    const checksum = crc32(bytes.subarray(start + 26, end), before);
    const isWhole = end <= bytes.length && checksum === view.getUint32(start + 22, true);
    if (isWhole) {
      const granule = Number(view.getBigInt64(start + 6, true));
      const [serial, number] = [view.getUint32(start + 14, true), view.getUint32(start + 18, true)];
      yield { start, end, flags: bytes[start + 5]!, serial, number, granule, sizes };
    }
    start = buffer.indexOf('OggS\0', isWhole ? end : start + 1);
  }
}
