import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as mesh from './testing/meshes.ts';

const { areaOf, build, chunks, cornersOf, floats, piecesOf, sheet, sum } = mesh;
const near = (...values) => values.map((value) => expect.closeTo(value, 5));

function shuffled(part) {
  const quads = chunks(part.indices, 4);
  const keys = fc.sample(fc.noBias(fc.nat()), { seed: 10, numRuns: quads.length });
  const order = [...quads.keys()].sort((a, b) => keys[a] - keys[b]);
  return { ...part, indices: new Uint32Array(order.flatMap((at) => quads[at])) };
}

/** Vertices transformed for each triangle, through a first-in first-out cache of 16. */
function missRatio({ indices }) {
  const cache = [];
  for (const vertex of indices) if (!cache.includes(vertex, -16)) cache.push(vertex);
  return cache.length / (indices.length / 3);
}

describe('order', () => {
  const part = shuffled(sheet(40));
  const triangles = (piece) => chunks(cornersOf([piece]), 3).map(String);

  it('suits the vertex cache and fetching, with the same triangles', async () => {
    const [[ordered], [kept]] = (await build([part, { ...part, keepOrder: true }])).parts;
    expect(missRatio(kept)).toBeGreaterThan(1.9);
    expect(missRatio(ordered)).toBeLessThan(0.7);
    expect(triangles(ordered).sort()).toEqual(triangles(kept).sort());
    for (const { indices } of [ordered, kept]) {
      expect([...new Set(indices)]).toEqual([...Array(41 * 41).keys()]);
    }
  });

  it('is kept on request', async () => {
    const corners = cornersOf(await piecesOf({ ...part, keepOrder: true }));
    const vertices = chunks(part.positions, 3);
    const fans = chunks(part.indices, 4).flatMap(([a, b, c, d]) => [a, b, c, a, c, d]);
    expect(corners).toEqual(fans.map((vertex) => vertices[vertex]));
  });

  it('lets a large shuffled mesh split with few repeated vertices', async () => {
    const pieces = await piecesOf(shuffled(sheet(260)));
    expect(pieces).toHaveLength(2);
    expect(sum(pieces.map(({ vertexCount }) => vertexCount))).toBeLessThan(261 ** 2 * 1.03);
    expect(sum(pieces.map(({ indices }) => indices.length))).toBe(260 ** 2 * 6);
  });
});

describe('welding', () => {
  const positions = floats(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0);
  const normals = positions.map((_, at) => Number(at % 3 === 2));
  const lift = positions.map((_, at) => Number(at === 2));
  const joints = Uint16Array.of(1, 0, 0, 0, 0, 0);

  it.each([
    [4, {}],
    [5, { morphs: [{ positions: lift }] }],
    [5, { influences: { perVertex: 1, joints, weights: new Float32Array(6).fill(1) } }],
  ])('leaves %i vertices of a loose quad', async (count, extra) => {
    const [piece] = await piecesOf({ positions, normals, ...extra }, { quantise: true });
    expect(piece.vertexCount).toBe(count);
  });

  it('keeps morph targets with their vertices, and stores none that is still', async () => {
    const part = sheet(5);
    const morphs = [{ normals: part.normals.map(() => 0) }, { positions: part.positions }];
    const [[moving], [still]] = (await build([{ ...part, morphs }, part])).parts;
    const nothing = floats();
    expect(moving.morphs).toEqual([
      { positions: nothing, normals: nothing },
      { positions: moving.streams[0].values, normals: nothing },
    ]);
    expect(still.morphs).toEqual([]);
  });
});

it('makes nothing of an empty part, and leaves its input alone', async () => {
  const parts = [{ positions: floats(), uvs: [floats()], tangentsFrom: 0 }, sheet(4)];
  const before = structuredClone(parts);
  const built = await build(parts, { quantise: true, triangleTarget: 8 });
  expect(built.parts.map(({ length }) => length)).toEqual([0, 1]);
  expect(parts).toEqual(before);
  expect((await build([], { quantise: true })).parts).toEqual([]);
});

describe('made normals', () => {
  it('are one for a bent polygon', async () => {
    const positions = floats(0, 0, 0, 1, 0, 0.2, 1, 1, 0, 0, 1, 0.2);
    const pieces = await piecesOf({ positions, faceSizes: Uint32Array.of(4) });
    expect(cornersOf(pieces, 'normal')).toEqual(Array(6).fill(near(0, 0, 1)));
  });

  it('turn with a morph target', async () => {
    const morphs = [{ positions: floats(0, 0, 0, 0, 0, 0, 0, -1, 1) }];
    const [piece] = await piecesOf({ positions: floats(0, 0, 0, 1, 0, 0, 0, 1, 0), morphs });
    expect(chunks(piece.morphs[0].normals, 3)).toEqual(Array(3).fill(near(0, -1, -1)));
  });
});

