import type { TextureData, TextureFormat } from '../../formats/package/scene-data.ts';
import { joinFaces } from '../../formats/texture/cube.ts';
import { encodeTexture, type EncodeOptions } from '../../formats/texture/encode.ts';
import type { Picture } from '../../formats/texture/texture.ts';
import { chooseFormat } from './choose-format.ts';
import { stacked } from './cube-faces.ts';
import { faceLevelsOf, layoutOf, paddingOf } from './levels.ts';
import { DEFAULT_RECIPE, type TextureRecipe } from './recipe.ts';

export type TextureOptions = Partial<TextureRecipe> & Pick<EncodeOptions, 'quality'>;

/** Makes a device texture of a picture of any size. */
export function buildTexture(
  name: string,
  picture: Picture,
  options: TextureOptions = {},
): TextureData {
  const recipe = { ...DEFAULT_RECIPE, ...options };
  const { format, faces } = prepareTexture(picture, recipe);
  const encoded = faces.map((levels) => encodeTexture(name, format, levels, recipe));
  return { ...joinFaces(encoded), ...paddingOf(picture, recipe) };
}

/** All of `buildTexture` but the encoding. */
export function prepareTexture(
  picture: Picture,
  recipe: TextureRecipe,
): { format: TextureFormat; faces: Picture[][] } {
  const faces = faceLevelsOf(picture, recipe);
  const base = stacked(faces.map((levels) => levels[0]!));
  const content = recipe.cube ? base : layoutOf(picture, recipe).content;
  return { format: chooseFormat(base, recipe, content), faces };
}
