import type { Picture } from '../../formats/texture/texture.ts';
import { KERNELS, type MipFilter } from './filters.ts';

/** A side this short is likely a palette or pixel art, whose texels must not blur together. */
export const SMALL_SIDE = 64;

/** What a clear texel weighs beside an opaque one's 255, so that all-clear areas keep a colour. */
const CLEAR_WEIGHT = 1 / 1024;

/** The source texels that make one output texel, along one axis. The weights add up to 1. */
interface Taps {
  readonly first: number;
  readonly weights: Float64Array;
}

/**
 * Resamples a picture, a row at a time. With `byAlpha`, a texel's colour counts as much as it is
 * opaque, so that hidden colour does not tint the edges of what shows.
 */
export function resize(picture: Picture, width: number, height: number, byAlpha: boolean): Picture {
  if (picture.width === width && picture.height === height) return picture;
  return resample(picture, tapsFor(picture.width, width), tapsFor(picture.height, height), byAlpha);
}

/** A mip level, straight from the base. Each side must halve that many times. */
export function mipLevel(
  base: Picture,
  level: number,
  filter: MipFilter,
  byAlpha: boolean,
): Picture {
  if (level === 0) return base;
  const taps = (side: number) => filterTaps(side, 1 << level, filter);
  return resample(base, taps(base.width), taps(base.height), byAlpha);
}

function resample(picture: Picture, across: Taps[], down: Taps[], byAlpha: boolean): Picture {
  const [width, height] = [across.length, down.length];
  const rgba = new Uint8ClampedArray(width * height * 4);
  const sums = new Float64Array(picture.width * 4);
  down.forEach(({ first, weights }, y) => {
    sums.fill(0);
    weights.forEach((weight, tap) => {
      addRow(sums, picture.rgba, (first + tap) * sums.length, weight, byAlpha);
    });
    writeRow(rgba, y * width * 4, sums, across, byAlpha);
  });
  return { width, height, rgba: new Uint8Array(rgba.buffer) };
}

function addRow(
  sums: Float64Array,
  rgba: Uint8Array,
  start: number,
  weight: number,
  byAlpha: boolean,
) {
  for (let to = 0, from = start; to < sums.length; to += 4, from += 4) {
    const alphaWeight = (rgba[from + 3]! + CLEAR_WEIGHT) * weight;
    const colorWeight = byAlpha ? alphaWeight : weight;
    sums[to]! += rgba[from]! * colorWeight;
    sums[to + 1]! += rgba[from + 1]! * colorWeight;
    sums[to + 2]! += rgba[from + 2]! * colorWeight;
    sums[to + 3]! += alphaWeight;
  }
}

function writeRow(
  out: Uint8ClampedArray,
  start: number,
  sums: Float64Array,
  across: Taps[],
  byAlpha: boolean,
) {
  let to = start;
  for (const { first, weights } of across) {
    let red = 0;
    let green = 0;
    let blue = 0;
    let alpha = 0;
    for (let tap = 0, from = first * 4; tap < weights.length; tap++, from += 4) {
      const weight = weights[tap]!;
      red += sums[from]! * weight;
      green += sums[from + 1]! * weight;
      blue += sums[from + 2]! * weight;
      alpha += sums[from + 3]! * weight;
    }
    const scale = byAlpha ? 1 / alpha : 1;
    out[to++] = red * scale;
    out[to++] = green * scale;
    out[to++] = blue * scale;
    out[to++] = alpha;
  }
}

/** Averages by area where texels line up or must stay crisp. Otherwise a tent avoids beating. */
function tapsFor(from: number, to: number): Taps[] {
  const ratio = from / to;
  const byArea = from % to === 0 || from <= SMALL_SIDE;
  const radius = byArea ? ratio / 2 : Math.max(1, ratio);
  return Array.from({ length: to }, (_, texel) => {
    const centre = (texel + 0.5) * ratio;
    const first = Math.max(0, Math.floor(centre - radius));
    const end = Math.min(from, Math.ceil(centre + radius));
    const weights = new Float64Array(end - first).map((_, tap) =>
      byArea
        ? Math.min(first + tap + 1, centre + radius) - Math.max(first + tap, centre - radius)
        : Math.max(0, radius - Math.abs(first + tap + 0.5 - centre)),
    );
    return normalized(first, weights);
  });
}

function filterTaps(from: number, ratio: number, filter: MipFilter): Taps[] {
  return Array.from({ length: from / ratio }, (_, texel) => {
    const centre = (texel + 0.5) * ratio;
    if (filter === 'point') return { first: centre, weights: Float64Array.of(1) };
    const { radius, weight } = KERNELS[filter];
    const first = Math.max(0, centre - radius * ratio);
    const weights = new Float64Array(Math.min(from, centre + radius * ratio) - first);
    return normalized(
      first,
      weights.map((_, tap) => weight(Math.abs(first + tap + 0.5 - centre) / ratio)),
    );
  });
}

function normalized(first: number, weights: Float64Array): Taps {
  const total = weights.reduce((sum, weight) => sum + weight);
  return { first, weights: weights.map((weight) => weight / total) };
}
