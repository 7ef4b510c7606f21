import { Matrix4, Vector3 } from 'three';
import type { NodeOf } from '#shared/document/document.ts';
import { rounded, type Handle } from './handle.ts';

/** In the scene's own axes and units: a sound carries equally far however its node is turned or scaled. */
export const soundSpace = (world: Matrix4): Matrix4 => new Matrix4().copyPosition(world);

/** On opposite sides, so that neither covers the other. Neither can be dragged past the other. */
export function soundHandles({ positioned, near, far }: NodeOf<'sound'>, world: Matrix4): Handle[] {
  if (!positioned) return [];
  const space = soundSpace(world);
  const handle = (label: string, side: number, at: number, set: (to: number) => object): Handle => {
    const axis = new Vector3(side, 0, 0);
    const valuesAt = (to: Vector3) => ({ ...set(rounded(Math.max(0, to.dot(axis)))) });
    return { label, space, axis, position: axis.clone().multiplyScalar(at), valuesAt };
  };
  return [
    handle('Near distance', -1, near, (to) => ({ near: Math.min(to, far) })),
    handle('Far distance', 1, far, (to) => ({ far: Math.max(to, near) })),
  ];
}
