import { resize } from '#shared/compile/texture/resize.ts';
import {
  DEFAULT_QUALITY,
  DEFAULT_SAMPLING,
  type PhotoFormat,
  type PhotoOptions,
} from '#shared/contract/photo.ts';
import { byteCount } from '#shared/formats/bytes.ts';
import { FormatError } from '#shared/formats/errors.ts';
import { photoDateOf } from '#shared/formats/photo/date.ts';
import { framed } from '#shared/formats/photo/pixels.ts';
import { writeJpeg, writeMpo, type EncodedEye } from '#shared/formats/photo/write.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import { encodeJpeg, encodePng } from './encoders.ts';

const THUMBNAIL = { width: 160, height: 120 };
/** Keeps even a thumbnail of noise well inside the 64 KB of an Exif segment. */
const BEST_THUMBNAIL_QUALITY = 80;

export interface EyeSource {
  readonly picture: Picture;
  /** The same picture as a JPEG that the device decodes, to be kept unless the options rule it out. */
  readonly jpeg?: Uint8Array;
}

export interface PhotoJob {
  readonly format: PhotoFormat;
  /** Left first. An MPO has two. */
  readonly eyes: readonly EyeSource[];
  readonly options: PhotoOptions & { parallax?: number };
}

export interface EncodedPhoto {
  readonly bytes: Uint8Array;
  /** Absent when no picture was encoded as JPEG. */
  readonly quality?: number;
}

export async function encodePhoto(
  job: PhotoJob,
  report: (share: number) => void,
): Promise<EncodedPhoto> {
  if (job.format === 'png') return { bytes: await encodePng(job.eyes[0]!.picture) };
  const { quality = DEFAULT_QUALITY, maxBytes = Infinity, fit } = job.options;
  const mayKeep = job.options.quality === undefined && job.options.sampling === undefined;
  const write = writerOf(job);

  const first = await write(quality, mayKeep);
  if (first.bytes.length <= maxBytes) return first;
  if (!fit) throw overCap(first, maxBytes, 'Lower the quality, or let it be lowered to fit');

  let best: EncodedPhoto | undefined;
  let last = first;
  for (let [low, high] = [1, quality]; low <= high;) {
    report(1 - Math.log2(high - low + 2) / Math.log2(quality + 2));
    const middle = (low + high) >> 1;
    last = await write(middle, false);
    if (last.bytes.length > maxBytes) high = middle - 1;
    else [best, low] = [last, middle + 1];
  }
  if (best) return best;
  throw overCap(last, maxBytes, 'Raise the cap, or make the picture smaller');
}

function overCap({ bytes, quality }: EncodedPhoto, maxBytes: number, advice: string): FormatError {
  const size = byteCount(bytes.length) + (quality === undefined ? '' : ` at quality ${quality}`);
  return new FormatError(
    'too-large',
    `it would be ${size}, over the cap of ${maxBytes}. ${advice}.`,
  );
}

/** Gives the function that writes the whole file at a quality. */
function writerOf({ eyes, options }: PhotoJob) {
  const { sampling = DEFAULT_SAMPLING } = options;
  const metadata = { ...options, date: options.date ?? photoDateOf(new Date()) };
  const thumbnails = options.thumbnail ? eyes.map(({ picture }) => thumbnailOf(picture)) : [];

  return async (quality: number, mayKeep: boolean): Promise<EncodedPhoto> => {
    const [left, right] = await Promise.all(
      eyes.map(async ({ picture, jpeg }, index): Promise<EncodedEye> => {
        const small = thumbnails[index];
        const smallQuality = Math.min(quality, BEST_THUMBNAIL_QUALITY);
        return {
          jpeg: mayKeep && jpeg ? jpeg : await encodeJpeg(picture, quality, sampling),
          thumbnail: small && (await encodeJpeg(small, smallQuality, DEFAULT_SAMPLING)),
        };
      }),
    );
    const bytes = right ? writeMpo(left!, right, metadata) : writeJpeg(left!, metadata);
    return mayKeep && eyes.every(({ jpeg }) => jpeg) ? { bytes } : { bytes, quality };
  };
}

/** The whole picture, between black bars where its shape is not 4:3. */
function thumbnailOf(picture: Picture): Picture {
  const scale = Math.min(THUMBNAIL.width / picture.width, THUMBNAIL.height / picture.height);
  const scaled = (side: number) => Math.max(1, Math.round(side * scale));
  const small = resize(picture, scaled(picture.width), scaled(picture.height), true);
  const [left, top] = [THUMBNAIL.width - small.width, THUMBNAIL.height - small.height];
  return framed(small, THUMBNAIL, left >> 1, top >> 1);
}
