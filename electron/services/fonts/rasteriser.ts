import { randomUUID } from 'node:crypto';
import { availableParallelism } from 'node:os';
import type { FontDescription, RasterOptions } from '#shared/contract/outline-font.ts';
import type { GlyphSet } from '#shared/formats/font/glyphs.ts';
import { unpackGlyphs } from '../../workers/fonts/glyph-batch.ts';
import type { FaceSource } from '../../workers/fonts/open-faces.ts';
import type { Converter } from '../converter.ts';
import { badFile } from '../failures.ts';
import { inParallel, type Task } from '../task.ts';

type Workers = Pick<Converter, 'run'>;

const LARGEST_SIZE = 1024;
/** A thread takes about as long to start and open the font as to draw this many. */
const GLYPHS_WORTH_A_THREAD = 6000;
/** For guessing how many glyphs a file has before it is opened. */
const BYTES_PER_GLYPH = 300;
const MOST_THREADS = 4;

const sharedFiles = new WeakMap<Uint8Array, Omit<FaceSource, 'face'>>();

function share(file: Uint8Array): Omit<FaceSource, 'face'> {
  if (file.buffer instanceof SharedArrayBuffer) return { id: randomUUID(), bytes: file };
  const bytes = new Uint8Array(new SharedArrayBuffer(file.length));
  bytes.set(file);
  return { id: randomUUID(), bytes };
}

function sourceOf(file: Uint8Array, face: number): FaceSource {
  const shared = sharedFiles.get(file) ?? share(file);
  sharedFiles.set(file, shared);
  return { ...shared, face };
}

export function describeFont(
  workers: Workers,
  name: string,
  bytes: Uint8Array,
  face: number,
  task: Task,
): Promise<FontDescription> {
  return workers.run(name, 'describeFont', sourceOf(bytes, face), task);
}

/** A large job is shared among threads, and gives the same glyphs however many there are. */
export async function rasterise(
  workers: Workers,
  name: string,
  bytes: Uint8Array,
  { face = 0, characters: wanted, size, levels, averageWidth, hinted }: RasterOptions,
  task: Task,
): Promise<GlyphSet> {
  for (const pixels of [size, averageWidth ?? size]) {
    if (!(pixels >= 1 && pixels <= LARGEST_SIZE)) {
      throw badFile(name, `it can be drawn at 1 to ${LARGEST_SIZE} pixels, not at ${pixels}`);
    }
  }
  const characters = wanted && Uint32Array.from(wanted);
  const glyphs = Math.min(characters?.length ?? Infinity, bytes.length / BYTES_PER_GLYPH);
  const worthwhile = Math.max(Math.floor(glyphs / GLYPHS_WORTH_A_THREAD), 1);
  const parts = Math.min(worthwhile, availableParallelism(), MOST_THREADS);
  const source = sourceOf(bytes, face);
  const job = { source, style: { size, levels, averageWidth, hinted }, characters, parts };
  const batches = await inParallel(task, [...Array(parts).keys()], (part, share) =>
    workers.run(name, 'rasterise', { ...job, part }, share),
  );
  const { ascent = 0, lineFeed = 0 } = batches[0] ?? {};
  return { glyphs: unpackGlyphs(batches), channels: 1, ascent, lineFeed };
}
