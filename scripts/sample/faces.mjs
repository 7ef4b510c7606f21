// A face is a painted triangle: `{ material, corners: [{ position, color, uv }] }`.
// A model is `{ name, at, turn, faces }`, and becomes one node.
import { Euler, MathUtils, Matrix4, Quaternion, Triangle, Vector3 } from 'three';
import { color } from './color.mjs';
import { MATERIALS } from './materials.mjs';

const UP = new Vector3(0, 1, 0);

/** `tint` is a colour, or gives one for a corner's position and its triangle's normal. */
export function paint(shape, material, tint) {
  return shape.map((triangle) => {
    const normal = triangle.getNormal(new Vector3());
    const corners = [triangle.a, triangle.b, triangle.c].map((position) => ({
      position,
      color: color(typeof tint === 'function' ? tint(position, normal) : tint),
      uv: MATERIALS[material].uvOf?.(position, normal),
    }));
    return { material, corners };
  });
}

/** `turn` is degrees about X, then Y, then Z, as in a project. */
export function rotationOf(turn = [0, 0, 0]) {
  return new Quaternion().setFromEuler(new Euler(...turn.map(MathUtils.degToRad), 'ZYX'));
}

export function place(faces, { at = [0, 0, 0], turn, scale = 1 }) {
  const stretch = Array.isArray(scale) ? new Vector3(...scale) : new Vector3().setScalar(scale);
  return transform(faces, new Matrix4().compose(new Vector3(...at), rotationOf(turn), stretch));
}

/** Lays something from one point to another. `make` builds it upright, given the length. */
export function span(from, to, make) {
  const [start, end] = [new Vector3(...from), new Vector3(...to)];
  const lean = new Quaternion().setFromUnitVectors(UP, end.clone().sub(start).normalize());
  const matrix = new Matrix4().makeRotationFromQuaternion(lean).setPosition(start);
  return transform(make(start.distanceTo(end)), matrix);
}

export const worldFacesOf = (model) => place(model.faces, model);
export const triangleOf = ({ corners }) => new Triangle(...corners.map(({ position }) => position));

function transform(faces, matrix) {
  const move = (corner) => ({ ...corner, position: corner.position.clone().applyMatrix4(matrix) });
  return faces.map((face) => ({ ...face, corners: face.corners.map(move) }));
}
