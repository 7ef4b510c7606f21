import fc from 'fast-check';
import { MathUtils, Vector2 } from 'three';
import { describe, expect, it } from 'vitest';
import { slotOf } from '#shared/document/schema/material/slots.ts';
import { decodeLevel } from '#shared/formats/texture/texture.ts';
import { importBuilt } from '../testing/gltf-builder.ts';
import { cornerValues, firstGeometry } from '../testing/inspect-model.ts';
import { paint, plainPng, png, texelAt } from '../testing/pictures.ts';

const RED = plainPng([255, 0, 0, 255]);
const pbr = (pbrMetallicRoughness: object) => ({ pbrMetallicRoughness });
const textured = (index: number, details?: object) =>
  pbr({ baseColorTexture: { index, ...details } });

describe('a material', () => {
  it.each([
    [
      'a linear colour',
      pbr({ baseColorFactor: [0.5, 0.18, 1, 0.2] }),
      { diffuse: '#bc76ff', ambient: '#ffffff', alpha: 1, transparency: 'opaque' },
    ],
    [
      'blending',
      { alphaMode: 'BLEND', doubleSided: true, ...pbr({ baseColorFactor: [1, 1, 1, 0.2] }) },
      { alpha: 0.2, transparency: 'alpha', cull: 'none' },
    ],
    [
      'a mask',
      { alphaMode: 'MASK', alphaCutoff: 0.25 },
      { preset: 'cutout', transparency: 'cutout', alphaCutoff: 0.25 },
    ],
    [
      'a rough surface',
      pbr({ roughnessFactor: 1 }),
      { preset: 'lambert', specular: '#000000', shininess: 1 },
    ],
    [
      'plastic',
      pbr({ metallicFactor: 0, roughnessFactor: 0.5 }),
      { specular: '#1f1f1f', shininess: 30 },
    ],
    [
      'polished red metal',
      pbr({ baseColorFactor: [1, 0, 0, 1], roughnessFactor: 0 }),
      {
        preset: 'metal',
        'slot0.texture': '@/Chrome',
        diffuse: '#ff0000',
        specular: '#9d0000',
        shininess: 256,
      },
    ],
    [
      'strong emission',
      {
        emissiveFactor: [1, 0.5, 0],
        extensions: { KHR_materials_emissive_strength: { emissiveStrength: 8 } },
      },
      { emission: '#ffbc00' },
    ],
    [
      'no lighting',
      { emissiveFactor: [1, 1, 1], extensions: { KHR_materials_unlit: {} } },
      { preset: 'unlit', emission: '#000000' },
    ],
    [
      'sheen',
      { extensions: { KHR_materials_sheen: { sheenColorFactor: [1, 0, 0] } } },
      { preset: 'rim', specular2: '#890000' },
    ],
    [
      'anisotropy',
      {
        ...pbr({ roughnessFactor: 0.5 }),
        extensions: { KHR_materials_anisotropy: { anisotropyStrength: 0.5 } },
      },
      { preset: 'anisotropic', shininess: 8, stretch: expect.closeTo(0.107) },
    ],
    [
      'a clear coat',
      {
        extensions: {
          KHR_materials_clearcoat: { clearcoatFactor: 1, clearcoatRoughnessFactor: 0.5 },
        },
      },
      { preset: 'blinn', specular: '#1f1f1f', shininess: 30 },
    ],
    [
      'no specular',
      {
        ...pbr({ metallicFactor: 0, roughnessFactor: 0.5 }),
        extensions: { KHR_materials_specular: { specularFactor: 0 } },
      },
      { preset: 'lambert' },
    ],
    [
      'glass',
      {
        ...pbr({ metallicFactor: 0 }),
        extensions: { KHR_materials_transmission: { transmissionFactor: 1 } },
      },
      { transparency: 'alpha', alpha: 0.3 },
    ],
    [
      'specular and glossiness',
      {
        extensions: {
          KHR_materials_pbrSpecularGlossiness: {
            diffuseFactor: [0, 1, 0, 1],
            specularFactor: [0.04, 0, 0],
            glossinessFactor: 0.5,
          },
        },
      },
      { diffuse: '#00ff00', specular: '#1f0000', shininess: 30 },
    ],
  ])('converts %s', async (_, material, expected) => {
    const { materials } = await importBuilt((gltf) => gltf.meshWith(material));
    expect(materials).toMatchObject([expected]);
  });

  it('takes its highlight from the mean of its metal-rough picture, which is not kept', async () => {
    const stripes = png(paint(8, 8, (x) => [0, x % 2 ? 255 : 0, 0, 255]));
    const model = await importBuilt((gltf) =>
      gltf.meshWith(pbr({ metallicRoughnessTexture: { index: gltf.texture(stripes) } })),
    );
    expect(model).toMatchObject({
      materials: [{ specular: '#1f1f1f', shininess: 30 }],
      textures: [],
    });
  });

  it('is split for use with and without vertex colours, and made where there is none', async () => {
    const { materials } = await importBuilt((gltf) => {
      const material = gltf.add('materials', { name: 'Paint' });
      gltf.mesh({ material });
      gltf.mesh({
        material,
        attributes: { COLOR_0: gltf.accessor('VEC3', Array<number>(9).fill(1)) },
      });
      gltf.mesh();
      gltf.mesh();
    });
    expect(materials).toMatchObject([
      { name: 'Paint', vertexColors: false },
      { name: 'Paint_1', vertexColors: true },
      { name: 'Material', diffuse: '#ffffff' },
    ]);
  });

  it('shares one warning with all that lose the same thing', async () => {
    const { warnings } = await importBuilt((gltf) => {
      for (let count = 0; count < 50; count++)
        gltf.meshWith(pbr({ metallicRoughnessTexture: { index: gltf.texture('gone.png') } }));
    });
    expect(warnings).toEqual([
      expect.stringMatching(/^Metal and roughness .*: "Material", .* and 40 more\.$/),
    ]);
  });
});

