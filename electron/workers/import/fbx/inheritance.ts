import { Quaternion, Vector3 } from 'three';
import type { Orientation } from './axes.ts';
import type { Placed } from './hierarchy.ts';
import type { Pose } from './pose.ts';
import { localRotation, localScale, localTranslation } from './transform-chain.ts';

/** A node's transform in our terms, where a child's matrix simply follows its parent's. */
export interface Movement {
  readonly translation: (pose: Pose) => Vector3;
  readonly rotation: (pose: Pose) => Quaternion;
  readonly scale: (pose: Pose) => Vector3;
}

/** Whether something holds at rest or at any key of any clip. */
export type EverTrue = (test: (pose: Pose) => boolean) => boolean;

/** `InheritType`: the parent's scale acts along the child's own axes, as a matrix does, or not at all. */
const [ALONG_OWN_AXES, AS_MATRIX, COMPENSATED] = [0, 1, 2];
const EVEN = 1e-4;

/**
 * One movement, or two where a model escapes its parent's uneven scale. That scale must be undone
 * between the model's translation and its rotation, which takes a node of its own.
 */
export function movementsOf(placed: Placed, orientation: Orientation, ever: EverTrue): Movement[] {
  const { model, parent } = placed;
  const local: Movement = {
    translation: (pose) => localTranslation(model, pose),
    rotation: (pose) => localRotation(model, pose),
    scale: (pose) => localScale(model, pose),
  };
  if (!parent) return [oriented(local, orientation)];
  const type = inheritTypeOf(placed);
  if (type === AS_MATRIX) return [local];

  const undoing = (pose: Pose) => reciprocal(fullScale(parent, pose));
  const shears =
    ever((pose) => isUneven(fullScale(parent, pose))) &&
    ever((pose) => Math.abs(local.rotation(pose).w) < 1 - EVEN ** 2);
  if (shears) {
    return [
      { ...local, rotation: () => new Quaternion(), scale: undoing },
      { ...local, translation: () => new Vector3(), scale: (pose) => fullScale(placed, pose) },
    ];
  }
  if (type === ALONG_OWN_AXES) return [local];
  const scale = (pose: Pose) =>
    local.scale(pose).multiply(reciprocal(localScale(parent.model, pose)));
  return [{ ...local, scale }];
}

function inheritTypeOf({ model }: Placed): number {
  const type = model.number('InheritType', AS_MATRIX);
  return type === ALONG_OWN_AXES || type === COMPENSATED ? type : AS_MATRIX;
}

/** The model's scale, times what it takes from its ancestors along its own axes. */
function fullScale(placed: Placed, pose: Pose): Vector3 {
  const scale = localScale(placed.model, pose);
  for (let at = placed; at.parent && inheritTypeOf(at) !== AS_MATRIX; at = at.parent) {
    if (inheritTypeOf(at) === ALONG_OWN_AXES) scale.multiply(localScale(at.parent.model, pose));
  }
  return scale;
}

function isUneven({ x, y, z }: Vector3): boolean {
  return Math.max(Math.abs(x - y), Math.abs(x - z)) > Math.abs(x) * EVEN;
}

/** Nothing undoes a scale of zero. */
function reciprocal({ x, y, z }: Vector3): Vector3 {
  return new Vector3(...[x, y, z].map((by) => (Math.abs(by) < 1e-12 ? 1 : 1 / by)));
}

function oriented(local: Movement, { turn, mirror }: Orientation): Movement {
  return {
    translation: (pose) => local.translation(pose).applyQuaternion(turn).multiplyScalar(mirror),
    rotation: (pose) => local.rotation(pose).premultiply(turn),
    scale: (pose) => local.scale(pose).multiplyScalar(mirror),
  };
}
