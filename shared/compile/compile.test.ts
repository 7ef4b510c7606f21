import { Vector3 } from 'three';
import { expect, it } from 'vitest';
import { createMaterial, createNode } from '../document/document.ts';
import { addMaterial } from '../document/edits/library.ts';
import { addNode } from '../document/edits/nodes.ts';
import { setSceneValues, setValues } from '../document/edits/values.ts';
import { after, cartProject, projectOf } from '../document/testing/projects.ts';
import { readPackage } from '../formats/package/read.ts';
import { writePackage } from '../formats/package/write.ts';
import { Scene } from '../runtime/scene.ts';
import { compileScene } from './compile.ts';
import { sceneTotals } from './totals.ts';

const add = (kind, name, values) => addNode(name, createNode(kind, name, values));
const dataOf = (project) => compileScene(project).data;

const busy = after(
  cartProject(),
  add('shape', 'Ball', { shape: 'sphere', position: [0.1, 0.2, 0.3], rotation: [10, 20, -0] }),
  add('camera', 'Wide', { fovy: 37.8 }),
  add('camera', 'Close'),
  add('light', 'Lamp', { intensity: 0.7 }),
  add('emitter', 'Dust', { rate: 33.3, texture: 'source/planks' }),
  setValues('source/Paint', { alpha: 0.3, 'slot0.offset': [0.1, 0.7] }),
);

it('gives the viewport exactly what a package holds', () => {
  expect(readPackage(writePackage(dataOf(busy)))).toEqual(dataOf(busy));
});

it('rebuilds no mesh, texture or shader when a number or a colour changes', () => {
  const before = dataOf(busy);
  const now = dataOf(
    after(
      busy,
      setValues('source/Paint', { diffuse: '#123456' }),
      setValues('Ball', { position: [1, 1, 1] }),
    ),
  );
  expect(now.materials[0].diffuse).toEqual([0x12, 0x34, 0x56]);
  for (const table of ['geometries', 'textures', 'shaders']) {
    expect(now[table].filter((item, index) => item === before[table][index])).toHaveLength(
      before[table].length,
    );
  }
});

it('shares geometry between placements, counts each, and leaves out what is unused', () => {
  const project = after(
    cartProject(),
    addMaterial('blue', createMaterial('Blue')),
    addMaterial('spare', createMaterial('Spare')),
    setValues('model/Wheel', { material: 'blue' }),
  );
  const data = dataOf(project);
  expect(data.geometries).toHaveLength(1);
  expect(data.materials.map(({ name }) => name)).toEqual(['Paint', 'Blue']);
  expect(sceneTotals(data)).toMatchObject({ triangles: 2, draws: 2 });
});

it('turns about X, then Y, then Z', () => {
  const scene = new Scene(
    dataOf(after(projectOf({}), add('empty', 'Arm', { rotation: [90, 90, 0] }))),
  );
  const up = new Vector3(0, 1, 0).applyMatrix4(scene.findNode('Arm').worldMatrix);
  expect(up.toArray()).toEqual([1, 0, 0].map((number) => expect.closeTo(number, 5)));
});

it('sizes a shape to its box', () => {
  const [{ min, max }] = dataOf(
    after(projectOf({}), add('shape', 'Post', { shape: 'cylinder', size: [2, 6, 4] })),
  ).geometries;
  expect([...min, ...max]).toEqual(
    [-1, -3, -2, 1, 3, 2].map((number) => expect.closeTo(number, 5)),
  );
});

it('tints ambient by diffuse unless told not to', () => {
  const ambientWith = (tintAmbient) =>
    dataOf(after(cartProject(), setValues('source/Paint', { ambient: '#808080', tintAmbient })))
      .materials[0].ambient;
  expect([ambientWith(true), ambientWith(false)]).toEqual([
    [128, 0, 0],
    [128, 128, 128],
  ]);
});

it('starts with the chosen camera, else the first', () => {
  const startWith = (camera) => dataOf(after(busy, setSceneValues({ camera }))).settings.camera;
  expect(['Close', null, 'gone'].map(startWith)).toEqual([1, 0, 0]);
});

it('names what will not play as meant, in the problems and in the package', () => {
  const lights = Array.from({ length: 10 }, (_, n) => add('light', `L${n}`, { visible: n !== 0 }));
  const { problems, data } = compileScene(
    after(
      projectOf({}),
      add('shape', 'Box', { material: 'gone' }),
      add('camera', 'Eye', { near: 5, far: 1 }),
      add('emitter', 'Flood', { rate: 50_000, life: [30, 30] }),
      ...lights,
    ),
  );
  expect(problems.map(({ subject }) => subject.id)).toEqual(['Box', 'Eye', 'L9', 'Flood']);
  expect(readPackage(writePackage(data)).warnings).toEqual(problems.map(({ message }) => message));
});
