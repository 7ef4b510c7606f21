import fc from 'fast-check';
import { Vector3 } from 'three';
import { expect, it } from 'vitest';
import { build, chunks, cornersOf, floats, piecesOf, sheet, streamIn } from './testing/meshes.ts';

const quantised = (part) => piecesOf({ ...part, keepOrder: true }, { quantise: true });
const exact = (part) => piecesOf({ ...part, keepOrder: true });
const typeOf = ([piece], attribute) => streamIn(piece, attribute).values.constructor;

function worstError(a, b, attribute) {
  const others = cornersOf(b, attribute).flat();
  const errors = cornersOf(a, attribute)
    .flat()
    .map((value, at) => Math.abs(value - others[at]));
  return Math.max(...errors);
}

it('stays within the stated errors, and bounds what is decoded', async () => {
  const numbers = fc.array(fc.integer({ min: -1e6, max: 1e6 }), { minLength: 27, maxLength: 27 });
  await fc.assert(
    fc.asyncProperty(fc.noBias(numbers), fc.integer({ min: -9, max: 3 }), async (list, power) => {
      const positions = floats(list.map((each) => (each + 3e6) * 10 ** power));
      const uvs = [1e6, 1.3e5].map((unit) => floats(list.slice(0, 18).map((each) => each / unit)));
      const part = { positions, normals: floats(list), uvs };
      const [small, full] = [await quantised(part), await exact(part)];
      const [{ min, max }] = full;
      const size = Math.max(...max.map((each, axis) => each - min[axis]));
      expect(['position', 'normal', 'uv0', 'uv1'].map((each) => typeOf(small, each))).toEqual([
        Int16Array,
        Int8Array,
        Int16Array,
        Int16Array,
      ]);
      expect(worstError(small, full, 'position')).toBeLessThan(size / 65_000);
      expect(worstError(small, full, 'uv0')).toBeLessThan(1 / 65_000);
      expect(worstError(small, full, 'uv1')).toBeLessThanOrEqual(1 / 8192);
      cornersOf(small, 'normal').forEach((normal, at) => {
        const angle = new Vector3(...normal).angleTo(new Vector3().fromArray(list, at * 3));
        expect((angle * 180) / Math.PI).toBeLessThan(0.4);
      });
      const along = (pick) =>
        [0, 1, 2].map((axis) => pick(...cornersOf(small).map((at) => at[axis])));
      expect(small[0]).toMatchObject({ min: along(Math.min), max: along(Math.max) });
    }),
    { seed: 9 },
  );
});

it('keeps round positions, and UVs of 0 and 1, exact', async () => {
  const positions = floats(-3, 0, 0.5, 10, 0, 0.25, 0, 7, 0);
  const uvs = [floats(0, 1, 1, 0, 0.3, 0.7), floats(0, 1, 1, 0, -2.3, 5.7)];
  const pieces = await quantised({ positions, uvs });
  expect(cornersOf(pieces)).toEqual(chunks(positions, 3));
  for (const set of ['uv0', 'uv1']) {
    expect(cornersOf(pieces, set).flat().slice(0, 4)).toEqual([0, 1, 1, 0]);
  }
});

it('opens no crack between parts of different sizes', async () => {
  const edge = [0.1234, 0.777, 0.3, 0.4321, 0.111, 0.9];
  const parts = [1, 50].map((far) => ({ positions: floats(edge, far, 0, 0), keepOrder: true }));
  const [near, far] = (await build(parts, { quantise: true })).parts;
  expect(typeOf(near, 'position')).toBe(Int16Array);
  expect(cornersOf(near).slice(0, 2)).toEqual(cornersOf(far).slice(0, 2));
});

it('leaves floats for fine detail on a huge mesh, and for far-tiled UVs', async () => {
  const terrain = sheet(8, (u, v) => [u ** 8 * 5000, v ** 8 * 5000, 0]);
  const pieces = await quantised({ ...terrain, uvs: [terrain.uvs[0].map((each) => each * 100)] });
  expect(['position', 'uv0', 'normal'].map((each) => typeOf(pieces, each))).toEqual([
    Float32Array,
    Float32Array,
    Int8Array,
  ]);
});

it.each([0, 1e-44, 1e30, 3.4e38])('survives a triangle of size %d', async (size) => {
  const pieces = await quantised({ positions: floats(-size, 0, 0, size, 0, 0, 0, size, 0) });
  expect(Math.abs(pieces[0].max[0] - Math.fround(size))).toBeLessThanOrEqual(size / 30_000);
});

it.each([
  ['float', [0.1, -1e9, 3, 4], Float32Array, 0],
  ['byte', [0, 0.2, 0.5, 1], Uint8Array, 1 / 500],
  ['byte', [-1, 0.3], Int8Array, 1 / 250],
  ['byte', [0, 7, 100, 255], Uint8Array, 0],
  ['byte', [0.5, 2, -3, 40.2], Int8Array, 40.2 / 127],
  ['short', [-1, 0.3], Int16Array, 1 / 65_000],
  ['short', [1, -2, 3, 30_000], Int16Array, 0],
])('stores a user %s of %j', async (type, vertex, Type, error) => {
  const user = { type, components: vertex.length, values: floats(vertex, vertex, vertex) };
  const pieces = await exact({ positions: new Float32Array(9), users: [undefined, user] });
  expect(typeOf(pieces, 'user1')).toBe(Type);
  cornersOf(pieces, 'user1')[0].forEach((value, at) => {
    expect(Math.abs(value - user.values[at])).toBeLessThanOrEqual(error);
  });
});

it('stores colours as bytes, clamped', async () => {
  const colors = { components: 3, values: floats(0, 0.2, 1, -1, 2, 0.6, 1, 1, 1) };
  const [piece] = await exact({ positions: new Float32Array(9), colors });
  expect([...streamIn(piece, 'color').values]).toEqual([0, 51, 255, 0, 255, 153, 255, 255, 255]);
});
