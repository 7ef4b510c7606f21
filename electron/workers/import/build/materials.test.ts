import { expect, it } from 'vitest';
import { decodeLevel } from '#shared/formats/texture/texture.ts';
import { asNormals } from '../pictures/conversions.ts';
import { cornerValues } from '../testing/inspect-model.ts';
import { paint, plainPng, png, texelAt } from '../testing/pictures.ts';
import { build, rawMesh, rawNode, shipped } from '../testing/raw-models.ts';

const RED = plainPng([255, 0, 0, 255]);
const slot = (use, name = use, bytes = RED, more = {}) => ({
  use,
  picture: { name, fallback: '', bytes },
  ...more,
});
const set = (kind, components, values) => ({
  name: kind,
  kind,
  components,
  values: new Float32Array(values),
});
const UVS = set('uv', 2, [0, 0, 1, 0, 0, 1]);

function wearing(material, part = {}, transform = {}) {
  const mesh = rawMesh('Mesh', {
    sets: [UVS],
    material: { name: 'Paint', values: {}, slots: [], ...material },
    ...part,
  });
  return build({ nodes: [rawNode('Thing', transform, { mesh })] });
}

it('keeps every layer in a slot, the most important first, and compile names those left out', async () => {
  const slots = [slot('base'), slot('base', 'moss'), slot('base', 'dirt'), slot('opacity')];
  const { data } = shipped(await wearing({ slots }));
  expect(data.textures.map(({ name }) => name)).toEqual(['base', 'opacity', 'moss']);
  expect(data.warnings).toEqual([expect.stringContaining('leaves out “dirt”')]);
});

it.each([
  [255, 'rgb'],
  [128, 'a'],
])('reads an opacity map with alpha %i by its %s', async (alpha, channel) => {
  const { materials } = await wearing({
    slots: [slot('opacity', 'a', plainPng([9, 9, 9, alpha]))],
  });
  expect(materials[0]['slot0.channel']).toBe(channel);
});

it.each([
  ['painted vertices', 0.5, false, '#ffffff'],
  ['white vertices', 1, false, '#ff0000'],
  ['a format that multiplies', 0.5, true, '#ff0000'],
])('with %s, has a diffuse to suit', async (_, shade, tintsVertices, diffuse) => {
  const sets = [set('color', 3, Array(9).fill(shade))];
  const { materials } = await wearing({ values: { diffuse: '#ff0000' }, tintsVertices }, { sets });
  expect(materials).toMatchObject([{ diffuse, ambient: '#ffffff', vertexColors: true }]);
});

it('adds an even glow after the texture, and gives a metal the built-in sphere map', async () => {
  const values = { preset: 'blinn', emission: '#0000ff' };
  const [glowing] = shipped(await wearing({ values, slots: [slot('base')] })).data.materials;
  expect(glowing.lighting.emission).toBe('black');
  expect(glowing.stages.at(-1)).toMatchObject({
    color: { function: 'add' },
    colorFrom: 'emission',
  });
  const { data } = shipped(await wearing({ values: { preset: 'metal' } }));
  expect([data.textures.map(({ name }) => name), data.warnings]).toEqual([['Chrome'], []]);
});

it('makes normals of heights that lean away from the high side', async () => {
  // It rises by 16/255 a texel to the right and to the bottom. White is 8/64 of a texel high.
  const ramp = png(paint(8, 8, (x, y) => [...Array(3).fill((x + y) * 16), 255]));
  const { textures } = await wearing({
    slots: [slot('normal', 'a', ramp, { conversion: asNormals(64) })],
  });
  const slope = (16 / 255) * 8;
  const lean = (127.5 * slope) / Math.hypot(slope, slope, 1);
  const [red, green] = texelAt(decodeLevel(textures[0].usual.data, 0), 4, 4);
  expect([red, green]).toEqual([Math.round(127.5 - lean), Math.round(127.5 + lean)]);
});

const LEANS_UP = slot('normal', 'a', plainPng([128, 150, 250, 255]), { conversion: asNormals() });

it('has bumps that lean up the picture on both sides of a UV mirror, with a bitangent of N × T', async () => {
  const positions = new Float32Array([0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, -1, 0, 0]);
  const sets = [set('uv', 2, [0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0])];
  const { data } = shipped(await wearing({ slots: [LEANS_UP] }, { positions, sets }));
  const leans = data.meshes[0].parts.map(({ geometry, material }) => {
    const texture = data.textures[data.materials[material].textures[0].texture];
    // With N along z, the y of N × T is the x of T.
    const [up] = cornerValues(data.geometries[geometry], 'tangent');
    return [texture.format, up * (texelAt(decodeLevel(texture, 0), 0, 0)[1] - 127.5)];
  });
  expect(leans).toEqual(Array(2).fill(['hilo8', 22.5]));
  expect(data.warnings).toEqual([expect.stringContaining('have their own copy')]);
});

it('warns of a normal map under a negative scale', async () => {
  const { data } = shipped(await wearing({ slots: [LEANS_UP] }, {}, { scale: [-1, 1, 1] }));
  expect(data.warnings).toEqual([expect.stringContaining('“Thing” has a negative scale')]);
});
