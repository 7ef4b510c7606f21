import { MathUtils, Vector3, type Matrix4 } from 'three';
import type { RawModel } from '../raw-model.ts';
import { IDENTITY } from '../transforms.ts';
import { place, worldMatrix, type Formula, type Placed } from './placed.ts';
import { stackMatrix, stackOf, type Pose } from './transform-stack.ts';

/** Adds a node at the point of interest of a node whose last transform is a `<lookat>`. */
export function lookatTarget(
  scene: Placed[],
  { element, parent, node }: Placed,
  rest: Pose,
): Placed | undefined {
  const stack = element ? stackOf(element) : [];
  const lookat = stack.at(-1);
  if (lookat?.name !== 'lookat') return undefined;
  const interestIn = (pose: Pose) =>
    new Vector3()
      .fromArray(pose(lookat), 3)
      .applyMatrix4(stackMatrix(stack.slice(0, -1), pose))
      .toArray();
  const target = place(scene, `${node.name}.Target`, parent);
  target.node.transform = { ...IDENTITY, translation: interestIn(rest) };
  target.formulas.push({
    inputs: stack,
    values: (pose) => ({ 'node.position': interestIn(pose) }),
  });
  return target;
}

/** The roll that a camera's own transform gives it, which aiming at `target` would otherwise lose. */
export function twistFormula(
  { element, parent }: Placed,
  target: Placed,
  upAxis: RawModel['upAxis'],
  rest: Pose,
): Formula {
  const [stack, above] = [stackOf(element!), worldMatrix(parent)];
  const worldIn = (pose: Pose) => stackMatrix(stack, pose).premultiply(above);
  const atRest = worldIn(rest);
  const fromTarget = new Vector3()
    .setFromMatrixPosition(atRest)
    .sub(new Vector3().setFromMatrixPosition(worldMatrix(target)));
  // Some exporters leave the turning to the target, and then the transform says nothing of roll.
  const faces = fromTarget.angleTo(new Vector3().setFromMatrixColumn(atRest, 2)) < 0.01;
  const up = new Vector3();
  up[upAxis] = 1;
  return {
    inputs: stack,
    curved: true,
    values: (pose) => ({ 'camera.twist': [faces ? twistOf(worldIn(pose), up) : 0] }),
  };
}

function twistOf(world: Matrix4, up: Vector3): number {
  const [right, top] = [0, 1].map((column) =>
    new Vector3().setFromMatrixColumn(world, column).normalize().dot(up),
  );
  return Math.hypot(right!, top!) < 1e-6 ? 0 : MathUtils.radToDeg(Math.atan2(right!, top!));
}
