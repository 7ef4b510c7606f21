import type { GeometryData, Vec3 } from '../../formats/package/scene-data.ts';
import { withFlatNormals, withUnitNormals } from './normals.ts';
import { split } from './split.ts';
import { vertexCountOf, type Stream, type Triangles } from './triangles.ts';
import { weld } from './weld.ts';

/** A triangle list. Every array covers the same vertices, and every index names one of them. */
export interface GeometryInput {
  readonly positions: Float32Array;
  /** Without them, shading is flat. */
  readonly normals?: Float32Array;
  /** RGBA. */
  readonly colors?: Uint8Array;
  /** Up to three sets, with v = 1 at the picture's top row. */
  readonly uvs?: readonly (Float32Array | undefined)[];
  /** Without them, each three vertices are a triangle. */
  readonly indices?: ArrayLike<number>;
}

export const UV_SETS = ['uv0', 'uv1', 'uv2'] as const;

/**
 * Makes drawable geometry of a triangle list: as many pieces as 16-bit indices need, and none for
 * no triangles. Every triangle is kept, even one with no area. The input is left as it was.
 */
export function buildGeometries(input: GeometryInput): GeometryData[] {
  const bare: Triangles = { streams: streamsOf(input), indices: wholeTriangles(input) };
  const shaded = input.normals ? withUnitNormals(bare, input.normals) : withFlatNormals(weld(bare));
  return split(shaded).map((piece) => ({
    vertexCount: vertexCountOf(piece),
    streams: piece.streams.map((stream) => ({ ...stream, scale: 1, offset: [0, 0, 0] as const })),
    palette: new Uint16Array(),
    morphs: [],
    indices: new Uint16Array(piece.indices),
    ...boundsOf(piece.streams[0]),
  }));
}

function streamsOf({ positions, colors, uvs = [] }: GeometryInput): Triangles['streams'] {
  const streams: [Stream, ...Stream[]] = [
    { attribute: 'position', components: 3, values: positions },
  ];
  if (colors) streams.push({ attribute: 'color', components: 4, values: colors });
  UV_SETS.forEach((attribute, set) => {
    const values = uvs[set];
    if (values) streams.push({ attribute, components: 2, values });
  });
  return streams;
}

function wholeTriangles({ positions, indices }: GeometryInput): Uint32Array {
  const corners = indices
    ? new Uint32Array(indices)
    : new Uint32Array(positions.length / 3).map((_, vertex) => vertex);
  return corners.subarray(0, corners.length - (corners.length % 3));
}

function boundsOf({ values }: Stream): { min: Vec3; max: Vec3 } {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (let at = 0; at < values.length; at += 3) {
    for (let axis = 0; axis < 3; axis++) {
      const value = values[at + axis]!;
      if (value < min[axis]!) min[axis] = value;
      if (value > max[axis]!) max[axis] = value;
    }
  }
  return { min, max };
}
