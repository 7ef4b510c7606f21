import { expect, test } from 'vitest';
import { modelReferences } from '../references.ts';
import { FbxBuilder, readFbx } from './testing/fbx-builder.ts';
import { record, writeBinary } from './testing/write-fbx.ts';

function painted(values, ...children) {
  const fbx = new FbxBuilder();
  const box = fbx.model('Box');
  fbx.mesh(box);
  const read = (sideFiles?) => {
    const { nodes, warnings } = fbx.read(sideFiles);
    return { ...nodes[0].mesh.parts[0].material, warnings };
  };
  return { fbx, paint: fbx.material(box, 'Paint', values, ...children), read };
}

const PHONG = {
  DiffuseColor: [1, 0.5, 0],
  DiffuseFactor: 0.8,
  EmissiveColor: [0, 0, 1],
  EmissiveFactor: 0.2,
  SpecularColor: [1, 1, 1],
  SpecularFactor: 0.4,
  ShininessExponent: 64,
};

test('colours are multiplied by their factors, and Lambert has no highlight', () => {
  const values = { diffuse: '#cc6600', emission: '#000033', specular: '#666666', shininess: 64 };
  expect(painted(PHONG).read().values).toMatchObject(values);
  expect(painted(PHONG, record('ShadingModel', 'Lambert')).read().values.specular).toBe('#000000');
});

test("Blender's colours are linear", () => {
  const { fbx, read } = painted({ DiffuseColor: [0.2140411, 1, 0], ShininessExponent: 25 });
  fbx.creator = 'Blender (stable FBX IO) - 3.6.1 - 5.4.0';
  expect(read().values).toMatchObject({
    diffuse: expect.stringMatching(/#(7f|80)ff00/),
    shininess: 30,
  });
});

test.each([
  ['201500', '#336699'],
  ['2024', '#7caacb'],
])('in Maya %s, a colour shows as %s', (version, diffuse) => {
  const said = (name, value) => record('P', `Original|Application${name}`, '', '', '', value);
  const info = record('Properties70', said('Name', 'Maya'), said('Version', version));
  const header = record('FBXHeaderExtension', record('SceneInfo', info));
  const { fbx } = painted({ DiffuseColor: [0.2, 0.4, 0.6] });
  const { nodes } = readFbx(writeBinary([header, ...fbx.records()]));
  expect(nodes[0].mesh.parts[0].material.values.diffuse).toBe(diffuse);
});

test('a physical material with no specular has no highlight', () => {
  const { read } = painted({ 'Maya|baseColor': [1, 0, 0], 'Maya|specular': 0 });
  expect(read().values.specular).toBe('#000000');
});

test.each([
  [{}, 1],
  [{ TransparencyFactor: 1 }, 1],
  [{ TransparencyFactor: 1, TransparentColor: [0.25, 0.25, 0.25] }, 0.75],
  [{ TransparencyFactor: 0, TransparentColor: [1, 1, 1] }, 1],
  [{ TransparencyFactor: 0.25, TransparentColor: [1, 1, 1] }, 0.75],
  [{ TransparencyFactor: 0.25 }, 0.75],
  [{ TransparencyFactor: 0.25, TransparentColor: [1, 0, 0], Opacity: 0.75 }, 0.75],
])('%j has alpha %f', (values, alpha) => {
  const transparency = alpha < 1 ? 'alpha' : 'opaque';
  expect(painted(values).read().values).toMatchObject({ alpha, transparency });
});

test.each([
  { 'Maya|baseColor': [1, 0, 0], 'Maya|specularRoughness': 0.5 },
  { 'Maya|base_color': [1, 0, 0], 'Maya|roughness': 0.5 },
  { '3dsMax|Parameters|base_color': [1, 0, 0, 1], '3dsMax|Parameters|roughness': 0.5 },
  {
    '3dsMax|main|baseColor': [1, 0, 0, 1],
    '3dsMax|main|glossiness': 0.5,
    '3dsMax|main|useGlossiness': 1,
  },
])('%j wins over the Phong values beside it', (values) => {
  const wanted = { diffuse: '#ff0000', emission: '#000000', shininess: 30 };
  expect(painted({ ...PHONG, ...values }).read().values).toMatchObject(wanted);
});

test('a texture replaces the colour, and is looked for under both of its paths', async () => {
  const { fbx, paint, read } = painted({ DiffuseColor: [0, 0, 0], Opacity: 0 });
  const placement = {
    UVSet: 'map2',
    Translation: [0.5, 0.25, 0],
    Rotation: [0, 0, 45],
    Scaling: [2, 3, 1],
    WrapModeV: 1,
  };
  const texture = fbx.texture('maps\\Wood.png', placement, record('FileName', 'C:\\art\\Wood.png'));
  for (const property of ['DiffuseColor', 'TransparentColor'])
    fbx.connect(texture, paint, property);
  fbx.connect(fbx.texture('bumps.png'), paint, 'NormalMap');
  fbx.connect(fbx.texture('shine.png'), paint, 'SpecularColor');
  fbx.connect(fbx.texture('gloss.png'), paint, 'ShininessExponent');

  expect(await modelReferences(writeBinary(fbx.records()))).toMatchObject([
    { uri: 'maps\\Wood.png', candidates: ['maps/Wood.png', 'C:/art/Wood.png'], required: false },
    { uri: 'bumps.png' },
    { uri: 'shine.png' },
  ]);
  const bytes = Uint8Array.of(1);
  expect(read(new Map([['maps\\Wood.png', bytes]]))).toMatchObject({
    values: { diffuse: '#ffffff', alpha: 1, transparency: 'alpha' },
    slots: [
      {
        picture: { name: 'Wood', bytes },
        uvSet: 'map2',
        offset: [0.5, 0.25],
        rotation: 45,
        scale: [2, 3],
        wrapU: 'repeat',
        wrapV: 'clamp',
      },
      { use: 'normal', picture: { bytes: 'missing' } },
      { use: 'specular' },
    ],
    warnings: ['These texture maps are dropped: "ShininessExponent" of "Paint".'],
  });
});

test('an embedded picture serves every texture of its file, and a layered texture keeps its layers', async () => {
  const { fbx, paint, read } = painted({});
  const bytes = Buffer.from('picture');
  fbx.add(
    'Video',
    '',
    'Clip',
    {},
    record('RelativeFilename', 'wall.png'),
    record('Content', bytes.subarray(0, 3), bytes.subarray(3)),
  );
  const layered = fbx.connect(
    fbx.add('LayeredTexture', '', '', {}, record('BlendModes', 1, 5)),
    paint,
    'DiffuseColor',
  );
  for (const path of ['moss.png', 'wall.png']) fbx.connect(fbx.texture(path), layered);
  fbx.connect(fbx.texture('wall.png'), paint, 'EmissiveColor');

  const {
    slots: [base, moss, emission],
    losses,
  } = read();
  expect(base.picture).toMatchObject({ name: 'wall', bytes });
  expect(emission.picture).toBe(base.picture);
  expect([base.blend, moss.blend, moss.use, losses]).toEqual([undefined, 'add', 'base', []]);
  expect(await modelReferences(writeBinary(fbx.records()))).toMatchObject([{ uri: 'moss.png' }]);
});
