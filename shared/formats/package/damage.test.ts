import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bytesOf } from '../bytes.ts';
import { COMPRESSION_METHODS } from '../compression/methods.ts';
import { refusalOf } from '../testing/expectations.ts';
import { decodeTexture } from '../texture/texture.ts';
import { splitPackage } from './container.ts';
import { crc32 } from './crc32.ts';
import { MAX_RECORDS } from './limits.ts';
import { readPackage } from './read.ts';
import { NONE, type SceneData } from './scene-data.ts';
import { everyPair } from './section-pack.ts';
import { buildScene } from './testing/builders.ts';
import { withCodings } from './testing/codings.ts';
import { everyRecordScene } from './testing/every-record.ts';
import { withFileEdit, withSectionEdit } from './testing/tamper.ts';
import { assemblePackage, storeSection, writePackage } from './write.ts';

const scene = everyRecordScene();
const plain = writePackage(scene);
const packed = writePackage(scene, { compress: 'lz11' });
// A stride of 11 through the 30 pairs meets each method, and each filter, in the first ten.
const pairs = everyPair(COMPRESSION_METHODS);
const mixed = withCodings(scene, ...pairs.map((_, index) => pairs[(index * 11) % 30]!));
const refusal = (bytes: Uint8Array) => refusalOf(() => readPackage(bytes));
const setWord = (at: number, value: number) => (view: DataView) => view.setUint32(at, value, true);

function expectRefusal(bytes: Uint8Array, code: string, cause: string): void {
  expect(refusal(bytes)?.message).toContain(cause);
  expect(refusal(bytes)?.code).toBe(code);
}

describe('the container', () => {
  it('names what is wrong with other files', () => {
    expectRefusal(new Uint8Array(), 'truncated', 'it is empty');
    expectRefusal(Buffer.from('{}'), 'wrong-type', 'it is not a Diorama package');
    expectRefusal(plain.subarray(0, -12), 'truncated', 'it ends 12 bytes early');
    expectRefusal(plain.with(4, 2), 'unsupported', 'it is a version 2 package');
    expectRefusal(plain.with(-1, 0x55), 'corrupt', 'its TEXR section is damaged');
  });

  it('notices a cut at any length', () => {
    for (let length = 0; length < packed.length; length++) {
      expect(refusal(packed.subarray(0, length))?.code).toBe('truncated');
    }
  });

  it('notices a flipped bit in any byte', () => {
    const missed = [...packed.keys()].filter(
      (at) => !refusal(packed.with(at, packed[at]! ^ (1 << (at % 8)))),
    );
    expect(missed).toEqual([]);
  });

  const nodeEntry = 32 + 24;
  it.each([
    [4, 0, 'corrupt', 'has no version'],
    [16, 0xffff_ffff, 'corrupt', 'misplaces the table'],
    [20, 0, 'corrupt', 'misplaces the table'],
    [32, 0x4154_5858, 'corrupt', 'exactly one record of scene settings'],
    [nodeEntry + 4, 0, 'corrupt', 'NODE section is misplaced'],
    [nodeEntry + 8, 1 << 20, 'corrupt', 'NODE section is misplaced'],
    [nodeEntry + 12, 5, 'corrupt', 'NODE section does not unpack'],
    [nodeEntry + 12, 0x7fff_ffff, 'too-large', 'more than 1073741824 bytes'],
    [nodeEntry + 16, 0, 'corrupt', 'NODE section has two sizes'],
    [nodeEntry + 16, 0x77, 'unsupported', 'NODE section uses compression 119'],
    [nodeEntry + 16, 0x311, 'unsupported', 'NODE section uses compression 785'],
    [nodeEntry + 16, 0x100, 'unsupported', 'NODE section uses compression 256'],
    [nodeEntry + 16, 0x1_0011, 'unsupported', 'NODE section uses compression 65553'],
    [nodeEntry + 16, 0x10, 'corrupt', 'names lz11, not lz10'],
    [nodeEntry + 16, 0x01, 'corrupt', 'NODE section does not unpack'],
  ])('refuses word %i as %i, even with right checksums', (at, value, code, cause) => {
    expectRefusal(withFileEdit(packed, setWord(at, value)), code, cause);
  });

  it.each(COMPRESSION_METHODS)('holds a %s stream to the sizes in its entry', (method) => {
    const file = withCodings(scene, { method, filter: 'diff16' });
    const sections = splitPackage(file);
    const nodes = sections[1]!;
    const half = nodes.bytes.subarray(0, nodes.bytes.length >> 1);
    for (const change of [
      { size: nodes.size - 1 },
      { size: nodes.size + 1 },
      { size: 1 << 29 },
      { bytes: half, checksum: crc32(half) },
    ]) {
      const changed = assemblePackage(sections.with(1, { ...nodes, ...change }));
      expectRefusal(changed, 'corrupt', 'NODE section does not unpack');
    }
  });

  it('refuses a package whose shaders are missing', () => {
    const sections = splitPackage(plain).filter(({ tag }) => tag !== 'SHDR');
    expectRefusal(assemblePackage(sections), 'corrupt', 'the number of shaders is 0');
  });
});

