import type { Id } from '../../document/document.ts';
import { isLinked, ownerOf } from '../../document/ids.ts';
import type { Problem } from '../../document/problem.ts';
import type { Project } from '../../document/resolve.ts';
import { defaultsOf } from '../../document/schema/property.ts';
import { textureSchema } from '../../document/schema/texture.ts';
import type { SourceTexture } from '../../document/sources.ts';
import type { ProjectTexture } from '../../document/textures.ts';
import { sizeText } from '../../formats/photo/pixels.ts';
import { MAX_TEXTURE_SIDE, MIN_TEXTURE_SIDE, shapeProblem } from '../../formats/texture/levels.ts';
import { cubeLayoutOf } from './cube-layout.ts';
import { layoutOf } from './levels.ts';
import { planTexture } from './plan.ts';

/** Says why a picture is resized, unless that is only for the sake of its Largest size. */
export function resizeNote({
  source: { name, picture, original },
  settings,
  use,
  recipe,
}: Pick<ProjectTexture, 'source' | 'settings' | 'use' | 'recipe'>): string | undefined {
  if (use === 'cube') {
    if (cubeLayoutOf(original)) return undefined;
    return `The texture “${name}” is stretched around a cube map as a panorama, as ${sizeText(original)} is not the shape of a panorama (2:1), a cross (4:3) or a strip (6:1).`;
  }
  const isAllowed =
    use === 'sprite'
      ? Math.max(original.width, original.height) <= MAX_TEXTURE_SIDE
      : !shapeProblem({ ...original, format: 'rgba8', levels: 1 });
  if (isAllowed) return undefined;
  const reason =
    use === 'sprite'
      ? `no side may be over ${MAX_TEXTURE_SIDE}`
      : `each side must be a power of two from ${MIN_TEXTURE_SIDE} to ${MAX_TEXTURE_SIDE}`;
  const sizes = `from ${sizeText(original)} to ${sizeText(layoutOf(picture, recipe).content)}`;
  const note = `The texture “${name}” is resized ${sizes}, as ${reason}.`;
  const wouldBePadded = settings.use === 'sprite' && use !== 'sprite';
  return wouldBePadded ? `${note} It cannot be padded while a material or a mesh wears it.` : note;
}

/** For a picture by itself, outside any project. */
export function usualResizeNote(source: SourceTexture): string | undefined {
  const settings = defaultsOf(textureSchema);
  return resizeNote({ source, settings, ...planTexture(source, settings, new Set()) });
}

/** Only the textures that ship get a note on their size. */
export function* textureProblems(project: Project, shipped: readonly Id[]): Generator<Problem> {
  const ships = new Set(shipped);
  for (const [id, texture] of [...project.textureStates].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const subject = { type: 'texture', id } as const;
    const model = isLinked(id) ? `${project.document.assets[ownerOf(id)]?.name}: ` : '';
    const note = ships.has(id) && resizeNote(texture);
    if (note) yield { severity: 'warning', message: model + note, subject };
    if (texture.failure === undefined) continue;
    const cause = texture.failure.replace(/\.$/, '');
    const message = `${model}The texture “${texture.source.name}” is not shown as it will ship. ${cause}.`;
    yield { severity: 'warning', message, subject, fix: { type: 'encode', id } };
  }
}
