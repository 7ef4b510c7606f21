import { Vector3 } from 'three';
import type { NodeOf } from '#shared/document/document.ts';
import { orientationOf } from '#shared/document/placement.ts';
import type { CameraValues, SceneCamera } from '#shared/runtime/camera.ts';
import { halfHeightAt, leverOf } from '../handles/camera-handles.ts';
import { viewpointOf } from '../stage.ts';
import { loop, prism, rectangle, type Wire } from './wires.ts';

/** The corners of the picture at a distance, in the camera's own space. */
export function sliceAt(values: CameraValues, depth: number): Vector3[] {
  const half = halfHeightAt(values, depth);
  return rectangle(half * values.aspect, half, -depth);
}

/** A small body, with a roof to show which way is up. */
export function bodyWire({ values }: SceneCamera, unit: number): Wire {
  const front = sliceAt(values, unit);
  const { x: right, y: top } = front[0]!;
  const roof = [
    new Vector3(-right / 3, top, -unit),
    new Vector3(0, top * 1.4, -unit),
    new Vector3(right / 3, top, -unit),
  ];
  return [...prism(sliceAt(values, 0), front), ...loop(roof)];
}

/** From the near plane to the far one, with the frame at the target's distance. */
export function frustumWire(camera: SceneCamera): Wire {
  const { values } = camera;
  const framed = loop(sliceAt(values, viewpointOf(camera).distance));
  return [...prism(sliceAt(values, values.near), sliceAt(values, values.far)), ...framed];
}

/** In its parent's space: the lines to its target and to its up or twist handle. */
export function aimWire(camera: NodeOf<'camera'>): Wire {
  if (camera.mode === 'rotate') return [];
  const eye = new Vector3(...camera.position);
  const up =
    camera.mode === 'lookAt'
      ? new Vector3(...camera.up)
      : new Vector3(0, 1, 0).applyQuaternion(orientationOf(camera));
  return [
    eye.clone(),
    new Vector3(...camera.target),
    eye.clone(),
    up.setLength(leverOf(camera)).add(eye),
  ];
}