describe('tangents', () => {
  const part = sheet(2);
  const tangentsWith = async (change) => {
    const second = floats(chunks(part.uvs[0], 2).map(change));
    const pieces = await piecesOf({ ...part, uvs: [part.uvs[0], second], tangentsFrom: 1 });
    return [chunks(cornersOf(pieces), 3), chunks(cornersOf(pieces, 'tangent'), 3)];
  };

  it('point along u of the chosen set', async () => {
    const [, tangents] = await tangentsWith(([u, v]) => [v, -u]);
    expect(tangents.flat()).toEqual(Array(24).fill(near(0, 1, 0, 1)));
  });

  it('part along a mirror line', async () => {
    const [triangles, tangents] = await tangentsWith(([u, v]) => [Math.abs(u - 0.5), v]);
    const sides = triangles.map((corners) => (corners.some(([x]) => x === 0) ? -1 : 1));
    expect(tangents).toEqual(sides.map((side) => Array(3).fill(near(side, 0, 0, side))));
  });

  it('lie across the normal where UVs have no area', async () => {
    const [, tangents] = await tangentsWith(() => [0, 0]);
    expect(tangents.flat()).toEqual(Array(24).fill(near(1, 0, 0, 1)));
  });
});

describe('simplification', () => {
  const height = (x, y) => Math.sin(x * 3) * Math.cos(y * 4) * 0.1;
  const half = (left) => sheet(32, (u, v) => [left + u, v, height(left + u, v)]);
  const loose = ({ positions, indices, faceSizes }) => {
    const vertices = chunks(positions, 3);
    const quads = chunks(
      [...indices].map((vertex) => vertices[vertex]),
      4,
    );
    const normals = quads.flatMap(([[x, y]]) => Array(4).fill([x / 9, y / 9, 1]));
    return { positions: floats(quads), normals: floats(normals), faceSizes };
  };

  it.each([
    ['smooth', half],
    ['faceted', (left) => loose(half(left))],
    ['bare', (left) => ({ ...half(left), normals: undefined, uvs: [] })],
  ])('brings %s parts to the target with no crack between them', async (_, make) => {
    const built = await build([make(0), make(1)], { triangleTarget: 400 });
    const [left, right] = built.parts.map((pieces) => cornersOf(pieces));
    const triangles = chunks([...left, ...right], 3);
    expect(triangles).toHaveLength(built.triangles);
    expect(built.triangles).toBeGreaterThan(380);
    expect(built.triangles).toBeLessThanOrEqual(400);

    const border = (corners) => new Set(corners.filter(([x]) => x === 1).map(String));
    expect(border(left)).toEqual(border(right));
    expect([left.every(([x]) => x <= 1), right.every(([x]) => x >= 1)]).toEqual([true, true]);
    expect(sum(triangles.map(areaOf))).toBeCloseTo(2, 2);
    const strays = triangles.map((corners) => {
      const [x, y, z] = [0, 1, 2].map((axis) => sum(corners.map((at) => at[axis])) / 3);
      return Math.abs(z - height(x, y));
    });
    expect(Math.max(...strays)).toBeLessThan(0.02);
    expect(built.simplificationError / Math.max(...strays)).toSatisfy((r) => r > 0.25 && r < 4);
  });

  it('meets a low target even where facets line a border', async () => {
    const built = await build([loose(half(0)), loose(half(1))], { triangleTarget: 20.5 });
    expect(built.triangles).toBeLessThanOrEqual(20);
    expect(sum(chunks(cornersOf(built.parts.flat()), 3).map(areaOf))).toBeCloseTo(2, 1);
  });

  it('leaves a mesh within the target alone, and never leaves nothing', async () => {
    const within = await build([half(0)], { triangleTarget: 2048 });
    expect(within).toMatchObject({ triangles: 2048, simplificationError: 0 });
    const positions = floats(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1);
    const indices = Uint32Array.of(0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3);
    expect(
      (await build([{ positions, indices }], { triangleTarget: 1 })).triangles,
    ).toBeGreaterThan(0);
  });
});
