import fc from 'fast-check';
import { Matrix4 } from 'three';
import { describe, expect, test } from 'vitest';
import { FormatError } from '#shared/formats/errors.ts';
import { identifyAsset } from '../identify.ts';
import { doubles, FbxBuilder, integers, layer, readFbx } from './testing/fbx-builder.ts';
import { record, writeBinary, writeText } from './testing/write-fbx.ts';
import { parseNumbers } from './text-numbers.ts';

function scene(name = 'Café "ü"') {
  const fbx = new FbxBuilder();
  const bone = fbx.model('Bone', { 'Lcl Translation': [1.5, -2e-7, 3], RotationPivot: [0, 1, 0] });
  const model = fbx.model(name, { InheritType: 2 }, bone);
  const mesh = fbx.mesh(
    model,
    layer('UV', 'ByVertice', [0, 0.25, 1, 1], { indices: [0, 1, 0, 1, 0] }),
  );
  const skin = fbx.connect(fbx.add('Deformer', '', 'Skin'), mesh);
  fbx.cluster(skin, bone, [0, 1, 2, 3, 4], [1, 1, 1, 1, 1], new Matrix4());
  const texture = fbx.connect(fbx.texture('a.png'), fbx.material(model, 'Paint'), 'DiffuseColor');
  fbx.connect(
    fbx.add('Video', 'a', 'Clip', {}, record('Content', Buffer.from('picture'))),
    texture,
  );
  fbx.attribute(fbx.model('Eye'), 'Camera', { FieldOfView: 30 });
  const { layer: base } = fbx.stack('Take', 0, 10);
  fbx.curve(
    base,
    bone,
    'Lcl Rotation',
    'X',
    { 0: 0, 10: 90 },
    { flags: 0x408, data: [1.5, 2, 0, 0] },
  );
  return fbx.records();
}

const contents = (bytes) => ({ ...readFbx(bytes), node: undefined });
const binary = writeBinary(scene(), { packed: false });
const text = writeText(scene());

describe('one scene reads the same', () => {
  test.each([
    ['with packed arrays', writeBinary(scene())],
    ['with 64-bit offsets', writeBinary(scene(), { version: 7700 })],
    ['as text', Buffer.from(text)],
    [
      'with CRLF and a byte-order mark',
      Buffer.from(`\ufeff${writeText(scene(), { newline: '\r\n' })}`),
    ],
    ['with CR', Buffer.from(writeText(scene(), { newline: '\r' }))],
    ['without the opening comment', Buffer.from(text.replace(/.*/, ''))],
    ['in Windows-1252', Buffer.from(text, 'latin1')],
    ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('%s', (_, bytes) => {
    expect(identifyAsset(bytes)).toBe('model');
    expect(contents(bytes)).toEqual(contents(binary));
    expect(readFbx(bytes).nodes.map(({ name }) => name)).toEqual(['Bone', 'Eye', 'Café "ü"']);
  });
});

test.each([
  ['猫', '猫'],
  ['rig:arm::left', 'rig:arm::left'],
  ['LeftFBXASC032armFBXASC046001', 'Left arm.001'],
])('the name %s is %s', (written, name) => {
  for (const bytes of [writeBinary(scene(written)), Buffer.from(writeText(scene(written)))]) {
    expect(readFbx(bytes).nodes[2].name).toBe(name);
  }
});

test('text numbers are as near as JavaScript reads them', () => {
  fc.assert(
    fc.property(fc.array(fc.double({ noNaN: true, noDefaultInfinity: true })), (numbers) => {
      const read = parseNumbers(Buffer.from(` ${numbers.join(',\n')} ; 1,2`));
      expect(read.length).toBe(numbers.length);
      numbers.forEach((number, at) =>
        expect(Math.abs(read[at] - number)).toBeLessThanOrEqual(Math.abs(number) * 1e-15),
      );
    }),
    { seed: 5 },
  );
});

describe('a file that cannot be read says why', () => {
  const built = (make) => {
    const fbx = new FbxBuilder();
    make(fbx, fbx.model('Box'));
    return writeBinary(fbx.records());
  };
  const claiming = (count, packed) => {
    const bytes = writeBinary(scene(), { packed });
    bytes.writeUInt32LE(count, bytes.indexOf('Verticesd') + 'Verticesd'.length);
    return bytes;
  };
  const skinned = (indices, weights) =>
    built((fbx, box) => {
      const skin = fbx.connect(fbx.add('Deformer', '', 'Skin'), fbx.mesh(box));
      fbx.cluster(skin, box, indices, weights, new Matrix4());
    });

  test.each([
    [/FBX 6\.1, which is too old; export it as FBX 2011/, writeBinary([], { version: 6100 })],
    [/FBX 6\.1, which is too old/, Buffer.from(writeText([], { version: 6100 }))],
    [/"Vertices" array claims 8000000000 bytes/, claiming(1e9, true)],
    [/"Vertices" array claims 128 bytes, but stores 120/, claiming(16, false)],
    [/does not unpack to the 128 bytes/, claiming(16, true)],
    [/claims 999999999 numbers, but has 15/, Buffer.from(text.replace('*15', '*999999999'))],
    [/line 3 should have a name and a colon/, Buffer.from('; FBX \nA: 1\n}')],
    [/nest more than 64 deep/, Buffer.from('A: {'.repeat(10_000))],
    [
      /cycle: "(Box|Lid)" is its own ancestor/,
      built((fbx, box) => fbx.connect(box, fbx.model('Lid', {}, box))),
    ],
    [
      /"Box" uses vertex 5, but has only 5/,
      built((fbx, box) => fbx.mesh(box, integers('PolygonVertexIndex', [0, 1, ~5]))),
    ],
    [
      /"Box" uses UV 7, but has only 1/,
      built((fbx, box) => fbx.mesh(box, layer('UV', 'AllSame', [0, 0], { indices: [7] }))),
    ],
    [
      /needs a normal in 7 places, but has only 1/,
      built((fbx, box) => fbx.mesh(box, layer('Normal', 'ByPolygonVertex', [0, 0, 1]))),
    ],
    [
      /Vertices of the mesh "Box" include a number that is not finite/,
      built((fbx, box) => fbx.mesh(box, doubles('Vertices', [0, NaN, 0]))),
    ],
    [/skin of "Box" uses vertex 9/, skinned([9], [1])],
    [/lists 2 vertices, but only 1 weights/, skinned([0, 1], [1])],
  ])('%s', (cause, bytes) => {
    expect(() => readFbx(bytes)).toThrow(cause);
  });

  test('wherever it is cut', () => {
    for (const bytes of [binary, Buffer.from(text.trimEnd())]) {
      for (let length = 20; length < bytes.length; length += 13) {
        expect(() => readFbx(bytes.subarray(0, length))).toThrow(FormatError);
      }
    }
  });

  test('or it reads, with finite numbers, however it is damaged', () => {
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    fc.assert(
      fc.property(fc.constantFrom(binary, text), damage, (whole, changes) => {
        const bytes = Buffer.from(whole);
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        let model;
        try {
          model = readFbx(bytes);
        } catch (error) {
          return error instanceof FormatError;
        }
        const places = model.nodes.flatMap(({ transform }) => Object.values(transform).flat());
        const keys = model.clips.flatMap(({ tracks }) =>
          tracks.flatMap(({ values }) => [...values]),
        );
        return [...places, ...keys].every(Number.isFinite);
      }),
      { seed: 5, numRuns: 400 },
    );
  });
});
