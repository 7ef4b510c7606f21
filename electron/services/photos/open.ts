import { basename } from 'node:path';
import type { OpenedPhoto } from '#shared/contract/photo.ts';
import { tolerating } from '#shared/formats/photo/exif-read.ts';
import { extractEye, readPhoto } from '#shared/formats/photo/read.ts';
import { naming } from '../failures.ts';

export const PHOTO_EXTENSIONS = ['mpo', 'jpg', 'jpeg'];

/** Reads it through first, so that a damaged photo is refused with its file's name. */
export function checkedPhoto(file: string, bytes: Uint8Array): Promise<OpenedPhoto> {
  return naming(file, () => {
    const description = readPhoto(bytes);
    const left = extractEye(bytes, 'left');
    const right = description.eyes.right === undefined ? undefined : extractEye(bytes, 'right');
    return { kind: 'photo', name: basename(file), bytes, description, left, right };
  });
}

/** Whatever the file is called. A damaged one is not. */
export function isStereoPhoto(bytes: Uint8Array): boolean {
  return (
    tolerating(
      () => undefined,
      () => readPhoto(bytes),
    )?.eyes.right !== undefined
  );
}
