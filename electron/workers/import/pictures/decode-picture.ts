import { viewOf } from '#shared/formats/bytes.ts';
import { FormatError } from '#shared/formats/errors.ts';
import { sizeText, type Size } from '#shared/formats/photo/pixels.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import { fileTypeOf, wrongTypeError } from '../identify.ts';
import { CODECS, type Codec, type DecodeOptions } from './codecs.ts';

/** A picture may have at most the pixels of a square this wide. */
const LARGEST_SQUARE = 8192;
const LONGEST_SIDE = 32_768;

/** Decodes a picture by its content, whatever it is called. */
export async function decodePicture(
  bytes: Uint8Array,
  options: DecodeOptions = {},
): Promise<Picture> {
  const codec = codecOf(bytes);
  const size = claimedSize(bytes, codec);
  checkSize(size);
  const decode = await codec.load();
  return decode(bytes, size, options);
}

/** The size that a picture's header claims. */
export const measurePicture = (bytes: Uint8Array): Size => claimedSize(bytes, codecOf(bytes));

function codecOf(bytes: Uint8Array): Codec {
  const type = fileTypeOf(bytes);
  const codec = type && CODECS[type];
  if (!codec) throw wrongTypeError(bytes, 'image');
  return codec;
}

function claimedSize(bytes: Uint8Array, { name, size }: Codec): Size {
  try {
    return size(viewOf(bytes));
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new FormatError('truncated', `it ends inside its ${name} header`, { cause });
  }
}

export function checkSize(size: Size): void {
  const { width, height } = size;
  const claim = `it is ${sizeText(size)} pixels`;
  if (width * height > LARGEST_SQUARE ** 2) {
    const limit = `${LARGEST_SQUARE}×${LARGEST_SQUARE}`;
    throw new FormatError('too-large', `${claim}, and the limit is ${limit}`);
  }
  if (Math.max(width, height) > LONGEST_SIDE) {
    throw new FormatError('too-large', `${claim}, and the limit for one side is ${LONGEST_SIDE}`);
  }
  if (Math.min(width, height) < 1)
    throw new FormatError('corrupt', `${claim}, so it shows nothing`);
}
