import { describe, expect, it } from 'vitest';
import { createNode } from '../document/document.ts';
import { addNode } from '../document/edits/nodes.ts';
import { changeValue, setValues } from '../document/edits/values.ts';
import { after, cartProject, projectOf } from '../document/testing/projects.ts';
import { readPackage } from '../formats/package/read.ts';
import { writePackage } from '../formats/package/write.ts';
import { Scene } from '../runtime/scene.ts';
import { compileScene } from './compile.ts';

const add = (kind, name, values) => addNode(name, createNode(kind, name, values));
const shipped = (project) => readPackage(writePackage(compileScene(project).data));

/** Rocket sets off Stars; Smoke runs beside them. */
const firework = after(
  projectOf({}),
  add('effect', 'Firework'),
  add('emitter', 'Rocket', { parent: 'Firework' }),
  add('emitter', 'Stars', { parent: 'Rocket', trigger: 'death' }),
  add('emitter', 'Smoke', { parent: 'Firework' }),
);

describe('mute and solo', () => {
  function drawn(...edits) {
    const scene = new Scene(shipped(after(firework, ...edits)));
    scene.seek(120);
    return Object.fromEntries(scene.emitters.map(({ name, buffer }) => [name, buffer?.count ?? 0]));
  }
  const all = drawn();

  it('silence an emitter and leave the others’ particles as they were', () => {
    expect(Math.min(...Object.values(all))).toBeGreaterThan(0);
    expect(drawn(setValues('Smoke', { mute: true }))).toEqual({ ...all, Smoke: 0 });
  });

  it('keep a parent running unseen for its child', () => {
    expect(drawn(setValues('Stars', { solo: true }))).toEqual({
      Rocket: 0,
      Stars: all.Stars,
      Smoke: 0,
    });
    expect(drawn(setValues('Rocket', { mute: true }))).toEqual({ ...all, Rocket: 0 });
  });
});

it('groups emitters by their nearest effect, and makes an effect of a lone one', () => {
  const { nodes, effects, emitters } = shipped(
    after(
      firework,
      add('effect', 'Inner', { parent: 'Rocket' }),
      add('emitter', 'Glint', { parent: 'Inner' }),
      add('emitter', 'Lone'),
      add('emitter', 'Dust', { parent: 'Lone', trigger: 'birth' }),
    ),
  );
  const nameOf = (record) => record && nodes[record.node].name;
  expect(
    emitters.map((each) => [each, effects[each.effect], emitters[each.source]].map(nameOf)),
  ).toEqual([
    ['Rocket', 'Firework', undefined],
    ['Stars', 'Firework', 'Rocket'],
    ['Smoke', 'Firework', undefined],
    ['Glint', 'Inner', undefined],
    ['Lone', 'Lone', undefined],
    ['Dust', 'Lone', 'Lone'],
  ]);
});

it('ships a mesh particle with its own texture, and without its material', () => {
  const project = after(
    projectOf({}),
    add('emitter', 'Carts', { drawAs: 'mesh', particleMesh: 'source/Panel' }),
  );
  const { meshes, materials, textures } = cartProject();
  const data = shipped({ ...project, meshes, materials, textures });
  expect(data).toMatchObject({
    materials: [],
    emitters: [{ particleMesh: [0], texture: 0 }],
    textures: [{ name: 'planks' }],
  });
});

it('keeps one colour as one until the other is set apart', () => {
  const one = after(firework, changeValue('Smoke', 'color', '#112233'));
  const two = after(
    one,
    changeValue('Smoke', 'otherColor', '#ff0000'),
    changeValue('Smoke', 'color', '#000000'),
  );
  expect([one, two].map(({ nodes }) => nodes.get('Smoke').otherColor)).toEqual([
    '#112233',
    '#ff0000',
  ]);
});

it.each([
  ['Smoke', { solo: true }, 'is soloed'],
  ['Smoke', { trigger: 'death' }, 'has no parent emitter'],
  ['Stars', { trigger: 'collision' }, 'waits for collisions, but “Rocket” has none'],
  ['Smoke', { shape: 'mesh' }, 'emits from a mesh, but none is chosen'],
  ['Smoke', { rate: 0 }, 'emits nothing'],
  ['Smoke', { timing: 'once', bursts: [{ time: 2, count: 5 }] }, 'has a burst after its duration'],
  ['Smoke', { bursts: [{ time: 0, count: 30_000 }] }, 'emits more than 20,000'],
  ['Smoke', { rate: 150_000 }, 'needs more than 200,000'],
])('names the fault in %s with %j, and still ships', (name, values, fault) => {
  const { warnings } = shipped(after(firework, setValues(name, values)));
  expect(warnings).toEqual([expect.stringContaining(`“${name}” ${fault}`)]);
});

it('switches off what is nested too deeply for a package', () => {
  const chain = Array.from({ length: 10 }, (_, n) =>
    add('emitter', `E${n}`, n ? { parent: `E${n - 1}`, trigger: 'death' } : {}),
  );
  const { emitters } = shipped(after(projectOf({}), ...chain));
  expect(emitters.map(({ enabled }) => Number(enabled)).join('')).toBe('1111111100');
});
