import type { Picture } from '#shared/formats/texture/texture.ts';

/** A pale chequer that stands in for a picture that cannot be read. */
export function placeholderPicture(): Picture {
  const side = 64;
  const square = 8;
  const rgba = new Uint8Array(side * side * 4).fill(255);
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) {
      const at = (y * side + x) * 4;
      if ((x ^ y) & square) rgba.fill(204, at, at + 3);
    }
  }
  return { width: side, height: side, rgba };
}
