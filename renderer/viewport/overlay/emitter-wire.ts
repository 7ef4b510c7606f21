import { Matrix4, Quaternion, Vector3 } from 'three';
import type { NodeOf } from '#shared/document/document.ts';
import type { Vec3 } from '#shared/formats/package/scene-data.ts';
import { coneReach } from '../handles/emitter-handles.ts';
import {
  cross,
  funnel,
  globe,
  loop,
  placed,
  prism,
  rectangle,
  ring,
  struts,
  type Wire,
} from './wires.ts';

type Emitter = NodeOf<'emitter'>;

/** Wires open along -Z, and shapes along +Y. */
const UPRIGHT = new Matrix4().makeRotationX(Math.PI / 2);

/** In the emitter's own space. `meshBox` is around a mesh shape. */
export function shapeWire(emitter: Emitter, meshBox?: { min: Vec3; max: Vec3 }): Wire {
  const { radius, height, length, boxSize } = emitter;
  switch (emitter.shape) {
    case 'point':
      return [];
    case 'line':
      return [new Vector3(-length / 2, 0, 0), new Vector3(length / 2, 0, 0)];
    case 'disc':
      return placed(loop(ring(radius, 0)), UPRIGHT);
    case 'sphere':
      return globe(radius);
    case 'box':
      return box(new Vector3(), new Vector3(...boxSize));
    case 'cone':
      return placed(
        [
          ...funnel(radius, emitter.angle, coneReach(emitter)),
          ...funnel(radius, emitter.angle, height),
        ],
        UPRIGHT,
      );
    case 'cylinder':
      return placed(
        [
          ...loop(ring(radius, 0)),
          ...loop(ring(radius, -height)),
          ...struts(ring(radius, 0, 4), ring(radius, -height, 4)),
        ],
        UPRIGHT,
      );
    case 'mesh': {
      const [min, max] = [
        new Vector3(...(meshBox?.min ?? [])),
        new Vector3(...(meshBox?.max ?? [])),
      ];
      return box(min.clone().lerp(max, 0.5), max.sub(min));
    }
  }
}

function box(centre: Vector3, { x, y, z }: Vector3): Wire {
  return prism(rectangle(x / 2, y / 2, z / 2), rectangle(x / 2, y / 2, -z / 2)).map((point) =>
    point.add(centre),
  );
}

/** In the effect's space. `unit` is a length there that looks small from the view. */
export function forceWire(emitter: Emitter, unit: number): Wire {
  const wires: Wire[] = [];
  if (emitter.attraction !== 0) {
    const at = new Vector3(...emitter.attractor);
    wires.push(
      cross(at, unit / 2),
      globe(emitter.attractorRadius).map((point) => point.add(at)),
    );
  }
  if (emitter.vortex !== 0 || emitter.vortexPull !== 0) {
    const axle = [
      new Vector3(0, 0, -3 * unit),
      new Vector3(0, 0, 3 * unit),
      ...loop(ring(unit, 0)),
    ];
    wires.push(placed(axle, facing(emitter.vortexCenter, emitter.vortexAxis)));
  }
  if (emitter.collision !== 'none') {
    const plane = [
      ...loop(rectangle(3 * unit, 3 * unit, 0)),
      new Vector3(),
      new Vector3(0, 0, unit),
    ];
    wires.push(placed(plane, facing(emitter.planePoint, emitter.planeNormal)));
  }
  return wires.flat();
}

function facing(point: Vec3, direction: Vec3): Matrix4 {
  const turn = new Quaternion().setFromUnitVectors(
    new Vector3(0, 0, 1),
    new Vector3(...direction).normalize(),
  );
  return new Matrix4().makeRotationFromQuaternion(turn).setPosition(...point);
}
