import { MathUtils, Vector3, type Matrix4 } from 'three';
import type { NodeOf } from '#shared/document/document.ts';
import type { Values } from '#shared/document/schema/property.ts';
import type { Vec3 } from '#shared/formats/package/scene-data.ts';
import { rounded, type Handle } from './handle.ts';

type Emitter = NodeOf<'emitter'>;
type Unplaced = Omit<Handle, 'space'>;

const AXES = [new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1)] as const;
const [X, Y, Z] = AXES;

/** How far along its sides a cone is drawn: as far as young particles get. */
export const coneReach = ({ height, speed, life, radius }: Emitter): number =>
  height + Math.max((Math.abs(speed[1]) * life[1]) / 3, radius, 0.2);

function slider(
  label: string,
  axis: Vector3,
  distance: number,
  set: (distance: number) => Values,
): Unplaced {
  return {
    label,
    axis,
    position: axis.clone().multiplyScalar(distance),
    valuesAt: (position) => set(rounded(Math.max(0, position.dot(axis)))),
  };
}

function shapeHandles(emitter: Emitter): Unplaced[] {
  const radius = slider('Radius', X, emitter.radius, (value) => ({ radius: value }));
  const height = slider('Height', Y, emitter.height, (value) => ({ height: value }));
  switch (emitter.shape) {
    case 'point':
    case 'mesh':
      return [];
    case 'line':
      return [slider('Length', X, emitter.length / 2, (half) => ({ length: half * 2 }))];
    case 'disc':
    case 'sphere':
      return [radius];
    case 'cylinder':
      return [radius, height];
    case 'cone':
      // At no height, that handle would sit on the gizmo's centre and take its clicks.
      return [radius, coneAngle(emitter), ...(emitter.height > 0 ? [height] : [])];
    case 'box':
      return AXES.map((axis, index) =>
        slider(`Box size ${'XYZ'[index]}`, axis, emitter.boxSize[index]! / 2, (half) => ({
          boxSize: emitter.boxSize.with(index, half * 2),
        })),
      );
  }
}

function coneAngle(emitter: Emitter): Unplaced {
  const angle = MathUtils.degToRad(emitter.angle);
  const rim = new Vector3(emitter.radius, 0, 0);
  return {
    label: 'Angle',
    normal: Z,
    position: new Vector3(Math.sin(angle), Math.cos(angle), 0)
      .multiplyScalar(coneReach(emitter))
      .add(rim),
    valuesAt: ({ x, y }) => ({
      angle: Math.round(MathUtils.radToDeg(Math.atan2(Math.max(0, x - rim.x), y))),
    }),
  };
}

function forceHandles(emitter: Emitter): Unplaced[] {
  /** `aside` keeps a handle off the gizmo, since these points often lie at the origin. */
  const point = (
    label: string,
    key: string,
    at: Vec3,
    aside = new Vector3(),
    axis?: Vector3,
  ): Unplaced => ({
    label,
    axis,
    position: new Vector3(...at).add(aside),
    valuesAt: (position) => ({ [key]: position.clone().sub(aside).toArray().map(rounded) }),
  });
  const normal = new Vector3(...emitter.planeNormal).normalize();
  const inPlane = (Math.abs(normal.z) < 0.9 ? Z : X).clone().projectOnPlane(normal).normalize();
  const upAxis = new Vector3(...emitter.vortexAxis).normalize();
  return [
    emitter.attraction !== 0 && point('Attractor', 'attractor', emitter.attractor),
    (emitter.vortex !== 0 || emitter.vortexPull !== 0) &&
      point('Vortex', 'vortexCenter', emitter.vortexCenter, upAxis),
    emitter.collision !== 'none' &&
      point(
        'Plane',
        'planePoint',
        emitter.planePoint,
        inPlane,
        normal.length() > 0 ? normal : undefined,
      ),
  ].filter((handle) => handle !== false);
}

/** Its shape is in its own space, and its forces are in its effect's. */
export function emitterHandles(emitter: Emitter, own: Matrix4, effect: Matrix4): Handle[] {
  return [
    ...shapeHandles(emitter).map((handle) => ({ ...handle, space: own.clone() })),
    ...forceHandles(emitter).map((handle) => ({ ...handle, space: effect.clone() })),
  ];
}
