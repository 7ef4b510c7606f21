import { MathUtils, Matrix4, Vector3 } from 'three';
import { targetDistance } from '#shared/document/camera-values.ts';
import type { NodeOf } from '#shared/document/document.ts';
import { aspectOf, degreesOf, slopeOf } from '#shared/document/lens.ts';
import { orientationOf } from '#shared/document/placement.ts';
import { rounded, type Handle } from './handle.ts';

type Camera = NodeOf<'camera'>;

/** Half the picture's height, at a distance from the camera. */
export const halfHeightAt = (
  { projection, fovy, height }: Pick<Camera, 'projection' | 'fovy' | 'height'>,
  depth: number,
): number => (projection === 'perspective' ? slopeOf(fovy) * depth : height / 2);

/** How far from the camera its up point and twist handle sit, in its parent's units. */
export const leverOf = (camera: Camera): number => targetDistance(camera) / 4;

/** `distance` is to the target in the scene's units, which are also those of `view`, the camera's own space. */
export function cameraHandles(
  camera: Camera,
  parent: Matrix4,
  view: Matrix4,
  distance: number,
): Handle[] {
  return [...aimHandles(camera, parent.clone()), ...lensHandles(camera, view.clone(), distance)];
}

function aimHandles(camera: Camera, space: Matrix4): Handle[] {
  if (camera.mode === 'rotate') return [];
  const eye = new Vector3(...camera.position);
  const lever = leverOf(camera);
  const target: Handle = {
    label: 'Target',
    space,
    position: new Vector3(...camera.target),
    valuesAt: (position) => ({ target: position.toArray().map(rounded) }),
  };
  if (camera.mode === 'lookAt') {
    const up: Handle = {
      label: 'Up point',
      space,
      position: new Vector3(...camera.up).setLength(lever).add(eye),
      valuesAt: (position) => ({
        up: position.clone().sub(eye).normalize().toArray().map(rounded),
      }),
    };
    return [target, up];
  }
  const level = new Matrix4()
    .makeRotationFromQuaternion(orientationOf({ ...camera, twist: 0 }))
    .setPosition(eye);
  const angle = MathUtils.degToRad(camera.twist);
  const twist: Handle = {
    label: 'Twist',
    space: level.premultiply(space),
    normal: new Vector3(0, 0, 1),
    position: new Vector3(-Math.sin(angle), Math.cos(angle), 0).multiplyScalar(lever),
    valuesAt: ({ x, y }) => ({ twist: Math.round(MathUtils.radToDeg(Math.atan2(-x, y))) + 0 }),
  };
  return [target, twist];
}

function lensHandles(camera: Camera, space: Matrix4, distance: number): Handle[] {
  const isFlat = camera.projection === 'orthographic';
  /** Each slides along its own side of the frustum, so that none hides another. */
  const depthHandle = (
    label: string,
    key: 'near' | 'far' | 'depthLevel',
    x: number,
    y: number,
  ): Handle => {
    const at = (depth: number) => {
      const half = halfHeightAt(camera, depth);
      return new Vector3(x * half * aspectOf(camera), y * half, -depth);
    };
    return {
      label,
      space,
      position: at(camera[key]),
      axis: at(1).sub(at(0)).normalize(),
      valuesAt: ({ z }) => ({ [key]: rounded(-z) }),
    };
  };
  const opening: Handle = {
    label: isFlat ? 'Height' : 'Field of view',
    space,
    axis: new Vector3(0, 1, 0),
    position: new Vector3(0, halfHeightAt(camera, distance), -distance),
    valuesAt: ({ y }) =>
      isFlat ? { height: rounded(2 * y) } : { fovy: Number(degreesOf(y / distance).toFixed(1)) },
  };
  return [
    opening,
    depthHandle('Near', 'near', 0, -1),
    depthHandle('Far', 'far', -1, 0),
    ...(isFlat ? [] : [depthHandle('Screen plane', 'depthLevel', 1, 0)]),
  ];
}
