import { rgbToHex } from '#shared/document/color.ts';
import { materialSchema, type MaterialValues } from '#shared/document/schema/material/material.ts';
import { linearToHex, mapRgb, withinWhite } from './srgb.ts';
import { storable } from './transforms.ts';

type Color = readonly number[];

/** A fixed-function material as COLLADA and MTL state it. */
export interface Phong {
  /** Neither format says what its colours mean. Blender's are linear, and others' as displayed. */
  readonly linear: boolean;
  readonly lit: boolean;
  readonly diffuse?: Color;
  readonly ambient?: Color;
  readonly specular?: Color;
  readonly shininess?: number;
  readonly emission?: Color;
  readonly alpha: number;
  /** Whether its texture's alpha shows. */
  readonly seeThrough: boolean;
}

export const WHITE: Color = [1, 1, 1];

export const isBlack = (color: Color) => color.slice(0, 3).every((value) => value <= 0);

const displayedToHex = (color: Color) =>
  rgbToHex(mapRgb(withinWhite(color), (value) => value * 255));

export function phongValues(phong: Phong): Partial<MaterialValues> {
  const { lit, diffuse = WHITE, specular, shininess, emission, seeThrough } = phong;
  const hexOf = phong.linear ? linearToHex : displayedToHex;
  const alpha = storable(phong.alpha, materialSchema.alpha);
  return {
    preset: lit ? 'blinn' : 'unlit',
    diffuse: hexOf(diffuse),
    alpha,
    transparency: alpha < 1 || seeThrough ? 'alpha' : 'opaque',
    ...ambientValues(phong.ambient, diffuse, hexOf),
    ...(emission && { emission: hexOf(emission) }),
    // An exponent of 0 is how exporters say "fully rough". Taken at its word, it would whiten everything.
    ...(specular && shininess !== 0 && { specular: hexOf(specular) }),
    ...(shininess && { shininess: storable(shininess, materialSchema.shininess) }),
  };
}

/** Exporters write black where their program has no ambient colour, and grey for a share of diffuse. */
function ambientValues(
  ambient: Color | undefined,
  diffuse: Color,
  hexOf: typeof linearToHex,
): Partial<MaterialValues> {
  if (!ambient || isBlack(ambient)) return {};
  const isGrey = ambient[0] === ambient[1] && ambient[1] === ambient[2];
  return { ambient: hexOf(ambient), tintAmbient: isGrey && hexOf(ambient) !== hexOf(diffuse) };
}
