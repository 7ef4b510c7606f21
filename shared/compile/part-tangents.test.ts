import { expect, it } from 'vitest';
import { createDocument, createMaterial, createNode } from '../document/document.ts';
import { resolveProject } from '../document/resolve.ts';
import { decodeStream } from '../formats/package/decode-stream.ts';
import { compileScene } from './compile.ts';
import { buildGeometries } from './geometry/build-geometry.ts';
import { mirroredBumpProblems, withTangentsAlong } from './part-tangents.ts';

const BUMPY = { 'slot0.texture': '@/Bumps', 'slot0.use': 'normal' };

function planeWith(values) {
  const nodes = { floor: createNode('shape', 'Floor', { shape: 'plane', material: 'paint' }) };
  const materials = { paint: createMaterial('Paint', values) };
  return compileScene(resolveProject({ ...createDocument(), nodes, materials }, new Map())).data;
}

function tangentsOf({ streams }) {
  const stream = streams.find(({ attribute }) => attribute === 'tangent');
  return stream && [...decodeStream(stream)];
}

it.each([BUMPY, { preset: 'anisotropic' }])('makes tangents once for %j', (values) => {
  const [geometry] = planeWith(values).geometries;
  expect(tangentsOf(geometry)).toEqual(Array(4).fill([1, 0, 0, 1]).flat());
  expect(planeWith({ ...values, diffuse: '#ff0000' }).geometries[0]).toBe(geometry);
  expect(tangentsOf(withTangentsAlong(geometry, undefined))).toBeUndefined();
});

it.each([{}, { ...BUMPY, preset: 'unlit' }])('ships none for %j', (values) => {
  expect(tangentsOf(planeWith(values).geometries[0])).toBeUndefined();
});

it('follows mirrored UVs, and warns of them', () => {
  const [bare] = buildGeometries({
    positions: new Float32Array([0, 0, 0, 1, 0, 0, 0, 1, 0]),
    uvs: [new Float32Array([1, 0, 0, 0, 1, 1])],
  });
  const geometry = withTangentsAlong(bare, 'uv0');
  expect(tangentsOf(geometry).slice(0, 4)).toEqual([-1, 0, 0, -1]);
  const data = planeWith(BUMPY);
  expect(data.warnings).toEqual([]);
  expect([...mirroredBumpProblems({ ...data, geometries: [geometry] }, ['floor'])]).toMatchObject([
    { message: expect.stringContaining('“Floor” has mirrored UVs'), subject: { id: 'floor' } },
  ]);
});
