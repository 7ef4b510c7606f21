import { Vector3 } from 'three';
import type { Picture } from '#shared/formats/texture/texture.ts';
import type { EyeMatrices } from '#shared/runtime/stereo.ts';
import { lumaAt } from '../../stereo/views.ts';

/** Nearest first. The colours are part of the picture, so they are the same in both themes. */
export const ZONES = [
  { label: 'In front, over the limit', color: [255, 48, 48], isOver: true },
  { label: 'In front of the screen', color: [120, 205, 130], isOver: false },
  { label: 'On or behind the screen', color: [110, 160, 230], isOver: false },
  { label: 'Behind, over the limit', color: [240, 60, 255], isOver: true },
] as const;

/** In shares of the screen's width. Rounding must not push what is on a border across it. */
const TOLERANCE = 1e-5;

/**
 * The distances from the left eye at which the zones start and end, from its near plane to its
 * far one. `limit` is a share of the screen's width. Only the matrices that draw the eyes are
 * asked, so it holds for any stereo method.
 */
export function zoneBorders(left: EyeMatrices, right: EyeMatrices, limit: number): number[] {
  const toCamera = left.projection.clone().invert();
  const toWorld = left.view.clone().invert();
  const sample = (z: number) => {
    const point = new Vector3(0, 0, z).applyMatrix4(toCamera);
    const distance = -point.z;
    point.applyMatrix4(toWorld).applyMatrix4(right.view).applyMatrix4(right.projection);
    return { distance, parallax: point.x / 2 };
  };
  const [near, far] = [sample(-1), sample(1)];
  const borders = [-limit - TOLERANCE, -TOLERANCE, limit + TOLERANCE].map((parallax) => {
    if (parallax <= near.parallax) return near.distance;
    if (parallax >= far.parallax) return far.distance;
    // Parallax is linear in 1 / distance.
    const share = (parallax - near.parallax) / (far.parallax - near.parallax);
    return 1 / ((1 - share) / near.distance + share / far.distance);
  });
  return [near.distance, ...borders, far.distance];
}

/** What each zone is drawn over, with no alpha, so that every blend mode leaves a trace. */
export const BLANK = 128;
/** Anything fainter is too faint for the eyes to fix on. */
const LEAST_TRACE = 12;
const LEAST_HIDING_ALPHA = 230;

export interface ComfortMap {
  readonly picture: Picture;
  /** Of the picture, for each zone. */
  readonly shares: readonly number[];
}

/** `layers` has each zone drawn alone. What is over the limit stays marked behind glass or smoke. */
export function markZones(picture: Picture, layers: readonly (Picture | undefined)[]): ComfortMap {
  const rgba = new Uint8Array(picture.rgba.length);
  const counts = ZONES.map(() => 0);
  for (let at = 0; at < rgba.length; at += 4) {
    const index = zoneAt(layers, at);
    const zone = ZONES[index];
    const grey = lumaAt(picture.rgba, at);
    if (zone) counts[index]!++;
    const shade = zone?.isOver ? stripeAt(at / 4, picture.width) : 0.35 + grey / 392;
    for (let channel = 0; channel < 3; channel++) {
      rgba[at + channel] = zone ? zone.color[channel]! * shade : grey / 2;
    }
    rgba[at + 3] = 255;
  }
  return {
    picture: { ...picture, rgba },
    shares: counts.map((count) => (count * 4) / rgba.length),
  };
}

/** So that what is over the limit is not told by its colour alone. */
const stripeAt = (pixel: number, width: number) =>
  ((pixel % width) + Math.floor(pixel / width)) % 6 < 2 ? 0.5 : 1;

function zoneAt(layers: readonly (Picture | undefined)[], at: number): number {
  let found = -1;
  // Summed, since two zones share the pixels where a surface crosses their border.
  let covered = 0;
  for (let index = 0; index < layers.length; index++) {
    const rgba = layers[index]?.rgba;
    if (!rgba) continue;
    const alpha = rgba[at + 3]!;
    const trace = Math.max(
      alpha,
      Math.abs(rgba[at]! - BLANK),
      Math.abs(rgba[at + 1]! - BLANK),
      Math.abs(rgba[at + 2]! - BLANK),
    );
    if (trace < LEAST_TRACE) continue;
    if (ZONES[index]!.isOver) return index;
    if (found < 0) found = index;
    covered += alpha;
    if (covered >= LEAST_HIDING_ALPHA) break;
  }
  return found;
}
