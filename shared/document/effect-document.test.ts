import { describe, expect, it } from 'vitest';
import { compileScene } from '../compile/compile.ts';
import { sourceTexture } from '../compile/texture/source-texture.ts';
import type { Vec3 } from '../formats/package/scene-data.ts';
import { Scene } from '../runtime/scene.ts';
import { createMaterial, createNode, type ProjectDocument } from './document.ts';
import { insertEffect, type EffectPlacement } from './edits/insert-saved.ts';
import { setTextureSettings } from './edits/texture-settings.ts';
import { setValues } from './edits/values.ts';
import { extractEffect, rootEffectOf } from './effect-document.ts';
import { parseProject, serializeProject } from './file.ts';
import { resolveProject, type Project } from './resolve.ts';
import type { AssetState } from './sources.ts';
import { after, CART, CART_DOCUMENT, counter, pathsIn, projectOf } from './testing/projects.ts';

const HERE: EffectPlacement = { position: [0, 0, 0], scale: [1, 1, 1], seed: 5 };

/** Loads each link by its path: Cart.glb is the cart, and a picture's texture has its name. */
function load(document: ProjectDocument): Project {
  const states = Object.entries(document.assets).map(([id, { kind, path }]) => {
    const texture = sourceTexture(path, CART.textures[0].picture);
    const source = kind === 'model' ? CART : { kind, texture, warnings: [] };
    return [id, { status: 'loaded', file: path, hash: '', source }] as [string, AssetState];
  });
  return resolveProject(document, new Map(states));
}

const picture = (path: string) => ({ kind: 'image', name: path, path }) as const;

function sceneWith(parts: Partial<ProjectDocument>): Project {
  const pictures = { moss: picture('moss.png'), rust: picture('rust.png') };
  return load({
    ...CART_DOCUMENT,
    ...parts,
    assets: { ...CART_DOCUMENT.assets, ...pictures },
    nodes: { ...CART_DOCUMENT.nodes, fx: createNode('effect', 'Wreck', HERE), ...parts.nodes },
  });
}

/** Through the file's text, as the library does. */
const saved = (project: Project, id = 'fx') =>
  load(parseProject(new TextEncoder().encode(serializeProject(extractEffect(project, id)))));

function insert(into: Project, effect: Project, placement = HERE, prefix = 'new'): Project {
  const { edit } = insertEffect(into.document, effect, placement, counter(prefix));
  return load(after(into, edit).document);
}

function particlesOf(project: Project): number[][] {
  const scene = new Scene(compileScene(project).data);
  scene.seek(40);
  return scene.emitters.map(({ buffer }) => [...buffer!.placements.subarray(0, buffer!.count * 4)]);
}

function texturesOf(project: Project) {
  const { emitters, textures } = compileScene(project).data;
  return emitters.map(({ texture }) => textures[texture]?.name);
}

const debris = createNode('emitter', 'Debris', {
  parent: 'fx',
  drawAs: 'mesh',
  particleMesh: 'source/Panel',
});
const rustyWreck = () =>
  sceneWith({ nodes: { debris }, edits: { 'source/Paint': { 'slot0.texture': 'rust' } } });

describe('extracting an effect', () => {
  it('takes the files and edits that it shows, through meshes and materials, and no others', () => {
    const { assets, edits } = extractEffect(rustyWreck(), 'fx');
    expect(Object.keys(assets)).toEqual(['source', 'rust']);
    expect(edits).toEqual({ 'source/Paint': { 'slot0.texture': 'rust' } });
  });

  it('drops references that have no effect or lead nowhere, and keeps built-in ones', () => {
    const values = { shapeMesh: 'source/Panel', particleMesh: '@/Box', texture: 'gone' };
    const puff = createNode('emitter', 'Puff', { parent: 'fx', ...values });
    const { assets, nodes } = extractEffect(sceneWith({ nodes: { puff } }), 'fx');
    expect(assets).toEqual({});
    expect(Object.values(nodes)[1]).toMatchObject({
      shapeMesh: null,
      particleMesh: '@/Box',
      texture: null,
    });
  });

  it('takes a model inside it, but for the parts that were moved out', () => {
    const project = sceneWith({
      nodes: {
        model: { ...CART_DOCUMENT.nodes.model!, parent: 'fx' },
        puff: createNode('emitter', 'Puff', { parent: 'model/Body' }),
      },
      edits: { 'model/Wheel': { parent: null }, 'model/Body': { name: 'Hull' } },
    });
    expect(pathsIn(insert(projectOf({}), saved(project)))).toEqual([
      'Wreck',
      'Wreck/Cart',
      'Wreck/Cart/Hull',
      'Wreck/Cart/Hull/Puff',
    ]);
  });

  it('makes an effect of a lone emitter, which plays as it did under its parent', () => {
    const project = projectOf({
      nodes: {
        arm: createNode('empty', 'Arm', { rotation: [0, 0, 90], scale: [2, 2, 2] }),
        jet: createNode('emitter', 'Jet', { parent: 'arm', seed: 77, vortex: 200 }),
      },
    });
    const effect = saved(project, 'jet');
    expect(rootEffectOf(effect.document)[1]).toMatchObject({ name: 'Jet', scale: [2, 2, 2] });
    const [before] = particlesOf(project);
    expect(before!.length).toBeGreaterThan(40);
    expect(particlesOf(effect)).toEqual([before!.map((value) => expect.closeTo(value, 4))]);
  });
});

