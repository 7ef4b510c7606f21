import type { Size } from '#shared/formats/photo/pixels.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import type { FileType } from '../identify.ts';
import {
  bmpSize,
  jpegSize,
  pngSize,
  psdSize,
  t3xSize,
  tgaSize,
  webpSize,
  type SizeReader,
} from './picture-size.ts';

/** Hears what was dropped or approximated, as a sentence without its full stop. */
export type Warn = (statement: string) => void;

export interface DecodeOptions {
  /** Turns a JPEG as its Exif data says. Models ignore that data, so their pictures must too. */
  readonly upright?: boolean;
  readonly warn?: Warn;
}

/** `size` is what the header claims. It is within the limits. */
export type Decoder = (
  bytes: Uint8Array,
  size: Size,
  options: DecodeOptions,
) => Picture | Promise<Picture>;

export interface Codec {
  readonly name: string;
  readonly extensions: readonly string[];
  readonly size: SizeReader;
  readonly load: () => Promise<Decoder>;
}

/** By what `fileTypeOf` makes of a file's content. A decoder is loaded only when it is needed. */
export const CODECS: Readonly<Partial<Record<FileType, Codec>>> = {
  png: {
    name: 'PNG',
    extensions: ['png'],
    size: pngSize,
    load: async () => (await import('./png.ts')).decodePng,
  },
  jpeg: {
    name: 'JPEG',
    extensions: ['jpg', 'jpeg'],
    size: jpegSize,
    load: async () => (await import('./jpeg.ts')).decodeJpeg,
  },
  tga: {
    name: 'TGA',
    extensions: ['tga'],
    size: tgaSize,
    load: async () => (await import('./tga.ts')).decodeTga,
  },
  bmp: {
    name: 'BMP',
    extensions: ['bmp'],
    size: bmpSize,
    load: async () => (await import('./bmp.ts')).decodeBmp,
  },
  webp: {
    name: 'WebP',
    extensions: ['webp'],
    size: webpSize,
    load: async () => (await import('./webp.ts')).decodeWebp,
  },
  psd: {
    name: 'PSD',
    extensions: ['psd', 'psb'],
    size: psdSize,
    load: async () => (await import('./psd.ts')).decodePsd,
  },
  t3x: {
    name: '.t3x',
    extensions: ['t3x'],
    size: t3xSize,
    load: async () => (await import('./t3x.ts')).decodeT3xPicture,
  },
};

export const PICTURE_EXTENSIONS = Object.values(CODECS).flatMap(({ extensions }) => extensions);
