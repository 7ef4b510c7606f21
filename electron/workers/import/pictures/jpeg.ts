import { bytesOf } from '#shared/formats/bytes.ts';
import { FormatError } from '#shared/formats/errors.ts';
import { readExif } from '#shared/formats/photo/exif-read.ts';
import { jpegInfo, startsFrame } from '#shared/formats/photo/jpeg-info.ts';
import { uprightPicture, type Size } from '#shared/formats/photo/pixels.ts';
import { readJpeg, SOS, type Jpeg, type Segment } from '#shared/formats/photo/segments.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import { loadMagick } from '../magick.ts';
import { readWasm } from '../wasm.ts';
import { endsEarly } from './byte-cursor.ts';
import type { Decoder, Warn } from './codecs.ts';
import { PLAIN_CMYK } from './notes.ts';

/** Baseline, extended and progressive frames, all Huffman coded. */
const COMMON_FRAMES = [0xc0, 0xc1, 0xc2];
const FIRST_ARITHMETIC_FRAME = 0xc9;
/** A Huffman code takes at least a bit, and each block of 8×8 has one. */
const MOST_PIXELS_A_BYTE = 8 * 64;
/** Encoders write about ten. Each costs a pass over the picture, however few bytes it takes. */
const MOST_SCANS = 256;

export const decodeJpeg: Decoder = async (bytes, { width, height }, { upright, warn }) => {
  const jpeg = readJpeg(bytes);
  const frame = onlyFrame(jpeg);
  const isHuffman = frame.marker < FIRST_ARITHMETIC_FRAME;
  if (isHuffman && jpeg.bytes.length * MOST_PIXELS_A_BYTE < width * height) throw endsEarly('JPEG');
  const isCmyk = jpegInfo(jpeg).tables.length === 4;
  const isCommon = COMMON_FRAMES.includes(frame.marker) && frame.body[0] === 8 && !isCmyk;
  const picture = await (isCommon ? decodeCommon(jpeg, warn) : decodeRare(jpeg));
  if (isCmyk) warn?.(PLAIN_CMYK);
  if (!upright) return picture;
  // Damaged Exif data leaves the picture as it is stored.
  return uprightPicture(picture, readExif(jpeg, 0, () => undefined).exif?.orientation);
};

/** Only the first frame's size has been checked, so a decoder must meet no other. */
function onlyFrame({ segments }: Jpeg): Segment {
  const [frame, another] = segments.filter(({ marker }) => startsFrame(marker));
  if (!frame) throw new FormatError('corrupt', 'its JPEG data holds no picture');
  if (another) throw new FormatError('unsupported', 'its JPEG data has more than one frame header');
  if (segments.filter(({ marker }) => marker === SOS).length > MOST_SCANS) {
    throw new FormatError('too-large', `it has more than ${MOST_SCANS} JPEG scans`);
  }
  return frame;
}

const undecodable = (cause: unknown) =>
  new FormatError('corrupt', 'its JPEG data is damaged or of an unsupported kind', { cause });

async function decodeCommon({ bytes }: Jpeg, warn?: Warn): Promise<Picture> {
  const { init, default: decode } = await import('@jsquash/jpeg/decode.js');
  const wasmBinary = await readWasm('@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm');
  // The decoder fills what it cannot read with grey, and only says so.
  const printErr = (line: string) => {
    if (/premature end|bad Huffman|instead of RST|marker 0xd[0-7]/i.test(line))
      warn?.('Part of a JPEG is damaged');
  };
  try {
    // It starts afresh each time: that frees its heap, and survives an abort. It is not awaited,
    // so that no other picture's settings come between the two calls.
    void init({ wasmBinary, printErr });
    const { width, height, data } = (await decode(new Uint8Array(bytes).buffer)) as Size & {
      data: Uint8ClampedArray;
    };
    return { width, height, rgba: bytesOf(data) };
  } catch (cause) {
    throw undecodable(cause);
  }
}

/** CMYK, YCCK, 12-bit, lossless and arithmetic coding. */
async function decodeRare({ bytes }: Jpeg): Promise<Picture> {
  const { ColorSpace, ImageMagick, MagickFormat } = await loadMagick();
  try {
    return ImageMagick.read(bytes, MagickFormat.Jpeg, (image) => {
      image.colorSpace = ColorSpace.sRGB;
      image.depth = 8;
      const rgba = image.write(MagickFormat.Rgba, (data) => new Uint8Array(data));
      return { width: image.width, height: image.height, rgba };
    });
  } catch (cause) {
    throw undecodable(cause);
  }
}
