import { join } from 'node:path';
import { LRUCache } from 'lru-cache';
import type { BuiltInOrder, OrderSource } from '#shared/contract/font.ts';
import type { LetterOrder } from '../../workers/fonts/lists/letter-order.ts';
import { naming } from '../failures.ts';
import { readBytes, readShared, stampOf } from '../files.ts';
import { ordersFolder } from '../locations.ts';

export interface NamedBytes {
  /** What messages call the file. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Turns a recipe's files into bytes. Glyphs are remembered for as long as it gives the same object. */
export type ReadFile<File> = (file: File) => Promise<NamedBytes>;

const MOST_BYTES = 128 << 20;
/** These are large, and every thread that draws needs the whole file. */
const OUTLINE_NAME = /\.[ot]t[fc]$/i;

/** Reads paths, and gives the same bytes until a file changes. */
export function pathReader(): ReadFile<string> {
  const known = new LRUCache<string, Uint8Array>({
    maxSize: MOST_BYTES,
    sizeCalculation: (bytes) => bytes.length + 1,
  });
  return async (path) => {
    const key = `${await stampOf(path)} ${path}`;
    const bytes =
      known.get(key) ?? (await (OUTLINE_NAME.test(path) ? readShared : readBytes)(path));
    known.set(key, bytes);
    return { name: path, bytes };
  };
}

export const builtInOrderPath = (name: BuiltInOrder): string => join(ordersFolder, `${name}.xlor`);

export async function loadOrder<File>(
  source: OrderSource<File>,
  read: ReadFile<File>,
): Promise<LetterOrder> {
  const { name, bytes } =
    'file' in source
      ? await read(source.file)
      : { name: source.builtIn, bytes: await readBytes(builtInOrderPath(source.builtIn)) };
  const { readLetterOrder } = await import('../../workers/fonts/lists/xml-lists.ts');
  return naming(name, () => readLetterOrder(bytes));
}
