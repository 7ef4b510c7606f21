import { rgbToHex } from '#shared/document/color.ts';
import { materialSchema, type MaterialValues } from '#shared/document/schema/material/material.ts';
import { linearToHex, mapRgb, withinWhite } from './srgb.ts';
import { storable } from './transforms.ts';

type Color = readonly number[];

/** A fixed-function material as COLLADA and MTL state it. */
export interface Phong {
  /** Neither format says what its colours mean. Blender's are linear, and others' as displayed. */
  readonly linear: boolean;
  readonly shading: 'unlit' | 'phong' | 'blinn';
  /** A term that is absent is black. */
  readonly diffuse?: Color;
  readonly specular?: Color;
  readonly shininess?: number;
  readonly emission?: Color;
  readonly alpha: number;
  /** Whether its texture's alpha shows. */
  readonly seeThrough: boolean;
}

export const WHITE: Color = [1, 1, 1];
const BLACK: Color = [0, 0, 0];

export const isBlack = (color: Color) => color.slice(0, 3).every((value) => value <= 0);

const displayedToHex = (color: Color) =>
  rgbToHex(mapRgb(withinWhite(color), (value) => value * 255));

export function phongValues(phong: Phong): Partial<MaterialValues> {
  const { shading, diffuse = BLACK, specular, shininess, emission, seeThrough } = phong;
  const hexOf = phong.linear ? linearToHex : displayedToHex;
  const alpha = storable(phong.alpha, materialSchema.alpha);
  return {
    preset: shading,
    diffuse: hexOf(diffuse),
    alpha,
    transparency: alpha < 1 || seeThrough ? 'alpha' : 'opaque',
    ...(emission && { emission: hexOf(emission) }),
    // An exponent of 0 is how exporters say "fully rough". Taken at its word, it would whiten everything.
    ...(specular && shininess !== 0 && { specular: hexOf(specular) }),
    ...(shininess && { shininess: storable(shininess, materialSchema.shininess) }),
  };
}
