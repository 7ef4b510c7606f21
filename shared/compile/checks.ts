import type { NodeOf } from '../document/document.ts';
import { isEqual } from '../document/equal.ts';
import type { Problem } from '../document/problem.ts';
import type { Project } from '../document/resolve.ts';
import { parallaxWarning } from './stereo-checks.ts';

/** Settings that are valid one by one, but will not play as the artist meant. */
export function* checkScene(project: Project): Generator<Problem> {
  for (const [id, node] of project.nodes) {
    if (node.kind !== 'camera') continue;
    const warn = (fault: string): Problem => ({
      severity: 'warning',
      message: `“${node.name}” ${fault}`,
      subject: { type: 'node', id },
    });
    const fault = faultIn(node);
    if (fault) yield warn(fault);
    const strain = parallaxWarning(node);
    if (strain) yield { ...warn(strain), fix: { type: 'fitParallax', id } };
  }
}

/** Room for a scale that was typed as a rounded 1 / Near. */
const DEPTH_SLACK = 1.001;

function faultIn(camera: NodeOf<'camera'>): string | undefined {
  if (camera.far <= camera.near) {
    return 'has its far plane at or before its near plane. Raise Far or lower Near.';
  }
  if (camera.mode !== 'rotate' && isEqual(camera.position, camera.target)) {
    return 'is on its own target, so it has nothing to face. Move one of them.';
  }
  const fullScale = camera.projection === 'perspective' ? 1 / camera.near : 1;
  if (camera.wScale > fullScale * DEPTH_SLACK) {
    const flatTo = camera.far - ((camera.far - camera.near) * fullScale) / camera.wScale;
    const written = (value: number) => Number(value.toPrecision(4));
    return `gives everything within ${written(flatTo)} m the same depth, so far things can cover near ones. Lower W scale to ${written(fullScale)}.`;
  }
  return undefined;
}
