import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createMaterial, createNode } from '../../document/document.ts';
import { pipelineOf } from '../../document/material/pipeline.ts';
import { INPUT_COUNTS } from '../../document/material/steps.ts';
import { inGroup } from '../../document/schema/material/group.ts';
import { materialSchema, PRESET_LABELS } from '../../document/schema/material/material.ts';
import { SLOTS } from '../../document/schema/material/slots.ts';
import { projectOf } from '../../document/testing/projects.ts';
import { validatorOf } from '../../document/validation.ts';
import { validateScene } from '../../formats/package/sections.ts';
import { buildTexture } from '../../formats/package/testing/builders.ts';
import { joinFaces } from '../../formats/texture/cube.ts';
import { runStages } from '../../runtime/testing/reference/combiners.ts';
import { compileScene } from '../compile.ts';

const textures = new Map([...'ABCDEFGH'].map((name) => [name, buildTexture({ name })]));
textures.set('Sky', joinFaces(Array(6).fill(buildTexture({ name: 'Sky' }))));

const pipeline = (values) => pipelineOf(createMaterial('Paint', values), { textures });

function compile(values) {
  const nodes = { box: createNode('shape', 'Box', { material: 'paint' }) };
  const project = projectOf({ nodes, materials: { paint: createMaterial('Paint', values) } });
  return compileScene({ ...project, textures }).data;
}

/** Slots in order, holding the textures A, B and so on. */
const slots = (...each) =>
  Object.assign(
    {},
    ...each.map((values, at) => inGroup(SLOTS[at], { texture: 'ABCDEFGH'[at], ...values })),
  );

const anyOf = (key) => fc.constantFrom(...Object.keys(materialSchema[key].options));
const anySlot = fc
  .record({
    use: fc.oneof(fc.constantFrom('base', 'reflection'), anyOf('slot0.use')),
    blend: fc.oneof(fc.constant('multiply'), anyOf('slot0.blend')),
    channel: anyOf('slot0.channel'),
    mapping: anyOf('slot0.mapping'),
  })
  .map((slot) => (slot.mapping === 'cube' ? { ...slot, texture: 'Sky' } : slot));
const anyPreset = fc
  .tuple(anyOf('preset'), fc.boolean(), fc.array(anySlot, { maxLength: 8 }))
  .map(([preset, vertexColors, each]) => ({ preset, vertexColors, ...slots(...each) }));

const holds = (numRuns, ...rest) => fc.assert(fc.property(...rest), { seed: 8, numRuns });
const reads = (half, source) => half.sources.slice(0, INPUT_COUNTS[half.function]).includes(source);

describe('any preset, with any slots', () => {
  it('is one that the device can draw, and reads just what it has bound and stored', () => {
    holds(150, anyPreset, (values) => {
      const scene = compile(values);
      validateScene(scene);
      const [{ stages, textures: units, lighting }] = scene.materials;
      const stored = stages.findIndex(({ color }) => color.stores);
      const read = stages.findIndex(({ color }) => reads(color, 'buffer'));
      expect(stored < 0 ? read < 0 : read >= stored + 2).toBe(true);
      const halves = stages.flatMap(({ color, alpha }) => [color, alpha]);
      const isRead = (unit) =>
        halves.some((half) => reads(half, `texture${unit}`)) ||
        (lighting.bump !== 'none' && lighting.bumpUnit === unit);
      expect([...units.keys()].filter((unit) => !isRead(unit))).toEqual([]);
      expect(halves.some((half) => reads(half, 'vertexColor'))).toBe(values.vertexColors);
    });
  });

  it('ships the same once its lighting, its stages or both are taken over', () => {
    const shipped = (values) => {
      const { materials, tables, shaders, textures: used } = compile(values);
      return JSON.stringify([materials, tables, shaders, used.map(({ name }) => name)]);
    };
    const flags = fc.constantFrom(
      { ownLighting: true },
      { ownStages: true },
      { ownLighting: true, ownStages: true },
    );
    holds(100, anyPreset, flags, (values, own) => {
      expect(shipped({ ...pipeline(values).values, ...own })).toBe(shipped(values));
    });
  });
});

const within = ({ min = -5, max = 5, whole }) =>
  whole ? fc.integer({ min, max }) : fc.nat(20).map((step) => min + ((max - min) * step) / 20);
const ARBITRARIES = {
  number: within,
  vec2: (property) => fc.tuple(within(property), within(property)),
  color: () => fc.constantFrom('#000000', '#ffffff', '#4080c0'),
};
const anyNumbers = fc.record(
  Object.fromEntries(
    Object.entries(materialSchema).flatMap(([key, each]) =>
      each.type in ARBITRARIES ? [[key, ARBITRARIES[each.type](each)]] : [],
    ),
  ),
);

it('keeps its shader whatever its numbers and colours are', () => {
  holds(40, anyPreset, anyNumbers, fc.boolean(), (preset, numbers, own) => {
    const values = own
      ? { ...pipeline(preset).values, ownLighting: true, ownStages: true }
      : preset;
    expect(compile({ ...values, ...numbers }).shaders).toEqual(compile(values).shaders);
  });
});

it.each(['anisotropic', 'toon', 'rim'])('makes curves that can be saved, for %s', (preset) => {
  holds(40, anyNumbers, (numbers) => {
    const { values } = pipeline({ ...numbers, preset });
    for (const key of ['d0.curve', 'd1.curve', 'fresnel.curve', 'red.curve']) {
      expect(validatorOf(materialSchema[key]).safeParse(values[key]).error).toBeUndefined();
    }
  });
});

