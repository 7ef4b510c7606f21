import { byteCount, viewOf } from '../../bytes.ts';
import { FormatError } from '../../errors.ts';
import { crc32 } from '../../package/crc32.ts';
import type { AddressPlace } from './buffer.ts';
import { ALIGNMENT } from './checks.ts';
import { END, isEnd, readWrites } from './command.ts';
import type { ListContents } from './list.ts';
import { mismatchOf } from './range.ts';
import { readRequest, requestWords } from './request-words.ts';
import { isRun } from './requests.ts';

/** "DCMD". */
const MAGIC = 0x444d_4344;
const VERSION = 1;
/** Keeps the commands, which come next, on the GPU's 16-byte grid. */
const HEADER_BYTES = 32;
const CHECKSUM_AT = 12;
const CHECKED_FROM = 16;

export const COMMAND_LIST_EXTENSION = 'dcmd';

/** Whether the bytes begin as an exported command list does. */
export const isCommandList = (bytes: Uint8Array): boolean =>
  bytes.length >= 4 && viewOf(bytes).getUint32(0, true) === MAGIC;

export function writeExported({ bytes: commands, places, requests }: ListContents): Uint8Array {
  const tail = [
    ...places.flatMap(({ offset, texture, start, bits }) => [offset, texture, start, bits]),
    ...requests.flatMap(requestWords),
  ];
  const tailAt = HEADER_BYTES + commands.length;
  const bytes = new Uint8Array(tailAt + 4 * tail.length);
  const view = viewOf(bytes);
  const put = (at: number, words: readonly number[]) =>
    words.forEach((word, index) => view.setUint32(at + 4 * index, word, true));
  put(0, [MAGIC, VERSION, bytes.length, 0, commands.length, places.length, requests.length]);
  bytes.set(commands, HEADER_BYTES);
  put(tailAt, tail);
  put(CHECKSUM_AT, [crc32(bytes.subarray(CHECKED_FROM))]);
  return bytes;
}

/**
 * Bytes after the length that the header gives are ignored, as a destination may have spare room.
 *
 * @throws FormatError
 */
export function readExported(given: Uint8Array): ListContents {
  const bytes = checkedBytes(given);
  const view = viewOf(bytes);
  let at = CHECKED_FROM;
  const next = () => {
    if (at + 4 > bytes.length) throw corrupt('it counts more than it holds');
    return view.getUint32((at += 4) - 4, true);
  };
  const repeat = <Item>(count: number, read: () => Item) => {
    const items: Item[] = [];
    while (items.length < count) items.push(read());
    return items;
  };

  const [size, placeCount, requestCount] = [next(), next(), next()];
  if (requestCount === 0) throw corrupt('it has no requests');
  at = HEADER_BYTES + size;
  const contents = {
    bytes: bytes.subarray(HEADER_BYTES, at),
    places: repeat(placeCount, () => ({
      offset: next(),
      texture: next(),
      start: next(),
      bits: next(),
    })),
    requests: repeat(requestCount, () => readRequest(next)),
  };
  if (at < bytes.length) throw corrupt(`it has ${byteCount(bytes.length - at)} after its requests`);
  checkCommands(contents);
  return contents;
}

const corrupt = (message: string) => new FormatError('corrupt', message);

function checkedBytes(bytes: Uint8Array): Uint8Array {
  if (!isCommandList(bytes)) throw new FormatError('wrong-type', 'it is not a command list');
  if (bytes.length < HEADER_BYTES) throw new FormatError('truncated', 'it ends inside its header');
  const view = viewOf(bytes);
  const [version, length] = [view.getUint32(4, true), view.getUint32(8, true)];
  if (version !== VERSION) {
    const message = `it is a command list of version ${version}, and this release reads version ${VERSION}`;
    throw new FormatError('unsupported', message);
  }
  if (length > bytes.length) {
    throw new FormatError('truncated', `it ends ${byteCount(length - bytes.length)} early`);
  }
  const sum = crc32(bytes.subarray(CHECKED_FROM, length));
  if (length < HEADER_BYTES || sum !== view.getUint32(CHECKSUM_AT, true)) {
    throw corrupt('it is damaged: its checksum does not match');
  }
  return bytes.subarray(0, length);
}

/** A run with no end would hang the GPU, and an address in a header would send it astray. */
function checkCommands({ bytes, places, requests }: ListContents): void {
  const runs = requests.filter(isRun);
  const mismatch = mismatchOf({ offset: 0, size: bytes.length }, runs);
  if (mismatch) throw corrupt(mismatch);

  const writes = new Map(readWrites(bytes).map((write) => [write.offset, write]));
  const isBetween = (at: number) => at === bytes.length || writes.get(at)?.command === at;
  for (const { offset, size } of runs) {
    const last = writes.get(offset + size - ALIGNMENT);
    const isOnGrid = size > 0 && offset % END.alignment === 0 && size % END.alignment === 0;
    if (isOnGrid && isBetween(offset) && isBetween(offset + size) && last && isEnd(last)) continue;
    throw corrupt(
      `the request that runs ${byteCount(size)} at offset ${offset} does not end properly`,
    );
  }
  const isSound = ({ offset, start, bits }: AddressPlace) => {
    const write = writes.get(offset);
    return write && !isEnd(write) && start % ALIGNMENT === 0 && bits >= 1 && bits <= 32;
  };
  const stray = places.find((place) => !isSound(place));
  if (stray) throw corrupt(`the texture address at offset ${stray.offset} cannot be filled in`);
}
