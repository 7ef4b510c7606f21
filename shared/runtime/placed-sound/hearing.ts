import { MathUtils, Vector3, type Matrix4 } from 'three';
import type { SoundNodeData } from '../../formats/package/scene-data.ts';

/** What sounds are heard from: a scene's camera, or one of three.js. It faces its -Z. */
export type Listener = { readonly worldMatrix: Matrix4 } | { readonly matrixWorld: Matrix4 };

export type Reach = Pick<SoundNodeData, 'near' | 'far' | 'falloff'>;

export interface Heard {
  readonly gain: number;
  readonly pan: number;
  readonly surroundPan: number;
}

export const UNPLACED: Heard = { gain: 1, pan: 0, surroundPan: 0 };

/** Within this share of `near` a sound comes to the middle, so that passing through it does not flip sides. */
const CENTRE = 0.25;

const [offset, axis] = [new Vector3(), new Vector3()];

export function attenuation(distance: number, { near, far, falloff }: Reach): number {
  if (distance <= near) return 1;
  if (!(distance < far)) return 0;
  const left = (far - distance) / (far - near);
  if (falloff === 'linear') return left;
  return falloff === 'smooth' ? left * left : (left * near) / distance;
}

/** `place` is in the scene's space. The listener's scale plays no part. */
export function hear(place: Vector3, listener: Listener, reach: Reach): Heard {
  const matrix = 'worldMatrix' in listener ? listener.worldMatrix : listener.matrixWorld;
  const distance = offset.subVectors(place, axis.setFromMatrixPosition(matrix)).length();
  const radius = Math.max(distance, reach.near * CENTRE);
  const along = (column: number) =>
    axis.setFromMatrixColumn(matrix, column).normalize().dot(offset) / radius || 0;
  return {
    gain: attenuation(distance, reach),
    pan: MathUtils.clamp(along(0), -1, 1),
    surroundPan: MathUtils.clamp(along(2), 0, 1),
  };
}
