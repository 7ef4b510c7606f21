import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compileScene } from '../compile/compile.ts';
import { Scene } from '../runtime/scene.ts';
import { createNode } from './document.ts';
import { changeValue } from './edits/values.ts';
import { after, projectOf, vectors } from './testing/projects.ts';

const withCamera = (values) => projectOf({ nodes: { eye: createNode('camera', 'Eye', values) } });
const viewOf = (project) => new Scene(compileScene(project).data).camera.worldMatrix.elements;

it('keeps the runtime’s view through any switch of mode', () => {
  const modes = fc.constantFrom('aim', 'lookAt', 'rotate');
  const cameras = fc.record({
    mode: modes,
    position: vectors(-9, 9),
    target: vectors(-9, 9),
    up: vectors(-1, 1),
    rotation: fc.oneof(
      vectors(-180, 180),
      fc.constantFrom([90, 30, 0], [-90, 0, 45], [10, 90, 20]),
    ),
    twist: fc.integer({ min: -180, max: 180 }),
  });
  const property = fc.property(cameras, modes, (camera, mode) => {
    const start = withCamera(camera);
    const expected = viewOf(start).map((number) => expect.closeTo(number, 3));
    expect(viewOf(after(start, changeValue('eye', 'mode', mode)))).toEqual(expected);
  });
  fc.assert(property, { seed: 3, numRuns: 400 });
});

it('keeps the size of things at the target through a switch of projection', () => {
  const start = withCamera({ position: [0, 0, 4], target: [0, 0, 0], fovy: 90 });
  const flat = after(start, changeValue('eye', 'projection', 'orthographic'));
  expect(flat.nodes.get('eye').height).toBe(8);
  const back = after(
    flat,
    changeValue('eye', 'height', 8 / Math.sqrt(3)),
    changeValue('eye', 'projection', 'perspective'),
  );
  expect(back.nodes.get('eye').fovy).toBe(60);
});
