import type { TextureData, TextureFormat } from '../../formats/package/scene-data.ts';
import { encodeTexture, type EncodeOptions } from '../../formats/texture/encode.ts';
import type { Picture } from '../../formats/texture/texture.ts';
import { chooseFormat } from './choose-format.ts';
import { layoutOf, levelsOf, paddingOf } from './levels.ts';
import { DEFAULT_RECIPE, type TextureRecipe } from './recipe.ts';

export type TextureOptions = Partial<TextureRecipe> & Pick<EncodeOptions, 'quality'>;

/** Makes a device texture of a picture of any size. */
export function buildTexture(
  name: string,
  picture: Picture,
  options: TextureOptions = {},
): TextureData {
  const recipe = { ...DEFAULT_RECIPE, ...options };
  const { format, levels } = prepareTexture(picture, recipe);
  return { ...encodeTexture(name, format, levels, recipe), ...paddingOf(picture, recipe) };
}

/** All of `buildTexture` but the encoding. */
export function prepareTexture(
  picture: Picture,
  recipe: TextureRecipe,
): { format: TextureFormat; levels: Picture[] } {
  const levels = levelsOf(picture, recipe);
  return { format: chooseFormat(levels[0]!, recipe, layoutOf(picture, recipe).content), levels };
}
