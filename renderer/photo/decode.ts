import type { OpenedPhoto } from '#shared/contract/photo.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import type { Size } from '../stereo/room.ts';
import type { Pair } from '../stereo/views.ts';

/** By the browser, for looking at. A right eye of another size is stretched to the left one's. */
export async function decodePair(photo: OpenedPhoto): Promise<Pair> {
  const left = await decode(photo.left);
  return { left, right: photo.right ? await decode(photo.right, left) : left };
}

async function decode(jpeg: Uint8Array, size?: Size): Promise<Picture> {
  const bitmap = await createImageBitmap(new Blob([jpeg.slice()], { type: 'image/jpeg' }));
  try {
    const { width, height } = size ?? bitmap;
    const canvas = new OffscreenCanvas(width, height);
    const context = canvas.getContext('2d', { willReadFrequently: true })!;
    context.drawImage(bitmap, 0, 0, width, height);
    const { data } = context.getImageData(0, 0, width, height);
    return { width, height, rgba: new Uint8Array(data.buffer) };
  } finally {
    bitmap.close();
  }
}
