import type { ChromaSampling } from '#shared/contract/photo.ts';
import { FormatError } from '#shared/formats/errors.ts';
import { sizeText } from '#shared/formats/photo/pixels.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import { loadMagick } from '../import/magick.ts';
import { readWasm } from '../import/wasm.ts';

const LONGEST_JPEG_SIDE = 65_500;

/**
 * Baseline JPEG with 8-bit tables, luma on table 0 and chroma on table 1. ImageMagick's
 * libjpeg-turbo writes it, because the MozJPEG wrapper offers 4:2:2 only at qualities 80 to 89.
 */
export async function encodeJpeg(
  picture: Picture,
  quality: number,
  sampling: ChromaSampling,
): Promise<Uint8Array> {
  const { width, height } = picture;
  if (Math.max(width, height) > LONGEST_JPEG_SIDE) {
    const limit = `a JPEG's sides are at most ${LONGEST_JPEG_SIDE}`;
    throw new FormatError('too-large', `it would be ${sizeText(picture)} pixels, and ${limit}`);
  }
  const { ColorType, ImageMagick, MagickFormat, MagickReadSettings } = await loadMagick();
  const raw = new MagickReadSettings({ format: MagickFormat.Rgb, width, height, depth: 8 });
  return ImageMagick.read(overBlack(picture), raw, (image) => {
    image.quality = quality;
    // Left alone, a picture with no colour in it would be written with one component.
    image.settings.colorType = ColorType.TrueColor;
    image.settings.setDefine('jpeg:sampling-factor', sampling);
    image.settings.setDefine('jpeg:dct-method', 'islow');
    return image.write(MagickFormat.Jpeg, (bytes) => new Uint8Array(bytes));
  });
}

function overBlack({ rgba }: Picture): Uint8Array {
  const rgb = new Uint8ClampedArray((rgba.length / 4) * 3);
  for (let from = 0, to = 0; from < rgba.length; from += 4) {
    const opacity = rgba[from + 3]! / 255;
    rgb[to++] = rgba[from]! * opacity;
    rgb[to++] = rgba[from + 1]! * opacity;
    rgb[to++] = rgba[from + 2]! * opacity;
  }
  return new Uint8Array(rgb.buffer);
}

export async function encodePng({ width, height, rgba }: Picture): Promise<Uint8Array> {
  const { init, default: encode } = await import('@jsquash/png/encode.js');
  await init(await readWasm('@jsquash/png/codec/pkg/squoosh_png_bg.wasm'));
  // The encoder reads the whole buffer behind the array, so the pixels get one of their own.
  return new Uint8Array(await encode({ width, height, data: new Uint8ClampedArray(rgba) }));
}
