import { setImmediate as nextTurn } from 'node:timers/promises';
import type { TextureData, TextureFormat } from '#shared/formats/package/scene-data.ts';
import { etc1Bands, type Band } from '#shared/formats/texture/bands.ts';
import { blankTexture, encodeTexture, type EncodeOptions } from '#shared/formats/texture/encode.ts';
import { encodeEtc1 } from '#shared/formats/texture/etc1/encode.ts';
import { isEtc1 } from '#shared/formats/texture/texel-formats.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import type { Converter } from '../converter.ts';
import { inParallel, stage, type Task } from '../task.ts';

type Workers = Pick<Converter, 'run'>;

/** Up to this size, the other formats take less time than a thread does to start. */
const QUICK_PIXELS = 512 * 512;
const BAND_PIXELS = 8192;
/** Starting the pool and its threads costs about half as much CPU time as this. */
const WORTH_STARTING_THREADS = 500;

const pixelsOf = ({ width, height }: Picture) => width * height;

/**
 * The same bytes as `encodeTexture`. ETC1 that would take more than `patience` milliseconds is shared
 * among workers; quick work starts none.
 */
export async function encodeLevels(
  converter: Workers,
  name: string,
  format: TextureFormat,
  levels: readonly Picture[],
  { dither, quality }: EncodeOptions,
  task: Task,
  patience = WORTH_STARTING_THREADS,
): Promise<TextureData> {
  task.signal.throwIfAborted();
  const options = { dither, quality };
  const texture = blankTexture(name, format, levels);
  if (!isEtc1(format)) {
    return texture.width * texture.height <= QUICK_PIXELS
      ? encodeTexture(name, format, levels, options)
      : converter.run(name, 'encodeTexture', { name, format, levels, options }, task);
  }
  const bands = etc1Bands(levels, format, options, BAND_PIXELS);
  const first = await encodeWhileQuick(bands, task, patience);
  const rest = await inParallel(
    stage(task, first.length / bands.length, 1),
    bands.slice(first.length),
    (band, part) => converter.run(name, 'encodeBand', band, part),
    pixelsOf,
  );
  texture.texels.set(Buffer.concat([...first, ...rest]));
  return texture;
}

/** ETC1's cost depends on the picture, so this thread starts, and stops once the rest looks slow. */
async function encodeWhileQuick(
  bands: readonly Band[],
  task: Task,
  patience: number,
): Promise<Uint8Array[]> {
  const done: Uint8Array[] = [];
  let spent = 0;
  for (const band of bands) {
    spent += millisecondsOf(() => done.push(encodeEtc1(band, band)));
    task.report(done.length / bands.length);
    await nextTurn();
    task.signal.throwIfAborted();
    const toCome = (spent / done.length) * (bands.length - done.length);
    // The first bands run before the kernel is optimised, so they alone would mislead.
    if (spent >= patience / 4 && toCome >= patience) break;
  }
  return done;
}

/** Elapsed time includes waiting for a core, and CPU time includes other threads. */
function millisecondsOf(work: () => unknown): number {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  work();
  const { user, system } = process.cpuUsage(usage);
  return Math.min(performance.now() - start, (user + system) / 1000);
}
