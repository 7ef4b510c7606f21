import { isEqual } from '../../document/equal.ts';
import { hasEffect } from '../../document/schema/property.ts';
import { textureSchema, type TextureSettings } from '../../document/schema/texture.ts';
import type { SourceTexture } from '../../document/sources.ts';
import { cubeLayoutOf } from './cube-layout.ts';
import { faceSideOf, layoutOf } from './levels.ts';
import { DEFAULT_RECIPE, type TextureRecipe } from './recipe.ts';

/**
 * What shows a texture: a surface that uses its alpha, one that ignores it, or flat particles. What
 * looks it up by direction is a `cube` as well. A normal or tangent map's slot is `normal`.
 */
export type Wearer = 'surface' | 'solid' | 'sprite' | 'cube' | 'normal';

export interface TexturePlan {
  /** What the Use setting comes to. */
  readonly use: Exclude<TextureSettings['use'], 'auto'>;
  readonly recipe: TextureRecipe;
  /** Equal keys mean equal results. */
  readonly key: string;
}

type Traits = Omit<SourceTexture, 'usual'>;

/** Whatever cannot change the result stays at its default, so that it starts no encode. */
export function planTexture(
  source: Traits,
  settings: TextureSettings,
  wearers: ReadonlySet<Wearer>,
): TexturePlan {
  const { name, picture, checksum, isOpaque } = source;
  const use = useOf(source, settings, wearers);
  const largestSide = Number(settings.largestSide);
  const layout = (fit: TextureRecipe['fit']) => layoutOf(picture, { fit, largestSide });
  const effective = <Key extends 'floor' | 'dither'>(key: Key) =>
    hasEffect(textureSchema[key], settings) ? settings[key] : DEFAULT_RECIPE[key];
  const recipe: TextureRecipe = {
    format: settings.format,
    floor: effective('floor'),
    dither: effective('dither'),
    mipmaps: settings.mipmaps,
    role: use === 'normal' ? 'normal' : wearers.has('solid') && !isOpaque ? 'solid' : 'color',
    fit: use === 'sprite' && !isEqual(layout('pad'), layout('resize')) ? 'pad' : 'resize',
    largestSide,
    ...(use === 'cube' && asCube(source, largestSide)),
  };
  const key = JSON.stringify([name, picture.width, picture.height, checksum, recipe]);
  return { use, recipe, key };
}

/** A picture of no known layout is wrapped around, as a panorama is. */
function asCube({ picture, original }: Traits, largestSide: number) {
  const cube = cubeLayoutOf(original) ?? 'panorama';
  return { cube, largestSide: Math.min(largestSide, faceSideOf(picture, cube)) };
}

/** Padding cannot tile, so what a surface wears is never a sprite. */
function useOf(
  { isNormalMap }: Traits,
  { use }: TextureSettings,
  wearers: ReadonlySet<Wearer>,
): TexturePlan['use'] {
  if (use === 'color' || use === 'normal' || use === 'cube') return use;
  if (wearers.has('cube')) return 'cube';
  if (wearers.has('surface') || wearers.has('solid')) return 'color';
  if (wearers.has('normal')) return 'normal';
  if (use === 'sprite' || wearers.has('sprite')) return 'sprite';
  return isNormalMap ? 'normal' : 'color';
}
