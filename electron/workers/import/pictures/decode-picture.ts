import { FormatError } from '#shared/formats/errors.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import { fileTypeOf, wrongTypeError } from '../identify.ts';
import { CODECS, type Codec, type DecodeOptions } from './codecs.ts';
import type { Size } from './picture-size.ts';

/** A picture may have any shape, with at most the pixels of a square this wide. */
const LARGEST_SQUARE = 8192;

/** Decodes a picture by its content, whatever it is called. */
export async function decodePicture(
  bytes: Uint8Array,
  options: DecodeOptions = {},
): Promise<Picture> {
  const codec = codecOf(bytes);
  const claimed = claimedSize(bytes, codec);
  if (claimed.width * claimed.height > LARGEST_SQUARE ** 2) {
    const limit = `${LARGEST_SQUARE}×${LARGEST_SQUARE}`;
    throw new FormatError(
      'too-large',
      `it is ${sizeText(claimed)} pixels, and the limit is ${limit}`,
    );
  }

  const decode = await codec.load();
  try {
    const { width, height, data } = await decode(new Uint8Array(bytes).buffer, options);
    return { width, height, rgba: new Uint8Array(data.buffer, data.byteOffset, data.length) };
  } catch (cause) {
    if (cause instanceof FormatError) throw cause;
    const message = `its ${codec.label} data is damaged, cut short or of an unsupported kind`;
    throw new FormatError('corrupt', message, { cause });
  }
}

export const sizeText = ({ width, height }: Size) => `${width}×${height}`;

/** The size that a picture's header claims. */
export const measurePicture = (bytes: Uint8Array): Size => claimedSize(bytes, codecOf(bytes));

function codecOf(bytes: Uint8Array): Codec {
  const type = fileTypeOf(bytes);
  const codec = type && CODECS[type];
  if (!codec) throw wrongTypeError(bytes, 'image');
  return codec;
}

function claimedSize(bytes: Uint8Array, { label, size }: Codec): Size {
  try {
    return size(new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
  } catch (cause) {
    throw new FormatError('truncated', `it ends inside its ${label} header`, { cause });
  }
}
