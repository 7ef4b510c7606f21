import type { Vec3 } from '#shared/formats/package/scene-data.ts';
import type { FbxObject } from './objects.ts';

/**
 * The values of properties at one moment. Whatever can move is worked out from a pose, so the same
 * function gives a value at rest and, sampled through a clip, its track.
 */
export interface Pose {
  number(object: FbxObject, property: string, fallback: number): number;
  vector(object: FbxObject, property: string, fallback: Vec3): Vec3;
}

export const REST: Pose = {
  number: (object, property, fallback) => object.number(property, fallback),
  vector: (object, property, fallback) => object.vector(property, fallback),
};

export const ZEROS: Vec3 = [0, 0, 0];
export const ONES: Vec3 = [1, 1, 1];
