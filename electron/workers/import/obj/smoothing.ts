import { Vector3 } from 'three';
import { weldCorners } from '../corners.ts';
import { Growing } from './growing.ts';
import type { Faces } from './parse-obj.ts';
import { ABSENT, CORNER_SIZE } from './vertices.ts';

const NORMAL = 2;

/**
 * Gives every corner that lacks a normal one, by rewriting its index, and returns the longer list.
 * Faces of one smoothing group share theirs where they share a vertex, whatever their materials.
 */
export function completeNormals(
  parts: readonly Faces[],
  positions: Float32Array,
  authored: Float32Array,
): Float32Array {
  const lacks = (index: number) =>
    index === ABSENT ||
    !(authored[index * 3] || authored[index * 3 + 1] || authored[index * 3 + 2]);

  // What shares a normal: a vertex in a smoothing group, or all of one flat face.
  const keys = new Growing(Int32Array);
  let faceNumber = 0;
  forEachFace(parts, (corners, start, end, group) => {
    faceNumber++;
    for (let at = start; at < end; at += CORNER_SIZE) {
      if (!lacks(corners[at + NORMAL]!)) continue;
      keys.push(group === 0 ? faceNumber : corners[at]!);
      keys.push(group);
    }
  });
  if (keys.length === 0) return authored;

  const { indices, firsts } = weldCorners(keys.values(), 2);
  const normals = new Float32Array(authored.length + firsts.length * 3);
  normals.set(authored);
  const [facing, here, next, previous] = [
    new Vector3(),
    new Vector3(),
    new Vector3(),
    new Vector3(),
  ];
  let made = 0;
  forEachFace(parts, (corners, start, end, group) => {
    const loadEdges = (at: number) => {
      const after = at + CORNER_SIZE < end ? at + CORNER_SIZE : start;
      const before = (at > start ? at : end) - CORNER_SIZE;
      here.fromArray(positions, corners[at]! * 3);
      next.fromArray(positions, corners[after]! * 3).sub(here);
      previous.fromArray(positions, corners[before]! * 3).sub(here);
    };
    faceNormal(corners, start, end, positions, facing);
    for (let at = start; at < end; at += CORNER_SIZE) {
      if (!lacks(corners[at + NORMAL]!)) continue;
      const index = authored.length / 3 + indices[made++]!;
      corners[at + NORMAL] = index;
      // Weighting by angle makes the result the same however a surface is cut into faces.
      if (group !== 0) loadEdges(at);
      const weight = group === 0 ? 1 : next.angleTo(previous);
      here
        .fromArray(normals, index * 3)
        .addScaledVector(facing, weight)
        .toArray(normals, index * 3);
    }
  });
  for (let at = authored.length; at < normals.length; at += 3) {
    here.fromArray(normals, at);
    (here.lengthSq() > 0 ? here.normalize() : here.set(0, 1, 0)).toArray(normals, at);
  }
  return normals;
}

function forEachFace(
  parts: readonly Faces[],
  visit: (corners: Int32Array, start: number, end: number, group: number) => void,
): void {
  for (const part of parts) {
    const [corners, sizes, groups] = [
      part.corners.values(),
      part.sizes.values(),
      part.smoothing.values(),
    ];
    for (let face = 0, start = 0; face < sizes.length; face++) {
      const end = start + sizes[face]! * CORNER_SIZE;
      visit(corners, start, end, groups[face]!);
      start = end;
    }
  }
}

const [origin, spoke, nextSpoke] = [new Vector3(), new Vector3(), new Vector3()];

/** The sum over a fan, which is right for a concave face too. */
function faceNormal(
  corners: Int32Array,
  start: number,
  end: number,
  positions: Float32Array,
  out: Vector3,
): void {
  out.set(0, 0, 0);
  origin.fromArray(positions, corners[start]! * 3);
  for (let at = start + CORNER_SIZE; at + CORNER_SIZE < end; at += CORNER_SIZE) {
    spoke.fromArray(positions, corners[at]! * 3).sub(origin);
    nextSpoke.fromArray(positions, corners[at + CORNER_SIZE]! * 3).sub(origin);
    out.add(spoke.cross(nextSpoke));
  }
  out.normalize();
}
