import { findTexture } from '../built-in/built-in.ts';
import { awaitsFile, lostParts } from '../document/lost-parts.ts';
import type { Problem } from '../document/problem.ts';
import type { Project } from '../document/resolve.ts';

/** Why the skybox that was chosen does not show. */
export function* checkSkybox(project: Project): Generator<Problem> {
  const id = project.document.scene.skybox;
  if (id === null || awaitsFile(project, id)) return;
  const texture = findTexture(project, id);
  const state = project.textureStates.get(id);
  if (!texture) {
    const part = lostParts(project).find((each) => each.id === id && each.kind === 'texture');
    yield {
      severity: 'warning',
      message: 'The skybox is gone. Choose another in the scene’s inspector.',
      ...(part && { fix: { type: 'reassign', kind: part.kind, id, name: part.name } }),
    };
  } else if (state ? state.use !== 'cube' : !texture.cube) {
    const advice = state ? 'Set its Use to Automatic or Cube map.' : 'Choose another.';
    yield {
      severity: 'warning',
      message: `The skybox does not show, as “${texture.name}” is not a cube map. ${advice}`,
      ...(state && { subject: { type: 'texture', id } }),
    };
  }
}
