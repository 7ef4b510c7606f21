import { autoFormat } from '#shared/compile/texture/choose-format.ts';
import { stacked } from '#shared/compile/texture/cube-faces.ts';
import { faceLevelsOf, layoutOf } from '#shared/compile/texture/levels.ts';
import { needsOf } from '#shared/compile/texture/losses.ts';
import type { TextureRecipe } from '#shared/compile/texture/recipe.ts';
import type { Examination } from '#shared/contract/texture-examination.ts';
import { framed } from '#shared/formats/photo/pixels.ts';
import { crossOfFaces } from '#shared/formats/t3x/cross.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';

export function examine(picture: Picture, recipe: TextureRecipe): Omit<Examination, 'id'> {
  const faces = faceLevelsOf(picture, recipe);
  const facesAt = (level: number) => faces.map((levels) => levels[level]!);
  const levels = faces[0]!.map((flat, at) =>
    recipe.cube ? crossOfFaces(facesAt(at), 'skybox') : flat,
  );
  const { content } = layoutOf(picture, recipe);
  const base = stacked(facesAt(0).map((face) => framed(face, content)));
  return { levels, auto: autoFormat(base, recipe.role), needs: needsOf(base, recipe.role) };
}
