import type { Exported } from '#shared/contract/api.ts';
import type { ExportedPhoto } from '#shared/contract/photo.ts';
import type { PhotoTexels } from '#shared/formats/photo/texels.ts';
import type { PhotoJob } from '../../workers/photo/encode.ts';
import type { Converter } from '../converter.ts';
import { writeFileAtomic } from '../files.ts';
import { refuseSample } from '../projects/sample.ts';
import type { Task } from '../task.ts';

export async function writeOutput(file: string, bytes: Uint8Array, task: Task): Promise<Exported> {
  await refuseSample(file);
  task.signal.throwIfAborted();
  await writeFileAtomic(file, bytes);
  return { file, bytes: bytes.length };
}

/** The menu and the command line both end here, so they write the same bytes. */
export async function writePhoto(
  converter: Converter,
  job: PhotoJob,
  file: string,
  task: Task,
): Promise<ExportedPhoto> {
  const { bytes, quality } = await converter.run(file, 'encodePhoto', job, task);
  return { ...(await writeOutput(file, bytes, task)), quality };
}

export function writeConverted(
  converter: Converter,
  { picture, tiled }: PhotoTexels,
  { file, type }: { file: string; type: 'png' | 'texels' },
  task: Task,
): Promise<Exported> {
  if (type === 'texels') return writeOutput(file, tiled.texels, task);
  return writePhoto(converter, { format: 'png', eyes: [{ picture }], options: {} }, file, task);
}
