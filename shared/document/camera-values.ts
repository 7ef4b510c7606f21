import { MathUtils, Quaternion, Vector3 } from 'three';
import type { CameraMode, Projection } from '../formats/package/scene-data.ts';
import { lookRotation } from '../runtime/camera-math.ts';
import type { NodeOf } from './document.ts';
import { degreesOf, slopeOf } from './lens.ts';
import { orientationOf, toDegrees, toVec3 } from './placement.ts';
import { tidy } from './rotation.ts';
import { cameraSchema } from './schema/camera.ts';
import { clampTo } from './schema/property.ts';

type Camera = NodeOf<'camera'>;

const SAME_ANGLE = 1e-4;

/** How far ahead its target is. A target on the camera counts as one unit away. */
export function targetDistance({ position, target }: Camera): number {
  return new Vector3(...target).distanceTo(new Vector3(...position)) || 1;
}

/** The values that give a camera, in its mode, this place and orientation in its parent. */
export function viewValues(
  { mode, up: formerUp, rotationOrder }: Camera,
  position: Vector3,
  orientation: Quaternion,
  distance: number,
): Partial<Camera> {
  const ahead = new Vector3(0, 0, -distance).applyQuaternion(orientation);
  // Rotate ignores the target, but carries it along to remember the distance.
  const placed = { position: toVec3(position), target: toVec3(ahead.add(position)) };
  const up = new Vector3(0, 1, 0).applyQuaternion(orientation);
  if (mode === 'rotate') return { ...placed, rotation: toDegrees(orientation, rotationOrder) };

  const direction = new Vector3(...placed.target).sub(new Vector3(...placed.position));
  if (mode === 'lookAt') {
    // The camera's own top would do for now, but would tip the horizon as soon as it moved.
    const kept = lookRotation(direction, new Vector3(...formerUp), 0, new Quaternion());
    return { ...placed, up: kept.angleTo(orientation) < SAME_ANGLE ? formerUp : toVec3(up) };
  }
  const level = lookRotation(direction, new Vector3(0, 1, 0), 0, new Quaternion());
  const rolled = up.applyQuaternion(level.invert());
  const twist = MathUtils.radToDeg(Math.atan2(-rolled.x, rolled.y));
  return { ...placed, twist: tidy(Number(twist.toFixed(4))) };
}

/** The values that keep the picture when the camera switches to `mode`. */
export function valuesForMode(camera: Camera, mode: CameraMode): Partial<Camera> {
  const position = new Vector3(...camera.position);
  return viewValues({ ...camera, mode }, position, orientationOf(camera), targetDistance(camera));
}

/**
 * The values that keep things at the target's distance the same size in `projection`. The W scale
 * that fills the depth buffer is 1 / near in perspective, and 1 without.
 */
export function valuesForProjection(camera: Camera, projection: Projection): Partial<Camera> {
  const distance = targetDistance(camera);
  if (projection === 'orthographic') {
    const height = 2 * slopeOf(camera.fovy) * distance;
    return {
      height: clampTo(cameraSchema.height, tidy(height)),
      wScale: tidy(camera.wScale * camera.near),
    };
  }
  const fovy = degreesOf(camera.height / 2 / distance);
  return {
    fovy: clampTo(cameraSchema.fovy, tidy(fovy)),
    wScale: tidy(camera.wScale / camera.near),
  };
}

/** The values that put a camera at `position` facing `target`, both in its parent, keeping its roll. */
export function valuesForAim(camera: Camera, position: Vector3, target: Vector3): Partial<Camera> {
  const placed = { position: toVec3(position), target: toVec3(target) };
  if (camera.mode !== 'rotate') return placed;
  const { twist = 0 } = valuesForMode(camera, 'aim');
  const orientation = lookRotation(
    target.clone().sub(position),
    new Vector3(0, 1, 0),
    twist,
    new Quaternion(),
  );
  return { ...placed, rotation: toDegrees(orientation, camera.rotationOrder) };
}
