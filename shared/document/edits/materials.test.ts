import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compileScene } from '../../compile/compile.ts';
import { poseProject } from '../animation/pose.ts';
import { createMaterial, createNode } from '../document.ts';
import { parseProject, serializeProject } from '../file.ts';
import { extractMaterial } from '../material-document.ts';
import { resolveProject, type Project } from '../resolve.ts';
import { PRESETS } from '../schema/material/material.ts';
import { filledSlots, SLOTS } from '../schema/material/slots.ts';
import {
  after,
  CART,
  CART_DOCUMENT,
  cartProject,
  counter,
  loaded,
  projectOf,
} from '../testing/projects.ts';
import { usersOf } from '../worn.ts';
import { allOf, applyEdit } from './edit.ts';
import { insertMaterial } from './insert-saved.ts';
import { setKey } from './keys.ts';
import { addMaterial, removeMaterial } from './library.ts';
import { applyPreset } from './presets.ts';
import { addTexture, moveSlot, removeSlot, replaceTexture } from './slots.ts';
import { changeValue } from './values.ts';
import { makeUnique, wearMaterial } from './wear.ts';

const PAINT = 'source/Paint';
const withMaterial = (values = {}) =>
  projectOf({
    nodes: { ball: createNode('shape', 'Ball', { shape: 'sphere', material: 'm' }) },
    materials: { m: createMaterial('M', values) },
  });
const materialIn = (project: Project, id = 'm') => project.materials.get(id)!;
const texturesIn = (project: Project, id = 'm') =>
  filledSlots(materialIn(project, id)).map((slot) => materialIn(project, id)[`${slot}.texture`]);
const keyedIn = (project: Project, id = 'm') =>
  Object.keys(project.document.animations.timeline.tracks[id] ?? {});

describe('a preset', () => {
  it('gives the same material whichever presets came before, in a model’s too', () => {
    const presets = fc.array(fc.constantFrom(...PRESETS), { minLength: 2, maxLength: 4 });
    const own = withMaterial({ diffuse: '#123456', 'slot0.texture': '@/Ring' });
    const property = fc.property(presets, fc.boolean(), (path, linked) => {
      const [start, id] = linked ? [cartProject(), PAINT] : [own, 'm'];
      const walked = after(start, ...path.map((preset) => applyPreset(id, preset)));
      expect(walked.document).toEqual(after(start, applyPreset(id, path.at(-1)!)).document);
      expect(materialIn(walked, id).diffuse).toBe(materialIn(start, id).diffuse);
      expect(texturesIn(walked, id)[0]).toBe(texturesIn(start, id)[0]);
    });
    fc.assert(property, { seed: 8, numRuns: 20 });
  });

  it('brings what it needs, and leaves no problem', () => {
    const under = (preset) => after(withMaterial(), applyPreset('m', preset));
    expect(materialIn(under('metal'))).toMatchObject({
      'slot0.texture': '@/Chrome',
      'slot0.use': 'reflection',
      'slot0.mapping': 'sphere',
    });
    expect(materialIn(under('normalMapped'))['slot0.use']).toBe('normal');
    expect(materialIn(under('anisotropic')).shininess).toBeLessThan(10);
    expect(materialIn(under('additive')).transparency).toBe('additive');
    expect(PRESETS.flatMap((preset) => compileScene(under(preset)).problems)).toEqual([]);
  });

  it('keeps the artist’s highlight, normal map and alpha', () => {
    const own = {
      specular: '#ff0000',
      alpha: 0.3,
      'slot0.texture': '@/Ring',
      'slot0.use': 'normal',
    };
    const start = withMaterial({ ...own, transparency: 'alpha' });
    const path = (['additive', 'normalMapped', 'lambert'] as const).map((p) => applyPreset('m', p));
    expect(materialIn(after(start, ...path))).toEqual({ ...materialIn(start), preset: 'lambert' });
  });

  it('keeps the holes that a model’s file asks for', () => {
    const materials = [createMaterial('Paint', { preset: 'cutout', transparency: 'cutout' })];
    const leaves = resolveProject(CART_DOCUMENT, loaded({ ...CART, materials }));
    expect(materialIn(after(leaves, applyPreset(PAINT, 'toon')), PAINT).transparency).toBe(
      'cutout',
    );
  });

  it('replaces own stages with their keys, and sets no key itself', () => {
    const start = after(
      withMaterial({ ownStages: true, 'stage1.rgb.scale': '2' }),
      setKey({ target: 'm', property: 'stage1.alpha' }, 0, 1),
      setKey({ target: 'm', property: 'diffuse' }, 0, '#ff0000'),
    );
    const document = applyEdit(poseProject(start, 10, true), applyPreset('m', 'phong'));
    expect(document.materials).toEqual(
      after(withMaterial(), applyPreset('m', 'phong')).document.materials,
    );
    expect(Object.keys(document.animations.timeline.tracks.m)).toEqual(['diffuse']);
  });
});