describe('inserting an effect', () => {
  it('plays and looks the same in another project, under fresh ids', () => {
    const nodes = {
      debris,
      dust: createNode('emitter', 'Dust', { parent: 'debris', trigger: 'birth', texture: 'moss' }),
      base: createNode('shape', 'Base', { parent: 'fx', order: 1, material: 'stone' }),
    };
    const materials = { stone: createMaterial('Stone', { 'slot0.texture': 'source/planks' }) };
    const origin = sceneWith({ nodes, materials, edits: rustyWreck().document.edits });
    const other = insert(projectOf({}), saved(origin));

    expect(particlesOf(other)).toEqual(particlesOf(origin));
    expect(texturesOf(other)).toEqual(['rust.png', 'moss.png']);
    const { data, problems } = compileScene(other);
    expect(data.materials.map(({ name }) => name)).toEqual(['Stone']);
    expect(problems).toEqual([]);
    const { assets, nodes: added, materials: made } = other.document;
    expect(Object.keys({ ...assets, ...added, ...made }).join(' ')).toMatch(/^(new\d ?){8}$/);
  });

  it('shares the links of the project that it came from, and takes free names', () => {
    const origin = rustyWreck();
    const twice = insert(origin, saved(origin));
    expect(twice.document.assets).toEqual(origin.document.assets);
    expect(pathsIn(twice).slice(-2)).toEqual(['Wreck 2', 'Wreck 2/Debris 2']);
  });

  it('links a model again, once, when the project has given it another look', () => {
    const effect = saved(rustyWreck());
    const mossy = after(rustyWreck(), setValues('source/Paint', { 'slot0.texture': 'moss' }));
    const mixed = insert(insert(mossy, effect), effect, HERE, 'again');
    expect(texturesOf(mixed)).toEqual(['moss.png', 'rust.png', 'rust.png']);
    expect(Object.keys(mixed.document.assets)).toHaveLength(4);
  });

  it('brings the settings of its textures, and shares a link only if they agree', () => {
    const set = (id) => setTextureSettings(id, { format: 'etc1' });
    const origin = after(rustyWreck(), set('rust'), set('moss'));
    const effect = saved(origin);
    expect(effect.document.textures).toEqual({ rust: { format: 'etc1' } });
    expect(insert(origin, effect).document.assets).toEqual(origin.document.assets);

    const { assets, textures } = insert(rustyWreck(), effect).document;
    expect(
      Object.entries(textures).map(([id, each]) => [id === 'rust', assets[id].path, each]),
    ).toEqual([[false, 'rust.png', { format: 'etc1' }]]);
  });

  it.each<[Vec3, number, Vec3]>([
    [[1, 1, 1], 0.001, [0.001, 0.001, 0.001]],
    [[1, 1, 1], 100, [100, 100, 100]],
    [[-4, 2, 1], 1, [-4, 2, 1]],
    [[200, 200, 200], 100, [200, 200, 200]],
    [[200, 100, 200], 1, [2, 1, 2]],
  ])('fits a scale of %j to a scene whose unit is %d', (scale, unit, expected) => {
    const effect = projectOf({ nodes: { fx: createNode('effect', 'Fx', { scale }) } });
    const placement: EffectPlacement = { position: [1, 2, 3], scale: [unit, unit, unit], seed: 9 };
    const [root] = insert(projectOf({}), effect, placement).nodes.values();
    expect(root).toMatchObject({ ...placement, scale: expected });
  });
});
