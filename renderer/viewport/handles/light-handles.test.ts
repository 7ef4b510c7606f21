import { Matrix4, Vector3 } from 'three';
import { describe, expect, it } from 'vitest';
import { createNode } from '#shared/document/document.ts';
import { localMatrixOf } from '#shared/document/placement.ts';
import { lightHandles } from './light-handles.ts';

const parent = localMatrixOf(
  createNode('shape', 'Parent', {
    position: [1, 2, 3],
    rotation: [20, 50, -10],
    scale: [2, 0.5, -3],
  }),
);
const worldOf = (light) => new Matrix4().multiplyMatrices(parent, localMatrixOf(light));
const handlesOf = (light) => lightHandles(light, parent, worldOf(light), 0.5);

describe('a light’s handles', () => {
  const values = {
    type: 'spot',
    rotation: [370, -40, 15],
    range: 7,
    innerAngle: 12,
    outerAngle: 33,
  };

  it('change nothing where they stand', () => {
    const spot = createNode('light', 'Spot', values);
    const changes = lightHandles(spot, new Matrix4(), localMatrixOf(spot), 0.5).map((handle) =>
      handle.valuesAt(handle.position),
    );
    expect({ ...changes[0], ...changes[1], ...changes[2], ...changes[3], type: 'spot' }).toEqual(
      values,
    );
  });

  it.each([1, -2])('aim it at the pointer, in a stretched parent, with a scale of %i', (z) => {
    const spot = createNode('light', 'Spot', { ...values, scale: [1, 1, z] });
    const [aim] = handlesOf(spot);
    const point = new Vector3(4, -1, 2);
    const aimed = worldOf({
      ...spot,
      ...aim.valuesAt(point.clone().applyMatrix4(aim.space.clone().invert())),
    });
    const wanted = point.sub(new Vector3().setFromMatrixPosition(aimed));
    expect(new Vector3(0, 0, -1).transformDirection(aimed).angleTo(wanted)).toBeLessThan(1e-3);
  });

  it('never drag a range to 0, where it would stop fading', () => {
    const [range] = handlesOf(createNode('light', 'Lamp', { type: 'point' }));
    expect(range.valuesAt(new Vector3(-1, 0, 0)).range).toBeGreaterThan(0);
  });
});
