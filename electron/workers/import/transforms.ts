import { Matrix4, Quaternion, Vector3 } from 'three';
import { quatToDegrees, tidy } from '#shared/document/rotation.ts';
import { clampTo } from '#shared/document/schema/property.ts';
import type { Quat, Vec3 } from '#shared/formats/package/scene-data.ts';

export interface Transform {
  readonly translation: Vec3;
  readonly rotation: Quat;
  readonly scale: Vec3;
}

export const IDENTITY: Transform = {
  translation: [0, 0, 0],
  rotation: [0, 0, 0, 1],
  scale: [1, 1, 1],
};

const SHEAR_TOLERANCE = 1e-3;

/** Splits a column-major matrix. A mirror becomes a negative scale on one axis; shear is lost. */
export function decomposeMatrix(matrix: readonly number[]): Transform & { sheared: boolean } {
  const axes = [0, 4, 8].map((at) => new Vector3().fromArray(matrix, at));
  const [x, y, z] = axes as [Vector3, Vector3, Vector3];
  const scale: [number, number, number] = [x.length(), y.length(), z.length()];
  for (const axis of axes) axis.normalize();
  // A flattened axis has no direction of its own, but the other two imply one.
  axes.forEach((axis, at) => {
    if (scale[at] === 0) axis.crossVectors(axes[(at + 1) % 3]!, axes[(at + 2) % 3]!);
  });
  if (new Vector3().crossVectors(x, y).dot(z) < 0) {
    // Flipping the axis that points most nearly backwards leaves the least rotation.
    const alignments = [x.x, y.y, z.z];
    const mirrored = alignments.indexOf(Math.min(...alignments));
    axes[mirrored]!.negate();
    scale[mirrored]! *= -1;
  }
  const turn = new Quaternion().setFromRotationMatrix(new Matrix4().makeBasis(x, y, z)).normalize();
  return {
    translation: new Vector3().fromArray(matrix, 12).toArray(),
    rotation: [turn.x, turn.y, turn.z, turn.w],
    scale,
    sheared: [x.dot(y), y.dot(z), z.dot(x)].some((cosine) => Math.abs(cosine) > SHEAR_TOLERANCE),
  };
}

export function composeMatrix({ translation, rotation, scale }: Transform): Matrix4 {
  const turn = new Quaternion(...rotation).normalize();
  return new Matrix4().compose(new Vector3(...translation), turn, new Vector3(...scale));
}

/** As a node stores it. */
export function transformValues({ translation, rotation, scale }: Transform) {
  return {
    position: storableVec3(translation),
    rotation: storableVec3(quatToDegrees(rotation)),
    scale: storableVec3(scale),
  };
}

/** Finite, within a property's bounds, and free of arithmetic noise. */
export function storable(value: number, bounds: Parameters<typeof clampTo>[0] = {}): number {
  return clampTo(bounds, tidy(value || 0));
}

export function storableVec3([x, y, z]: Vec3): Vec3 {
  return [storable(x), storable(y), storable(z)];
}
