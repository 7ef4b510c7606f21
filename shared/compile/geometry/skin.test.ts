import fc from 'fast-check';
import { expect, it } from 'vitest';
import { build, chunks, cornersOf, floats, piecesOf, sheet, sum } from './testing/meshes.ts';

/** For each corner, its percents by joint. */
function weightsOf(pieces) {
  return pieces.flatMap((piece) => {
    const weights = cornersOf([piece], 'weights');
    return cornersOf([piece], 'bones').map((bones, corner) => {
      const pairs = bones.map((bone, at) => [piece.palette[bone], weights[corner][at]]);
      return Object.fromEntries(pairs.filter(([, weight]) => weight > 0));
    });
  });
}

async function weigh(weights, options = {}, joints = [...weights.keys()]) {
  const influences = {
    perVertex: weights.length,
    joints: new Uint16Array(joints),
    weights: floats(weights),
  };
  const part = { positions: floats(0, 0, 0), indices: Uint32Array.of(0, 0, 0), influences };
  const built = await build([part], options);
  const faults = Object.keys(built.weights).filter((fault) => built.weights[fault] > 0);
  return [weightsOf(built.parts[0])[0], faults];
}

it.each([
  [[1 / 3, 1 / 3, 1 / 3], { 0: 34, 1: 33, 2: 33 }, undefined, []],
  [[0.495, 0.495], { 0: 50, 1: 50 }, undefined, []],
  [[0.998, 0.002], { 0: 100 }, undefined, []],
  [[0.08, 0.4, 0.12, 0.08, 0.2, 0.12], { 1: 48, 4: 24, 2: 14, 5: 14 }, undefined, ['trimmed']],
  [[0.2, 0.6], { 0: 20, 1: 80 }, { 0: 25, 1: 75 }, ['unbalanced']],
  [[0.9, 0.3], { 0: 70, 1: 30 }, { 0: 75, 1: 25 }, ['unbalanced']],
  [[0.9, 0.3, -0.2], { 0: 70, 1: 30 }, { 0: 75, 1: 25 }, ['negative']],
  [[50, 30, 20], { 0: 50, 1: 30, 2: 20 }, undefined, ['unbalanced']],
  [[0, 0], { 0: 100 }, undefined, ['unweighted']],
  [[-1], { 0: 100 }, undefined, ['negative', 'unweighted']],
])('makes %j into %j', async (weights, plain, normalised, faults) => {
  expect(await weigh(weights)).toEqual([plain, faults]);
  const options = { normaliseWeights: true };
  expect(await weigh(weights, options)).toEqual([normalised ?? plain, faults]);
});

it('merges a repeated joint before it chooses four', async () => {
  const [percents, faults] = await weigh([0.1, 0.3, 0.2, 0.3, 0.1], {}, [9, 1, 2, 3, 9]);
  expect([percents, faults]).toEqual([{ 9: 20, 1: 30, 2: 20, 3: 30 }, []]);
});

it('always totals 100, and normalises to within a percent', async () => {
  const lists = fc.array(fc.integer({ min: 1, max: 999 }), { minLength: 1, maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(lists, async (list) => {
      const weights = list.map((each) => each / 1000);
      expect(sum(Object.values((await weigh(weights))[0]))).toBe(100);
      const [percents] = await weigh(weights, { normaliseWeights: true });
      expect(sum(Object.values(percents))).toBe(100);
      const kept = sum(weights.toSorted((a, b) => b - a).slice(0, 4));
      for (const [joint, percent] of Object.entries(percents)) {
        expect(Math.abs(percent - (weights[joint] / kept) * 100)).toBeLessThan(1);
      }
    }),
    { seed: 8 },
  );
});

/** A sheet with whole coordinates, each vertex held by the joints that `jointsAt` gives. */
function skinned(side, jointsAt) {
  const part = sheet(side, (u, v) => [Math.round(u * side), Math.round(v * side), 0]);
  const joints = chunks(part.positions, 3).flatMap(jointsAt);
  const weights = new Float32Array(joints.length).fill(0.25);
  return { ...part, influences: { perVertex: 4, joints: new Uint16Array(joints), weights } };
}

const chain = ([x]) => [300 + x, 301 + x, 302 + x, 303 + x];
const tangle = ([x, y]) => [0, 1, 2, 3].map((at) => at * 97 + ((x * 31 + y * y * (at + 7)) % 97));

it.each([
  ['a chain', chain, false],
  ['a chain, in order', chain, true],
  ['a tangle', tangle, false],
])('splits %s to fit the palette, and every corner keeps its joints', async (_, at, keepOrder) => {
  const pieces = await piecesOf({ ...skinned(16, at), keepOrder }, { paletteSize: 12 });
  expect(Math.max(...pieces.map(({ palette }) => palette.length))).toBe(12);
  const corners = cornersOf(pieces);
  expect(corners).toHaveLength(16 * 16 * 6);
  expect(weightsOf(pieces)).toEqual(
    corners.map((corner) => Object.fromEntries(at(corner).map((joint) => [joint, 25]))),
  );
  if (keepOrder)
    expect(corners).toEqual(
      cornersOf(await piecesOf({ ...skinned(16, at), influences: undefined, keepOrder })),
    );
});

it('makes as few pieces as a chain allows', async () => {
  // Twenty joints hold 17 columns of vertices, so 16 of quads.
  expect(await piecesOf(skinned(64, chain))).toHaveLength(4);
});

it('packs rigid bits that share no joint into full palettes', async () => {
  const joints = new Uint16Array(300).map((_, at) => at / 3);
  const influences = { perVertex: 1, joints, weights: new Float32Array(300).fill(1) };
  const positions = new Float32Array(900).map((_, at) => at ** 2);
  expect(await piecesOf({ positions, influences })).toHaveLength(5);
});
