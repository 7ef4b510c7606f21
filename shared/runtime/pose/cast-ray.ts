import { Box3, Matrix4, Ray, Vector3 } from 'three';
import type { MeshPart } from '../mesh.ts';
import type { SceneNode } from '../node.ts';
import { isRigid } from './bones.ts';
import { isMirrored, posedBox } from './posed-box.ts';
import { posedVertices } from './posed-vertices.ts';

const box = new Box3();
const inverse = new Matrix4();
const local = new Ray();
const [a, b, c, hit] = [new Vector3(), new Vector3(), new Vector3(), new Vector3()] as const;

/**
 * Where a ray in the scene's space first meets a face that is drawn, as the part is posed. It tries
 * every triangle: a part is small enough that building a tree would take longer than many rays.
 */
export function castRay(ray: Ray, node: SceneNode, part: MeshPart): Vector3 | undefined {
  if (!ray.intersectsBox(posedBox(node, part, box))) return undefined;
  const { worldMatrix } = node;
  if (!isRigid(node, part) || worldMatrix.determinantAffine() === 0) {
    return nearestHit(ray, part, posedVertices(node, part, 'position'), isMirrored(node, part));
  }
  local.copy(ray).applyMatrix4(inverse.copy(worldMatrix).invert());
  const positions = part.geometry.getAttribute('position').array;
  return nearestHit(local, part, positions, false)?.applyMatrix4(worldMatrix);
}

function nearestHit(ray: Ray, part: MeshPart, positions: ArrayLike<number>, mirrored: boolean) {
  const { indices } = part.data;
  const { cull } = part.material.values;
  const [second, third] = mirrored !== (cull === 'front') ? [c, b] : [b, c];
  let least = Infinity;
  for (let at = 0; at < indices.length; at += 3) {
    a.fromArray(positions, indices[at]! * 3);
    b.fromArray(positions, indices[at + 1]! * 3);
    c.fromArray(positions, indices[at + 2]! * 3);
    if (!ray.intersectTriangle(a, second, third, cull !== 'none', hit)) continue;
    least = Math.min(least, hit.distanceTo(ray.origin));
  }
  return least < Infinity ? ray.at(least, new Vector3()) : undefined;
}
