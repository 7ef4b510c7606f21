import { FormatError } from '#shared/formats/errors.ts';
import type { FileType } from '../identify.ts';
import { readWasm } from '../wasm.ts';
import { jpegSize, pngSize, webpSize, type Size, type SizeReader } from './picture-size.ts';

export interface DecodeOptions {
  /** Turns a photo as its Exif data says. Models ignore that data, so their pictures must too. */
  readonly upright?: boolean;
}

interface Pixels extends Size {
  readonly data: Uint8ClampedArray;
}

type Decoder = (file: ArrayBuffer, options: DecodeOptions) => Promise<Pixels>;

export interface Codec {
  readonly label: string;
  readonly size: SizeReader;
  readonly load: () => Promise<Decoder>;
}

/** The JPEG and WebP decoders start afresh each time: that frees their heap, and survives an abort. */
export const CODECS: Partial<Record<FileType, Codec>> = {
  png: {
    label: 'PNG',
    size: pngSize,
    async load() {
      const { init, decode } = await import('@jsquash/png/decode.js');
      await init(await readWasm('@jsquash/png/codec/pkg/squoosh_png_bg.wasm'));
      return (file) => decode(file) as Promise<Pixels>;
    },
  },
  jpeg: {
    label: 'JPEG',
    size: jpegSize,
    async load() {
      const { init, default: decode } = await import('@jsquash/jpeg/decode.js');
      const wasmBinary = await readWasm('@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm');
      return async (file, { upright = false }) => {
        const complaints: string[] = [];
        const settings = { wasmBinary, printErr: (line: string) => complaints.push(line) };
        // Not awaited, so that no other picture's settings come between the two calls.
        void init(settings);
        const pixels = (await decode(file, { preserveOrientation: upright })) as Pixels;
        // The decoder fills what is missing with grey, and only says so.
        if (complaints.some((line) => line.startsWith('Premature end'))) {
          throw new FormatError('truncated', 'its JPEG data ends early');
        }
        return pixels;
      };
    },
  },
  webp: {
    label: 'WebP',
    size: webpSize,
    async load() {
      const { init, default: decode } = await import('@jsquash/webp/decode.js');
      const wasmBinary = await readWasm('@jsquash/webp/codec/dec/webp_dec.wasm');
      return (file) => {
        void init({ wasmBinary });
        return decode(file) as Promise<Pixels>;
      };
    },
  },
};
