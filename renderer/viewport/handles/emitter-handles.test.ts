import { Euler, Matrix4, Ray, Vector3 } from 'three';
import { expect, it } from 'vitest';
import { createNode } from '#shared/document/document.ts';
import { emitterHandles } from './emitter-handles.ts';
import { pointUnder } from './handle.ts';

const EYE = new Vector3(7, 9, 20);
const SPACE = new Matrix4()
  .makeRotationFromEuler(new Euler(0.3, -0.4, 0.2))
  .scale(new Vector3(-2, 3, 1.5))
  .setPosition(1, 2, 3);

it.each([
  ['Radius', { shape: 'sphere' }, { radius: 0.75 }],
  ['Length', { shape: 'line' }, { length: 3 }],
  ['Height', { shape: 'cylinder' }, { height: 1.25 }],
  ['Box size Z', { shape: 'box' }, { boxSize: [1, 1, 2.5] }],
  ['Angle', { shape: 'cone' }, { angle: 55 }],
  ['Plane', { collision: 'die' }, { planePoint: [0, -0.5, 0] }],
])(
  'sets %s to the value whose handle is under the pointer, in a turned and mirrored space',
  (label, start, wanted) => {
    const handleOf = (values) =>
      emitterHandles(createNode('emitter', '', values), SPACE, SPACE).find(
        (each) => each.label === label,
      );
    const handle = handleOf(start);
    const goal = handleOf({ ...start, ...wanted }).position.applyMatrix4(SPACE);
    const ray = new Ray(EYE, goal.sub(EYE).normalize());
    expect(handle.valuesAt(pointUnder(handle, ray, EYE.clone().negate().normalize()))).toEqual(
      wanted,
    );
  },
);
