import type { Converter } from '../../services/converter.ts';
import type { JobInput, JobName } from '../../workers/jobs.ts';
import { runHere, SMALL_BYTES } from '../../services/run-here.ts';

export type Workers = Pick<Converter, 'run'>;

const QUICK_PIXELS = 1024 * 1024;
const QUICK_FILE_BYTES = 1 << 22;

const sum = (counts: readonly number[]) => counts.reduce((total, count) => total + count, 0);

/** Whether a job is over before a user would reach for Ctrl+C. */
const IS_QUICK: { [Name in JobName]?: (input: JobInput<Name>) => boolean } = {
  decodePicture: ({ bytes }) => bytes.length <= QUICK_FILE_BYTES,
  prepareSheet: ({ pictures }) =>
    sum(pictures.map(({ picture }) => picture.width * picture.height)) <= QUICK_PIXELS,
  encodeTexture: () => true,
  writeT3x: ({ t3x, compress }) =>
    compress === 'none' || sum(t3x.faces.map(({ texels }) => texels.length)) <= SMALL_BYTES,
};

/** Quick jobs run on this thread, so that most textures load no pool and start no worker. */
export async function withWorkers<Value>(
  work: (workers: Workers) => Promise<Value>,
): Promise<Value> {
  let pool: Promise<Converter> | undefined;
  const run: Workers['run'] = (file, name, input, task) => {
    if (IS_QUICK[name]?.(input)) return runHere(file, name, input, task);
    pool ??= import('../../services/converter.ts').then(({ Converter }) => new Converter());
    return pool.then((converter) => converter.run(file, name, input, task));
  };
  try {
    return await work({ run });
  } finally {
    await (await pool)?.dispose();
  }
}
