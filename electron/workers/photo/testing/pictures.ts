import encode, { init } from '@jsquash/jpeg/encode.js';
import { seededBytes } from '#shared/formats/testing/seeded-bytes.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import { readWasm } from '../../import/wasm.ts';

export function plainPicture(width: number, height: number, rgb: readonly number[]): Picture {
  return {
    width,
    height,
    rgba: new Uint8Array(width * height * 4).map((_, at) => rgb[at % 4] ?? 255),
  };
}

export function noisePicture(width: number, height: number, seed = 1): Picture {
  const rgba = seededBytes(width * height * 4, seed).map((level, at) =>
    at % 4 === 3 ? 255 : level,
  );
  return { width, height, rgba };
}

/** From another encoder than the one that photos are written with. */
export async function foreignJpeg(
  { width, height, rgba }: Picture,
  progressive: boolean,
): Promise<Uint8Array> {
  await init({ wasmBinary: await readWasm('@jsquash/jpeg/codec/enc/mozjpeg_enc.wasm') });
  const data = new Uint8ClampedArray(rgba);
  return new Uint8Array(
    await encode({ width, height, data }, { progressive, baseline: !progressive }),
  );
}
