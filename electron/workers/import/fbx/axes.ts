import { Matrix4, Quaternion, Vector3 } from 'three';
import type { RawModel } from '../raw-model.ts';
import type { Warnings } from '../warnings.ts';
import type { FbxObject } from './objects.ts';

/** What top-level nodes take on, so that the file's right and front are ours once `upAxis` is up. */
export interface Orientation {
  readonly turn: Quaternion;
  /** -1 for left-handed axes. It scales all three, and so commutes with any rotation. */
  readonly mirror: number;
}

const AXES = ['x', 'y', 'z'] as const;
/** The right and front that `upAxis` alone implies. */
const IMPLIED = {
  x: [new Vector3(0, -1, 0), new Vector3(1, 0, 0), new Vector3(0, 0, 1)],
  y: [new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1)],
  z: [new Vector3(1, 0, 0), new Vector3(0, 0, 1), new Vector3(0, -1, 0)],
} as const;

export function readAxes(
  settings: FbxObject,
  warnings: Warnings,
): { upAxis: RawModel['upAxis']; orientation: Orientation } {
  const upAxis = AXES[settings.number('UpAxis', 1)] ?? 'y';
  const implied: readonly [Vector3, Vector3, Vector3] = IMPLIED[upAxis];
  const [right, up, front] = ['CoordAxis', 'UpAxis', 'FrontAxis'].map((name, at) => {
    const axis = AXES[settings.number(name, -1)];
    if (!axis) return implied[at]!;
    return new Vector3(0, 0, 0).setComponent(
      AXES.indexOf(axis),
      settings.number(`${name}Sign`, 1) < 0 ? -1 : 1,
    );
  }) as [Vector3, Vector3, Vector3];

  const stated = new Matrix4().makeBasis(right, up, front);
  const mirror = stated.determinant();
  if (mirror === 0) {
    warnings.add('The file names one axis twice, so only its up axis is used');
    return { upAxis, orientation: { turn: new Quaternion(), mirror: 1 } };
  }
  const change = new Matrix4().makeBasis(...implied).multiply(stated.transpose());
  const turn = new Quaternion().setFromRotationMatrix(change.multiplyScalar(mirror));
  return { upAxis, orientation: { turn, mirror } };
}
