import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MAX_VERTICES, type GeometryData } from '../../formats/package/scene-data.ts';
import { buildGeometries } from './build-geometry.ts';

const floats = (...values: number[]) => new Float32Array(values);
const QUAD = floats(0, 0, 0, 2, 0, 0, 2, 1, 0, 0, 1, 0);

function stream({ streams }: GeometryData, attribute: string): number[] {
  return [...streams.find((each) => each.attribute === attribute)!.values];
}

function corners(geometries: GeometryData[]): number[] {
  return geometries.flatMap((geometry) => {
    const positions = stream(geometry, 'position');
    return [...geometry.indices].flatMap((at) => positions.slice(at * 3, at * 3 + 3));
  });
}

describe('buildGeometries', () => {
  it('makes flat normals, and welds a loose quad into four vertices', () => {
    const positions = floats(0, 0, 0, 2, 0, 0, 2, 1, 0, -0, 0, 0, 2, 1, 0, 0, 1, 0);
    const [quad] = buildGeometries({ positions });
    expect([...quad!.indices]).toEqual([0, 1, 2, 0, 2, 3]);
    expect(stream(quad!, 'position')).toEqual([...QUAD]);
    expect(stream(quad!, 'normal')).toEqual([0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1]);
    expect(quad).toMatchObject({ vertexCount: 4, min: [0, 0, 0], max: [2, 1, 0] });
  });

  it('parts vertices at a crease', () => {
    const positions = floats(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1);
    const [fold] = buildGeometries({ positions, indices: [0, 1, 2, 0, 2, 3] });
    expect(stream(fold!, 'normal')).toEqual([0, 0, 1, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 1, 0, 0]);
  });

  it('does not weld across a seam in texture coordinates', () => {
    const positions = floats(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0);
    const uv = floats(0, 0, 1, 0, 0, 1, 0.5, 0, 1, 0, 0, 1);
    const [geometry] = buildGeometries({ positions, uvs: [undefined, uv] });
    expect(geometry!.streams.map((each) => each.attribute)).toEqual(['position', 'normal', 'uv1']);
    expect([...geometry!.indices]).toEqual([0, 1, 2, 3, 1, 2]);
  });

  it('keeps a triangle with no area, with a unit normal', () => {
    const [line] = buildGeometries({ positions: QUAD, indices: [0, 1, 1] });
    expect(line!.indices).toHaveLength(3);
    expect(stream(line!, 'normal')).toEqual([0, 1, 0, 0, 1, 0]);
  });

  it('scales authored normals, and replaces those with no direction', () => {
    const normals = floats(0, 4, 0, 0, 0, 0, NaN, 0, 0, 1, 0, 0);
    const [quad] = buildGeometries({ positions: QUAD, normals, indices: [0, 1, 2, 0, 2, 3] });
    expect(stream(quad!, 'normal')).toEqual([0, 1, 0, 0, 0, 1, 0, 0, 1, 1, 0, 0]);
    expect(normals[1]).toBe(4);
  });

  it('leaves unused vertices out of the streams and the bounds', () => {
    const positions = floats(9, 9, 9, ...QUAD);
    const colors = new Uint8Array(20).map((_, at) => at);
    const [part] = buildGeometries({
      positions,
      normals: positions,
      colors,
      indices: [3, 1, 2, 4],
    });
    expect(part).toMatchObject({ vertexCount: 3, min: [0, 0, 0], max: [2, 1, 0] });
    expect([...part!.indices]).toEqual([2, 0, 1]);
    expect(stream(part!, 'color')).toEqual([...colors.subarray(4, 16)]);
  });

  it('makes nothing of no triangles', () => {
    expect(buildGeometries({ positions: floats() })).toEqual([]);
    expect(buildGeometries({ positions: QUAD, indices: [0, 1] })).toEqual([]);
  });

  it.each([
    [MAX_VERTICES, [MAX_VERTICES]],
    [MAX_VERTICES + 3, [MAX_VERTICES, 3]],
  ])('splits %i vertices into %j', (count, expected) => {
    const positions = new Float32Array(count * 3).map((_, at) => at);
    const pieces = buildGeometries({ positions, normals: positions });
    expect(pieces.map((piece) => piece.vertexCount)).toEqual(expected);
    expect(corners(pieces)).toEqual([...positions]);
  });

  it('draws the same corners as any input', () => {
    const numbers = (max: number, minLength: number, maxLength: number) =>
      fc.array(fc.nat(max), { minLength, maxLength });
    fc.assert(
      fc.property(numbers(2, 30, 30), numbers(9, 60, 60), (positions, indices) => {
        const built = buildGeometries({ positions: floats(...positions), indices });
        expect(corners(built)).toEqual(
          indices.flatMap((at) => positions.slice(at * 3, at * 3 + 3)),
        );
      }),
      { seed: 1 },
    );
  });
});
