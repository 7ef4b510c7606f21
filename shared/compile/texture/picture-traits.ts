import type { Picture } from '../../formats/texture/texture.ts';

export function isOpaque({ rgba }: Picture): boolean {
  for (let at = 3; at < rgba.length; at += 4) if (rgba[at] !== 255) return false;
  return true;
}

/** With `byAlpha`, the colour under clear pixels does not count. */
export function isGrey({ rgba }: Picture, byAlpha: boolean): boolean {
  for (let at = 0; at < rgba.length; at += 4) {
    const hasColor = rgba[at] !== rgba[at + 1] || rgba[at] !== rgba[at + 2];
    if (hasColor && (!byAlpha || rgba[at + 3] !== 0)) return false;
  }
  return true;
}

/** Resizing and JPEG both leave normals a little short or long. */
const LENGTH_TOLERANCE = 0.15;
const MOST_STRAYS = 0.05;
const MOST_LEAN = 0.1;

/** Whether its pixels are unit vectors that, on the whole, point straight out of it. */
export function looksLikeNormalMap({ rgba }: Picture): boolean {
  let [strays, across, up] = [0, 0, 0];
  for (let at = 0; at < rgba.length; at += 4) {
    const x = rgba[at]! / 127.5 - 1;
    const y = rgba[at + 1]! / 127.5 - 1;
    const z = rgba[at + 2]! / 127.5 - 1;
    const isUnit = Math.abs(Math.sqrt(x * x + y * y + z * z) - 1) <= LENGTH_TOLERANCE;
    if (!isUnit || z < 0 || rgba[at + 3] === 0) strays++;
    across += x;
    up += y;
  }
  const count = rgba.length / 4;
  const lean = Math.max(Math.abs(across), Math.abs(up)) / count;
  return strays <= count * MOST_STRAYS && lean <= MOST_LEAN;
}