/** What the stages make of a grey light of 40, a highlight of 60 and textures of 51. */
function result(values) {
  const [material] = compile(values).materials;
  const glow = material.lighting.emission === 'emission' ? material.emission[0] : 0;
  const grey = (byte) => [byte, byte, byte, byte];
  const [texture0, texture1, texture2] = [51, 51, 51].map(grey);
  const inputs = { primary: grey(40 + glow), secondary: grey(60), vertexColor: grey(255) };
  const [red, , , alpha] = runStages(material, { ...inputs, texture0, texture1, texture2 });
  return { red, alpha };
}

describe('what the stages come to', () => {
  it.each([
    ['lambert', {}, 40],
    ['blinn', slots({}), 40 / 5 + 60],
    ['blinn', slots({}, { use: 'specular' }), 40 / 5 + 60 / 5],
    ['toon', slots({}, { blend: 'add' }), (100 * 2) / 5],
    ['metal', { ...slots({ use: 'reflection' }), reflectivity: 0.2 }, 10 + 32 + 60],
    ['toon', { ...slots({ use: 'reflection' }), reflectivity: 0.2 }, 10 + 32 + 48],
    ['rim', { specular2: '#550000' }, 100 + 20],
    ['rim', { specular2: '#550000', ownLighting: true }, 100],
  ])('for %s (%#)', (preset, values, red) => expect(result({ preset, ...values }).red).toBe(red));

  it.each([
    ['multiply', 51],
    ['multiplyTwice', 51],
    ['add', 51],
    ['decal', 255],
  ])('takes alpha from a first texture that blends by %s', (blend, alpha) => {
    expect(result(slots({ blend })).alpha).toBe(alpha);
  });

  const gain = (values) => result({ ...values, emission: '#1e0000' }).red - result(values).red;

  it.each(Object.keys(PRESET_LABELS))('counts emission once in %s', (preset) => {
    const dim = { preset, diffuse: '#404040' };
    expect(gain(dim)).toBe(30);
    expect(gain({ ...dim, ...slots({ use: 'reflection' }) })).toBe(
      ['unlit', 'additive'].includes(preset) ? 6 : 30,
    );
    expect(gain({ ...dim, ...slots({ use: 'emission' }) })).toBe(6);
  });

  it('counts emission once in own stages, whether or not one adds it', () => {
    const own = {
      ownStages: true,
      ...inGroup('stage0.rgb', { function: 'add', sourceA: 'primary' }),
    };
    expect(gain({ ...own, 'stage0.rgb.sourceB': 'constant', 'stage0.colorFrom': 'emission' })).toBe(
      30,
    );
    expect(gain({ ...own, 'stage0.rgb.sourceB': 'slot0', ...slots({ use: 'reflection' }) })).toBe(
      30,
    );
    expect(
      gain({ ...own, 'stage0.rgb.sourceB': 'secondary', 'stage0.colorFrom': 'emission' }),
    ).toBe(30);
  });
});

describe('units', () => {
  it('gives unit 0 to a cube mapping, and passes over textures with no effect', () => {
    const values = slots(
      {},
      { use: 'stages' },
      { use: 'specular' },
      { texture: 'gone' },
      { texture: 'Sky', mapping: 'cube' },
    );
    expect(pipeline({ ...values, preset: 'lambert' })).toMatchObject({
      bound: ['slot4', 'slot0'],
      leftOut: [],
    });
  });

  it('binds nothing for an alpha half that a dot product replaces', () => {
    const values = { ...slots({}), ownStages: true, 'stage0.a.sourceA': 'slot0' };
    expect(pipeline(values).bound).toEqual(['slot0']);
    expect(pipeline({ ...values, 'stage0.rgb.function': 'dot3Alpha' }).bound).toEqual([]);
  });

  it.each([
    ['leaves out “D” and “E”: the device binds only three', slots({}, {}, {}, {}, {})],
    [
      'leaves out “Sky”: only one texture can have a cube or camera',
      slots({ mapping: 'projection' }, { texture: 'Sky', mapping: 'cube' }),
    ],
    [
      'leaves out “B”: the device takes one normal map',
      slots({ use: 'normal' }, { use: 'tangent' }),
    ],
    [
      'leaves out “B”: a material has one highlight mask',
      slots({ use: 'specular' }, { use: 'specular' }),
    ],
    [
      'leaves out “C”: it would take more than',
      { preset: 'rim', vertexColors: true, ...slots({ use: 'reflection' }, {}, {}) },
    ],
    ['leaves out “A”: a cube mapping needs a cube map', slots({ mapping: 'cube' })],
    ['leaves out “Sky”: a cube map needs a cube mapping', slots({ texture: 'Sky' })],
    ['has a stage that reads Texture 4', { ownStages: true, 'stage1.rgb.sourceA': 'slot3' }],
  ])('says that it %s', (fault, values) => {
    const own = compile(values).warnings.filter(
      (each) => each.startsWith('“Paint”') && /leaves out|has a stage/.test(each),
    );
    expect(own).toEqual([expect.stringContaining(`“Paint” ${fault}`)]);
  });
});

it('shares equal tables and programs among materials', () => {
  const materials = {
    a: createMaterial('A'),
    b: createMaterial('B', { diffuse: '#ff0000' }),
    c: createMaterial('C', { shininess: 5 }),
  };
  const nodes = Object.fromEntries(
    Object.keys(materials).map((id) => [`on-${id}`, createNode('shape', id, { material: id })]),
  );
  const { data } = compileScene(projectOf({ nodes, materials }));
  expect(data.materials.map(({ lighting }) => lighting.lookups[0].table)).toEqual([0, 0, 1]);
  expect(data.shaders).toHaveLength(1);
});
