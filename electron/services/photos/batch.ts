import type { PhotoConversion, PhotoFormat, PhotoOptions } from '#shared/contract/photo.ts';
import { sizeText } from '#shared/formats/photo/pixels.ts';
import type { Exif, Eye, PhotoDescription } from '#shared/formats/photo/description.ts';
import { extractEye, pictureOf, readPhoto } from '#shared/formats/photo/read.ts';
import { isPhoto } from '#shared/formats/photo/segments.ts';
import { isImageId, LIMITS } from '#shared/formats/photo/write.ts';
import type { EyeSource, PhotoJob } from '../../workers/photo/encode.ts';
import type { Converter } from '../converter.ts';
import { badFile, naming } from '../failures.ts';
import { readBytes } from '../files.ts';
import { realPathOf } from '../paths.ts';
import { stage, type Task } from '../task.ts';
import { writeConverted, writeOutput, writePhoto } from './write.ts';

export interface PhotoFilesJob {
  /** One file, or the left and right pictures of an MPO. */
  readonly files: readonly string[];
  readonly output: string;
  readonly type: PhotoFormat | 'texels';
  readonly conversion: PhotoConversion;
  /** Holds only what the user gave. */
  readonly options: PhotoOptions;
}

export interface PhotoOutcome {
  readonly quality?: number;
  readonly warnings: readonly string[];
}

interface Input {
  readonly file: string;
  readonly bytes: Uint8Array;
  /** Only a JPEG or an MPO has any. */
  readonly photo?: PhotoDescription;
}

/** Joins, splits or converts photos. A JPEG is re-encoded only when the result needs it. */
export async function convertPhotoFiles(
  converter: Converter,
  job: PhotoFilesJob,
  task: Task,
): Promise<PhotoOutcome> {
  const { output, type, conversion, options } = job;
  const inputs = await Promise.all(job.files.map((file) => readInput(file, output)));
  const first = inputs[0]!;
  const warnings = inputs.flatMap(({ file, photo }) =>
    (photo?.warnings ?? []).map((text) => `${file}: ${text}`),
  );
  const [reading, writing] = [stage(task, 0, 0.3), stage(task, 0.3, 1)];

  if (type === 'png' || type === 'texels') {
    const converted = await converter.run(
      first.file,
      'convertPhoto',
      { bytes: first.bytes, conversion },
      reading,
    );
    await writeConverted(converter, converted, { file: output, type }, writing);
    return { warnings };
  }

  const isPlain = isWhole(conversion) && !conversion.maxSize && Object.keys(options).length === 0;
  if (type === 'jpeg' && first.photo && isPlain) {
    const jpeg = await naming(first.file, () => extractEye(first.bytes, conversion.eye));
    await writeOutput(output, jpeg, writing);
    const problems = readPhoto(jpeg).deviceProblems.map((problem) => `${output}: ${problem}`);
    return { warnings: [...warnings, ...problems] };
  }

  const views = type === 'mpo' ? viewsOfPair(inputs) : [{ input: first, eye: conversion.eye }];
  const sources = await Promise.all(
    views.map(({ input, eye }) => loadEye(converter, input, { ...conversion, eye }, reading)),
  );
  const [left, right] = sources.map(({ picture }) => sizeText(picture));
  if (right !== undefined && right !== left) {
    throw badFile(
      inputs.at(-1)!.file,
      `the right picture is ${right} and the left is ${left}, but both eyes need one size`,
    );
  }
  const eyes = sources.map(({ picture, jpeg }) => ({ picture, jpeg }));
  const photo = { format: type, eyes, options: { ...sources[0]!.inherited, ...options } };
  return { quality: (await writePhoto(converter, photo, output, writing)).quality, warnings };
}

const isWhole = ({ source, shrink }: PhotoConversion) => source === 'main' && shrink === 0;

async function readInput(file: string, output: string): Promise<Input> {
  const bytes = await readBytes(file);
  if ((await realPathOf(file)) === (await realPathOf(output))) {
    throw badFile(output, 'it is one of the files being read, so choose another name');
  }
  return {
    file,
    bytes,
    photo: isPhoto(bytes) ? await naming(file, () => readPhoto(bytes)) : undefined,
  };
}

/** One file gives both of its eyes. Of two, the second gives its right eye if it has one. */
function viewsOfPair([first, second]: readonly Input[]): { input: Input; eye: Eye }[] {
  const isFlat = second !== undefined && second.photo?.eyes.right === undefined;
  return [
    { input: first!, eye: 'left' },
    { input: second ?? first!, eye: isFlat ? 'left' : 'right' },
  ];
}

async function loadEye(
  converter: Converter,
  { file, bytes, photo }: Input,
  conversion: PhotoConversion,
  task: Task,
): Promise<EyeSource & { inherited?: PhotoJob['options'] }> {
  const picture = await converter.run(file, 'decodePhoto', { bytes, selection: conversion }, task);
  if (!photo) return { picture };
  const { deviceProblems, exif = {}, width } = pictureOf(photo, conversion.eye);
  const mayKeep =
    isWhole(conversion) && deviceProblems.length === 0 && (exif.orientation ?? 1) === 1;
  const jpeg = mayKeep ? extractEye(bytes, conversion.eye) : undefined;
  return { picture, jpeg, inherited: inheritedFrom(exif, picture.width / width) };
}

/** What a new file keeps of its source's Exif data. Parallax is in pixels, so it scales. */
function inheritedFrom({ date, imageId, gps, parallax }: Exif, scale: number): PhotoJob['options'] {
  return {
    date,
    imageId: isImageId(imageId ?? '') ? imageId : undefined,
    gps: Math.abs(gps?.altitude ?? 0) <= LIMITS.altitude ? gps : undefined,
    cameraControls: parallax !== undefined,
    parallax: parallax && parallax * scale,
  };
}
