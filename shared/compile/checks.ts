import type { ProjectNode } from '../document/document.ts';
import { isEqual } from '../document/equal.ts';
import type { Problem } from '../document/problem.ts';
import type { Project } from '../document/resolve.ts';
import { MAX_LIGHTS } from '../formats/package/scene-data.ts';

/** Settings that are valid one by one, but will not play as the artist meant. */
export function* checkScene(project: Project): Generator<Problem> {
  const hidden = new Set<string | null>();
  let lights = 0;
  for (const [id, node] of project.nodes) {
    if (!node.visible || hidden.has(node.parent)) hidden.add(id);
    const shines = node.kind === 'light' && node.type !== 'ambient' && !hidden.has(id);
    const fault =
      shines && ++lights > MAX_LIGHTS
        ? `gives no light: the device uses only the first ${MAX_LIGHTS}. Hide or delete another.`
        : faultIn(node);
    if (fault) {
      const message = `“${node.name}” ${fault}`;
      yield { severity: 'warning', message, subject: { type: 'node', id } };
    }
  }
}

function faultIn(node: ProjectNode): string | undefined {
  if (node.kind === 'camera' && node.far <= node.near) {
    return 'has its far plane at or before its near plane. Raise Far or lower Near.';
  }
  if (node.kind === 'camera' && node.mode !== 'rotate' && isEqual(node.position, node.target)) {
    return 'is on its own target, so it has nothing to face. Move one of them.';
  }
  return undefined;
}