describe('a section', () => {
  it.each([
    ['NODE', 4, 1000, 'corrupt', 'its NODE table runs past the end of its section'],
    ['NODE', 8, 0, 'corrupt', 'its Node records cannot be 0 bytes'],
    ['NODE', 12, 0xffff_ffff, 'corrupt', 'its Node.name runs past'],
    ['NODE', 16, 2, 'corrupt', 'its Node.name has no closing zero'],
    ['NODE', 20, 0, 'corrupt', 'its nodes[0] does not come after its parent'],
    ['NODE', 24, 2, 'corrupt', 'its Node.visible is 2'],
    ['NODE', 28, 0x7fc0_0000, 'corrupt', 'its nodes[0].position[0] is NaN'],
    ['LGHT', 16, 9, 'unsupported', 'its Light.type is 9'],
    ['GEOM', 28, 2, 'corrupt', 'its Geometry.indices is not aligned'],
    ['WARN', 28, 0xffff_ffff, 'corrupt', 'its Warning.value is not UTF-8'],
  ])('%s is refused with word %i as %i', (tag, at, value, code, cause) => {
    expectRefusal(withSectionEdit(scene, tag, setWord(at, value)), code, cause);
  });

  it('cannot have its records share their data', () => {
    const warned = buildScene({ warnings: ['long'.repeat(20), ''] });
    const shared = withSectionEdit(warned, 'WARN', (view) => {
      view.setBigUint64(20, view.getBigUint64(12));
    });
    expectRefusal(shared, 'corrupt', 'overlaps other data');
  });

  it('cannot hold records without limit', () => {
    const words = new Uint32Array(3 + MAX_RECORDS * 2 + 2);
    words.set([12, MAX_RECORDS + 1, 8]);
    const flood = storeSection({ tag: 'WARN', bytes: bytesOf(words) });
    expectRefusal(assemblePackage([...splitPackage(plain), flood]), 'too-large', 'records');
  });
});

/** Follows every reference as a runtime would. */
function expectUsable({ nodes, meshes, geometries, materials, textures, ...rest }: SceneData) {
  const exists = (list: readonly unknown[], index: number) => list[index] !== undefined;
  const parts = meshes.flatMap((mesh) => mesh.parts);
  const checks = [
    nodes.every(({ parent }, index) => parent >= NONE && parent < index),
    nodes.every(({ mesh }) => mesh === NONE || exists(meshes, mesh)),
    nodes.every((node) => [node.position, node.rotation, node.scale].flat().every(Number.isFinite)),
    parts.every((part) => exists(geometries, part.geometry) && exists(materials, part.material)),
    geometries.every(({ indices, streams }) =>
      streams.every((each) =>
        indices.every((at) => (at + 1) * each.components <= each.values.length),
      ),
    ),
    materials.every((each) => each.textures.every(({ texture }) => exists(textures, texture))),
    [...materials, ...rest.emitters].every(({ shader }) => exists(rest.shaders, shader)),
    [...rest.cameras, ...rest.lights, ...rest.effects, ...rest.emitters].every(({ node }) =>
      exists(nodes, node),
    ),
    rest.emitters.every(
      ({ effect, source, shapeMesh, particleMesh }, index) =>
        exists(rest.effects, effect) &&
        (source === NONE || (source < index && rest.emitters[source]?.effect === effect)) &&
        [...shapeMesh, ...particleMesh].every((geometry) => exists(geometries, geometry)),
    ),
    nodes.every(
      ({ mesh, skin }) =>
        skin === NONE ||
        (meshes[mesh]?.parts ?? []).every(({ geometry }) =>
          geometries[geometry].palette.every((joint) => exists(rest.skins[skin].joints, joint)),
        ),
    ),
    rest.animators.every(
      ({ targets, clips, playing }) =>
        playing.every((place) => exists(clips, place)) &&
        clips.every((clip) =>
          rest.clips[clip].tracks.every(({ target }) => exists(targets, target)),
        ),
    ),
    textures.every((texture) => decodeTexture(texture).length > 0),
  ];
  expect(checks).not.toContain(false);
}

it.each([
  ['uncompressed', plain],
  ['compressed', packed],
  ['variously compressed', mixed],
])('refuses, or reads a usable scene from, a fuzzed %s package', (_, file) => {
  const word = fc.oneof(fc.integer({ min: -2, max: 70 }), fc.integer(), fc.constant(0x7f80_0000));
  const place = fc.noBias(fc.nat(file.length / 4 - 1));
  const edits = fc.array(fc.tuple(place, word), { minLength: 1, maxLength: 3 });
  const outcomes = new Set<string>();
  fc.assert(
    fc.property(edits, (changes) => {
      const bytes = withFileEdit(file, (view) => {
        for (const [index, value] of changes) view.setInt32(index * 4, value, true);
      });
      const error = refusal(bytes);
      if (!error) expectUsable(readPackage(bytes));
      outcomes.add(error?.code ?? 'read');
    }),
    { seed: 21, numRuns: file === plain ? 2000 : 1000 },
  );
  expect([...outcomes]).toEqual(expect.arrayContaining(['read', 'corrupt', 'unsupported']));
});