describe('texture slots', () => {
  const three = after(
    withMaterial({ ownStages: true, 'stage0.rgb.sourceA': 'slot0', 'stage1.a.sourceA': 'slot2' }),
    allOf(['@/Ring', '@/Bumps', '@/Sky'].map((texture) => addTexture('m', texture))),
    changeValue('m', 'slot0.wrapU', 'mirror'),
    setKey({ target: 'm', property: 'slot0.offset' }, 0, [1, 1]),
    setKey({ target: 'm', property: 'slot1.rotation' }, 0, 90),
  );

  it('give a picture the use that it is plainly for', () => {
    expect(materialIn(three)).toMatchObject({
      'slot0.use': 'base',
      'slot1.use': 'normal',
      'slot2.use': 'reflection',
      'slot2.mapping': 'cube',
    });
    const textures = [{ ...CART.textures[0], isNormalMap: true }];
    const bumpy = resolveProject(CART_DOCUMENT, loaded({ ...CART, textures }));
    expect(materialIn(after(bumpy, addTexture(PAINT, 'source/planks')), PAINT)['slot1.use']).toBe(
      'normal',
    );
    const flat = after(three, replaceTexture('m', 'slot2', '@/Ring'));
    expect(materialIn(flat)).toMatchObject({
      'slot2.use': 'reflection',
      'slot2.mapping': 'sphere',
    });
  });

  it('take their settings, keys and readers along when they move', () => {
    const moved = after(three, moveSlot('m', 'slot0', 'slot2'));
    expect(texturesIn(moved)).toEqual(['@/Bumps', '@/Sky', '@/Ring']);
    expect(materialIn(moved)).toMatchObject({
      'slot0.wrapU': 'repeat',
      'slot2.wrapU': 'mirror',
      'slot2.offset': [0, 0],
      'stage0.rgb.sourceA': 'slot2',
      'stage1.a.sourceA': 'slot1',
    });
    expect(keyedIn(moved)).toEqual(['slot2.offset', 'slot0.rotation']);
  });

  it('close up after a removal, and a stage that read it reads the next one added', () => {
    const removed = after(three, removeSlot('m', 'slot0'));
    expect(texturesIn(removed)).toEqual(['@/Bumps', '@/Sky']);
    expect(keyedIn(removed)).toEqual(['slot0.rotation']);
    expect(materialIn(after(removed, addTexture('m', '@/Ring')))).toMatchObject({
      'stage0.rgb.sourceA': 'slot2',
      'slot2.texture': '@/Ring',
      'slot2.wrapU': 'repeat',
    });
  });

  it('hold eight and no more', () => {
    const full = after(three, allOf(SLOTS.map(() => addTexture('m', '@/Ring'))));
    expect(texturesIn(full)).toHaveLength(8);
    expect(after(full, addTexture('m', '@/Bumps')).document).toBe(full.document);
  });
});

describe('sharing', () => {
  const { geometry } = CART.meshes[0].parts[0];
  const modelOf = (...names: string[]) =>
    loaded({
      ...CART,
      meshes: [{ name: 'Panel', parts: names.map((material) => ({ geometry, material })) }],
      materials: [...CART.materials, createMaterial('Glass')],
    });
  const start = after(
    resolveProject(CART_DOCUMENT, modelOf('Paint', 'Glass', 'Paint')),
    addMaterial('gold', createMaterial('Gold')),
  );
  const shipped = (project: Project, name: string) => {
    const { nodes, meshes, materials } = compileScene(project).data;
    const { parts } = meshes[nodes.find((node) => node.name === name)!.mesh];
    return parts.map(({ material }) => materials[material].name).join();
  };

  it('puts a material on one part, which holds through a save and a new export', () => {
    const worn = after(start, wearMaterial({ node: 'model/Body', part: 0 }, 'gold'));
    expect(shipped(worn, 'Body')).toBe('Gold,Glass,Gold');
    expect(shipped(worn, 'Wheel')).toBe('Paint,Glass,Paint');
    const saved = parseProject(new TextEncoder().encode(serializeProject(worn.document)));
    expect(shipped(resolveProject(saved, modelOf('Glass', 'Paint')), 'Body')).toBe('Glass,Gold');

    expect(after(worn, wearMaterial({ node: 'model/Body', part: 2 }, PAINT)).document).toEqual(
      start.document,
    );
    expect(shipped(after(worn, removeMaterial('gold')), 'Body')).toBe('Paint,Glass,Paint');
    expect(shipped(after(worn, wearMaterial({ node: 'model/Body' }, 'gold')), 'Body')).toBe(
      'Gold,Gold,Gold',
    );
  });

  it('makes one mesh’s material unique, with its keys', () => {
    const keyed = after(start, setKey({ target: PAINT, property: 'alpha' }, 0, 1));
    const unique = after(keyed, makeUnique(['model/Wheel'], PAINT, 'copy'));
    expect(shipped(unique, 'Wheel')).toBe('Paint 2,Glass,Paint 2');
    expect(usersOf(unique, PAINT)).toEqual(['model/Body']);
    expect(keyedIn(unique, 'copy')).toEqual(['alpha']);
  });

  it('saves a model’s material without the model, and adds it just once', () => {
    const { document, pictures } = extractMaterial(start, PAINT);
    expect(Object.values(document.assets)).toMatchObject([{ kind: 'image', name: 'planks' }]);
    expect(Object.values(pictures)).toEqual([CART.textures[0].picture]);

    const newId = counter();
    const add = (into: Project) =>
      after(into, insertMaterial(into.document, resolveProject(document, new Map()), newId).edit);
    const once = add(start);
    expect(materialIn(once, 'new2')).toMatchObject({ name: 'Paint 2', 'slot0.texture': 'new1' });
    expect(add(once).document).toEqual(once.document);
  });
});
