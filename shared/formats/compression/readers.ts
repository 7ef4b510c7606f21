import { LONG_SIZE, type LongHeader } from './header.ts';
import type { CompressionMethod } from './methods.ts';
import { TARGET_ABILITIES, type CompressionTarget } from './targets.ts';

export type StreamMethod = CompressionMethod | 'stored';

/** The targets that are a console's own routines. Diorama reads every stream. */
export type Reader = Exclude<CompressionTarget, 'any'>;

const READER_NAMES: Readonly<Record<Reader, string>> = { libctru: 'libctru', bios: 'BIOS' };

/** A difference filter saves nothing by itself: it prepares data for another method. */
export function isFilter(method: string): method is 'diff8' | 'diff16' {
  return method === 'diff8' || method === 'diff16';
}

export function readsMethod(target: CompressionTarget, method: StreamMethod): boolean {
  if (target === 'any') return true;
  if (isFilter(method)) return target === 'bios';
  const { methods, readsStored } = TARGET_ABILITIES[target];
  return method === 'stored' ? readsStored : methods.some((each) => each === method);
}

/** Which routines unpack a stream of `size` bytes, whose header has the form `long` if it must. */
export function readersOf(method: StreamMethod, size: number, long: LongHeader): Reader[] {
  const readsSize = (reader: Reader) =>
    size < LONG_SIZE || TARGET_ABILITIES[reader].longHeader === long;
  return (Object.keys(READER_NAMES) as Reader[]).filter(
    (reader) => readsMethod(reader, method) && readsSize(reader),
  );
}

export function readerNames(readers: readonly Reader[]): string {
  return readers.map((reader) => READER_NAMES[reader]).join(', ') || 'Diorama only';
}