describe('a texture slot', () => {
  it("takes its sampler's modes, and its picture's file name", async () => {
    const model = await importBuilt(
      (gltf) => {
        const sampler = gltf.add('samplers', {
          magFilter: 9728,
          minFilter: 9985,
          wrapS: 33_071,
          wrapT: 33_648,
        });
        gltf.meshWith(textured(gltf.texture('maps/red%20wall.png', { sampler })));
      },
      { 'maps/red%20wall.png': RED },
    );
    const expected = {
      texture: 'red wall',
      offset: [0, 0],
      wrapU: 'clamp',
      wrapV: 'mirror',
      filter: 'nearest',
      minFilter: 'linear',
      mipFilter: 'nearest',
    };
    expect(slotOf(model.materials[0]!, 'slot0')).toMatchObject(expected);
    expect(texelAt(decodeLevel(model.textures[0]!.usual.data, 0), 0, 0)).toEqual([255, 0, 0, 255]);
  });

  it('keeps the first UV set and those in use, with v flipped', async () => {
    const model = await importBuilt((gltf) => {
      const uv = (v: number) => gltf.accessor('VEC2', [0, v, 0, v, 0, v]);
      const emissiveTexture = { index: gltf.texture(RED), texCoord: 4 };
      gltf.meshWith(
        { emissiveTexture, emissiveFactor: [1, 1, 1] },
        { TEXCOORD_1: uv(0), TEXCOORD_2: uv(0), TEXCOORD_4: uv(0.25) },
      );
    });
    expect(model.materials[0]!['slot0.mapping']).toBe('uv1');
    const sets = (['uv0', 'uv1', 'uv2'] as const).map((set) =>
      cornerValues(firstGeometry(model), set),
    );
    expect(sets).toEqual([[0, 1, 1, 1, 0, 0], [0, 0.75, 0, 0.75, 0, 0.75], []]);
  });

  it('lands on the same texel as KHR_texture_transform', async () => {
    const value = fc.integer({ min: -300, max: 300 }).map((hundredths) => hundredths / 100);
    const pair = fc.tuple(value, value);
    const transforms = fc.record({ offset: pair, scale: pair, rotation: value });
    await fc.assert(
      fc.asyncProperty(transforms, pair, async (KHR_texture_transform, [u, v]) => {
        const { materials } = await importBuilt((gltf) =>
          gltf.meshWith(textured(gltf.texture(RED), { extensions: { KHR_texture_transform } })),
        );
        const slot = slotOf(materials[0]!, 'slot0');
        const ours = new Vector2(u, 1 - v)
          .multiply(new Vector2(...slot.scale))
          .rotateAround(new Vector2(), MathUtils.degToRad(slot.rotation))
          .add(new Vector2(...slot.offset));
        const { offset, scale, rotation } = KHR_texture_transform;
        const [x, y, sin, cos] = [
          u * scale[0],
          v * scale[1],
          Math.sin(rotation),
          Math.cos(rotation),
        ];
        expect(ours.x).toBeCloseTo(offset[0] + cos * x + sin * y, 4);
        expect(1 - ours.y).toBeCloseTo(offset[1] - sin * x + cos * y, 4);
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it('lowers the dark tones of a glow that lies over a colour texture', async () => {
    const { textures } = await importBuilt((gltf) => {
      const emissiveTexture = { index: gltf.texture(plainPng([51, 51, 51, 255])) };
      gltf.meshWith({ ...textured(gltf.texture(RED)), emissiveTexture, emissiveFactor: [1, 1, 1] });
    });
    expect(texelAt(textures[1]!.picture, 0, 0)).toEqual(
      [24, 24, 24, 255].map((byte) => expect.closeTo(byte, -0.5)),
    );
  });

  it('goes to occlusion only while a unit is free', async () => {
    const withMaps = (...names: string[]) =>
      importBuilt((gltf) => {
        const map = { index: gltf.texture(RED) };
        const maps = Object.fromEntries(names.map((name) => [`${name}Texture`, map]));
        gltf.meshWith({ ...textured(map.index), emissiveFactor: [1, 1, 1], ...maps });
      });
    expect(await withMaps('occlusion', 'normal')).toMatchObject({
      materials: [{ 'slot1.use': 'normal', 'slot2.use': 'shade', tintEmission: false }],
    });
    const { materials, warnings } = await withMaps('occlusion', 'normal', 'emissive');
    expect(materials).toMatchObject([
      { 'slot1.use': 'emission', 'slot2.use': 'normal', 'slot3.texture': null },
    ]);
    expect(warnings).toContainEqual(expect.stringMatching(/not worth .* occlusion "/));
  });

  it.each([
    ['OPAQUE', [0, 0, 255, 0]],
    ['BLEND', [255, 0, 0, 0]],
  ])('in a material that is %s has %j under a clear texel', async (alphaMode, expected) => {
    const halves = png(paint(8, 8, (x) => (x < 4 ? [255, 0, 0, 255] : [0, 0, 255, 0])));
    const { textures } = await importBuilt((gltf) =>
      gltf.meshWith({ alphaMode, ...textured(gltf.texture(halves)) }),
    );
    expect(texelAt(decodeLevel(textures[0]!.usual.data, 0), 7, 0)).toEqual(expected);
  });

  it.each([
    ['gone.png', 'The picture "gone.png" is missing.'],
    [
      'https://example.invalid/a.png',
      'Pictures at a URL are never fetched: "https://example.invalid/a.png".',
    ],
    [
      'a.ktx2',
      'These pictures cannot be read: "a.ktx2" (it is a KTX texture, not a PNG, JPEG, TGA, BMP, WebP, PSD or .t3x picture).',
    ],
  ])('gets a placeholder, and does not glow, for %s', async (uri, warning) => {
    const model = await importBuilt(
      (gltf) => {
        const extensions = { KHR_texture_basisu: { source: gltf.add('images', { uri }) } };
        const index = gltf.add('textures', { extensions });
        gltf.meshWith({
          ...textured(index),
          emissiveTexture: { index },
          emissiveFactor: [1, 1, 1],
        });
      },
      { 'a.ktx2': Buffer.from('\xabKTX 20\xbb', 'latin1') },
    );
    expect([...model.warnings, ...model.faults.map(({ message }) => message)]).toEqual([warning]);
    expect(model.materials).toMatchObject([
      { 'slot0.texture': model.textures[0]!.name, 'slot1.texture': null, emission: '#000000' },
    ]);
  });
});
