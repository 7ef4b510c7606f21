import { FormatError } from '#shared/formats/errors.ts';
import { signatureOf } from './identify.ts';

/** Gives fewer bytes than were asked for where the file ends. */
export type ReadBytes = (offset: number, length: number) => Promise<Uint8Array>;

/** One face's tables, by tag. */
export type Tables = ReadonlyMap<string, Uint8Array>;

export interface TablePlace {
  readonly offset: number;
  readonly length: number;
}

const HEADER_BYTES = 12;
const ENTRY_BYTES = 16;
const MOST_FACES = 1024;

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export const readerOf =
  (bytes: Uint8Array): ReadBytes =>
  (offset, length) =>
    Promise.resolve(bytes.subarray(offset, offset + length));

export const damagedTable = (tag: string, cause?: unknown): FormatError =>
  new FormatError('corrupt', `its "${tag.trim()}" table is damaged`, { cause });

/** Reads a table that must be there. Running off its end is damage. */
export function parseTable<Value>(
  tables: Tables,
  tag: string,
  parse: (view: DataView) => Value,
): Value {
  const bytes = tables.get(tag);
  if (!bytes) throw new FormatError('corrupt', `it has no "${tag.trim()}" table`);
  try {
    return parse(viewOf(bytes));
  } catch (error) {
    throw error instanceof RangeError ? damagedTable(tag, error) : error;
  }
}

async function readWhole(read: ReadBytes, offset: number, length: number, what: string) {
  const bytes = await read(offset, length);
  if (bytes.length < length) throw new FormatError('truncated', `it ends before ${what} does`);
  return bytes;
}

async function readDirectory(read: ReadBytes, start: number): Promise<Map<string, TablePlace>> {
  const what = 'its list of tables';
  const count = viewOf(await readWhole(read, start, HEADER_BYTES, what)).getUint16(4);
  const entries = await readWhole(read, start + HEADER_BYTES, count * ENTRY_BYTES, what);
  const view = viewOf(entries);
  const places = new Map<string, TablePlace>();
  for (let at = 0; at < entries.length; at += ENTRY_BYTES) {
    const place = { offset: view.getUint32(at + 8), length: view.getUint32(at + 12) };
    if (place.length > 0) places.set(signatureOf(entries.subarray(at)), place);
  }
  return places;
}

/** Where each face's tables lie: one face for a TTF or OTF, several for a collection. */
export async function readDirectories(read: ReadBytes): Promise<Map<string, TablePlace>[]> {
  const header = await readWhole(read, 0, HEADER_BYTES, 'its header');
  if (signatureOf(header) !== 'ttcf') return [await readDirectory(read, 0)];
  const count = viewOf(header).getUint32(8);
  if (count === 0 || count > MOST_FACES) {
    throw new FormatError('corrupt', `it claims to be a collection of ${count} fonts`);
  }
  const starts = viewOf(await readWhole(read, HEADER_BYTES, count * 4, 'its list of faces'));
  return Promise.all(
    Array.from({ length: count }, (_, face) => readDirectory(read, starts.getUint32(face * 4))),
  );
}

/** Those of `tags` that the face has. */
export async function readTables(
  read: ReadBytes,
  places: ReadonlyMap<string, TablePlace>,
  tags: readonly string[],
): Promise<Map<string, Uint8Array>> {
  const tables = new Map<string, Uint8Array>();
  for (const tag of tags) {
    const place = places.get(tag);
    if (!place) continue;
    tables.set(tag, await readWhole(read, place.offset, place.length, `its "${tag.trim()}" table`));
  }
  return tables;
}

const padded = (length: number) => Math.ceil(length / 4) * 4;

/** A font of one face. It has no checksums, which FreeType does not read. */
export function writeSfnt(
  tables: Tables,
  allocate = (length: number): Uint8Array => new Uint8Array(length),
): Uint8Array {
  const sorted = [...tables].sort(([a], [b]) => (a < b ? -1 : 1));
  let offset = HEADER_BYTES + sorted.length * ENTRY_BYTES;
  const bytes = allocate(sorted.reduce((sum, [, table]) => sum + padded(table.length), offset));
  const view = viewOf(bytes);
  const isCff = tables.has('CFF ') || tables.has('CFF2');
  bytes.set(Buffer.from(isCff ? 'OTTO' : '\0\x01\0\0', 'latin1'));
  view.setUint16(4, sorted.length);
  for (const [index, [tag, table]] of sorted.entries()) {
    const entry = HEADER_BYTES + index * ENTRY_BYTES;
    bytes.set(Buffer.from(tag, 'latin1'), entry);
    view.setUint32(entry + 8, offset);
    view.setUint32(entry + 12, table.length);
    bytes.set(table, offset);
    offset += padded(table.length);
  }
  return bytes;
}
