import { MathUtils, Matrix4, Vector3 } from 'three';
import type { Vec3 } from '#shared/formats/package/scene-data.ts';
import { decomposeMatrix, type Transform } from '../transforms.ts';
import { childrenOf, fault, type Element } from './xml.ts';

/** Gives an element's numbers, at rest or at some moment of a clip. */
export type Pose = (element: Element) => readonly number[];

const SIZES: Partial<Record<string, number>> = {
  matrix: 16,
  translate: 3,
  rotate: 4,
  scale: 3,
  lookat: 9,
  skew: 7,
};
/** Stands in for a scale of 0, which would wipe the rotation out of a matrix. */
const LEAST_SCALE = 1e-12;

/** A node's transform elements, outermost first. */
export const stackOf = (node: Element) => childrenOf(node, ...Object.keys(SIZES));

export function stackMatrix(stack: readonly Element[], pose: Pose): Matrix4 {
  const matrix = new Matrix4();
  for (const element of stack) matrix.multiply(elementMatrix(element, pose(element)));
  return matrix;
}

/** The file writes a matrix row by row. */
export const fromRows = (values: ArrayLike<number>, at = 0) =>
  new Matrix4().fromArray(values, at).transpose();

/** The product of a stack's `<scale>`s. */
export function statedScale(stack: readonly Element[], pose: Pose): Vector3 {
  const scale = new Vector3(1, 1, 1);
  for (const element of stack)
    if (element.name === 'scale') scale.multiply(new Vector3().fromArray(pose(element)));
  return scale;
}

/**
 * Splits a matrix so that its scale has the signs of `like`, but for X if that would not do. Left to
 * itself, a mirror may change axes from one key to the next.
 */
export function splitLike(matrix: Matrix4, like: Vec3): Transform & { sheared: boolean } {
  const signs = new Vector3(...like.map((value) => (value < 0 ? -1 : 1)));
  if (matrix.determinant() * signs.x * signs.y * signs.z < 0) {
    if (signs.x + signs.y + signs.z === 1) signs.set(1, 1, 1);
    else signs.x *= -1;
  }
  const split = decomposeMatrix(matrix.clone().scale(signs).elements);
  return { ...split, scale: signs.multiply(new Vector3(...split.scale)).toArray() };
}

function elementMatrix(element: Element, values: readonly number[]): Matrix4 {
  const size = SIZES[element.name]!;
  if (values.length < size)
    throw fault(element, `has ${values.length} of the ${size} numbers it needs`);
  const vector = (at: number) => new Vector3().fromArray(values, at);
  const matrix = new Matrix4();
  switch (element.name) {
    case 'matrix':
      return fromRows(values);
    case 'translate':
      return matrix.makeTranslation(vector(0));
    case 'scale':
      return matrix.makeScale(
        values[0] || LEAST_SCALE,
        values[1] || LEAST_SCALE,
        values[2] || LEAST_SCALE,
      );
    case 'rotate':
      if (vector(0).lengthSq() === 0) return matrix;
      return matrix.makeRotationAxis(vector(0).normalize(), MathUtils.degToRad(values[3]!));
    case 'lookat':
      return matrix.lookAt(vector(0), vector(3), vector(6)).setPosition(vector(0));
    default:
      return skewMatrix(MathUtils.degToRad(values[0]!), vector(1), vector(4).normalize());
  }
}

/** RenderMan's skew: points slide along `along` so that `turned` swings towards it by `angle`. */
function skewMatrix(angle: number, turned: Vector3, along: Vector3): Matrix4 {
  const across = turned.clone().projectOnPlane(along);
  if (across.lengthSq() === 0 || along.lengthSq() === 0) return new Matrix4();
  const before = Math.atan2(turned.dot(along), across.length());
  const slide = along.multiplyScalar(Math.tan(before + angle) - Math.tan(before));
  across.normalize();
  const axis = (x: number, y: number, z: number) => {
    const unit = new Vector3(x, y, z);
    return unit.addScaledVector(slide, unit.dot(across));
  };
  return new Matrix4().makeBasis(axis(1, 0, 0), axis(0, 1, 0), axis(0, 0, 1));
}
