import { autoFormat } from '#shared/compile/texture/choose-format.ts';
import { layoutOf, levelsOf } from '#shared/compile/texture/levels.ts';
import { needsOf } from '#shared/compile/texture/losses.ts';
import type { TextureRecipe } from '#shared/compile/texture/recipe.ts';
import type { Examination } from '#shared/contract/texture-examination.ts';
import { framed } from '#shared/formats/photo/pixels.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';

export function examine(picture: Picture, recipe: TextureRecipe): Omit<Examination, 'id'> {
  const levels = levelsOf(picture, recipe);
  const base = framed(levels[0]!, layoutOf(picture, recipe).content);
  return { levels, auto: autoFormat(base, recipe.role), needs: needsOf(base, recipe.role) };
}
