import type { PhotoConversion } from '#shared/contract/photo.ts';
import { FormatError } from '#shared/formats/errors.ts';
import {
  sizeText,
  shrinkPicture,
  shrunkSize,
  uprightPicture,
  uprightSize,
  type Size,
} from '#shared/formats/photo/pixels.ts';
import { pictureOf, readPhoto } from '#shared/formats/photo/read.ts';
import { isPhoto } from '#shared/formats/photo/segments.ts';
import { toTexels, type PhotoTexels } from '#shared/formats/photo/texels.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import { decodePicture, measurePicture } from '../import/pictures/decode-picture.ts';

export type PhotoSelection = Omit<PhotoConversion, 'format'>;

/** One picture of a photo, upright and shrunk. Any other picture counts as a flat photo. */
export async function decodePhoto(file: Uint8Array, selection: PhotoSelection): Promise<Picture> {
  const { bytes, size, orientation } = select(file, selection);
  const { shrink, maxSize } = selection;
  const result = shrunkSize(uprightSize(size, orientation), shrink);
  if (maxSize && (result.width > maxSize.width || result.height > maxSize.height)) {
    const message = `it would be ${sizeText(result)} pixels, and the limit is ${sizeText(maxSize)}`;
    throw new FormatError('too-large', message);
  }
  return shrinkPicture(uprightPicture(await decodePicture(bytes), orientation), shrink);
}

export async function convertPhoto(
  file: Uint8Array,
  conversion: PhotoConversion,
): Promise<PhotoTexels> {
  return toTexels(await decodePhoto(file, conversion), conversion.format);
}

function select(
  file: Uint8Array,
  { eye, source }: PhotoSelection,
): { bytes: Uint8Array; size: Size; orientation?: number } {
  if (!isPhoto(file)) {
    const size = measurePicture(file);
    if (eye === 'left' && source === 'main') return { bytes: file, size };
    const lacked = eye === 'right' ? 'right eye' : 'thumbnail';
    throw new FormatError('wrong-type', `it is not a JPEG or an MPO, so it has no ${lacked}`);
  }
  const picture = pictureOf(readPhoto(file), eye);
  const chosen = source === 'main' ? picture : picture.thumbnail;
  if (!chosen) throw new FormatError('wrong-type', 'it has no thumbnail');
  const bytes = file.subarray(chosen.offset, chosen.offset + chosen.bytes);
  return { bytes, size: chosen, orientation: picture.exif?.orientation };
}
