import type { Box3, Camera } from 'three';

/** Keeps the farthest surface lighter than the background. */
const MARGIN = 0.15;

/** The distances that hold `contents`. The free view's own clip planes are too far apart to show. */
export function depthRangeOf(contents: Box3, camera: Camera): [number, number] | undefined {
  if (contents.isEmpty()) return undefined;
  const { min, max } = contents.clone().applyMatrix4(camera.matrixWorldInverse);
  const far = -min.z;
  const near = far > 0 ? Math.max(0, -max.z) : -max.z;
  return [near, far + MARGIN * (far - near || 1)];
}
