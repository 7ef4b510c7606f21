import { autoFormat } from '#shared/compile/texture/choose-format.ts';
import { levelsOf } from '#shared/compile/texture/levels.ts';
import { needsOf } from '#shared/compile/texture/losses.ts';
import type { TextureRecipe } from '#shared/compile/texture/recipe.ts';
import type { Examination } from '#shared/contract/texture-examination.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';

export function examine(picture: Picture, recipe: TextureRecipe): Omit<Examination, 'id'> {
  const levels = levelsOf(picture, recipe);
  const base = levels[0]!;
  return { levels, auto: autoFormat(base, recipe.role), needs: needsOf(base, recipe.role) };
}
