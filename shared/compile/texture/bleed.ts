import type { Picture } from '../../formats/texture/texture.ts';

/**
 * Gives each clear texel the colour of the nearest texel that shows. The GPU filters colour and
 * alpha apart, so whatever lies under a cut-out would otherwise outline it.
 */
export function bleed(picture: Picture): Picture {
  const { width, height } = picture;
  const rgba = new Uint8Array(picture.rgba);
  const count = width * height;
  const coloured = new Uint8Array(count);
  const queue = new Uint32Array(count);
  let queued = 0;
  for (let texel = 0; texel < count; texel++) {
    if (rgba[texel * 4 + 3] === 0) continue;
    coloured[texel] = 1;
    queue[queued++] = texel;
  }

  const spread = (from: number, to: number) => {
    if (coloured[to]) return;
    for (let channel = 0; channel < 3; channel++)
      rgba[to * 4 + channel] = rgba[from * 4 + channel]!;
    coloured[to] = 1;
    queue[queued++] = to;
  };
  for (let next = 0; next < queued && queued < count; next++) {
    const texel = queue[next]!;
    if (texel % width > 0) spread(texel, texel - 1);
    if (texel % width < width - 1) spread(texel, texel + 1);
    if (texel >= width) spread(texel, texel - width);
    if (texel < count - width) spread(texel, texel + width);
  }
  return { width, height, rgba };
}
