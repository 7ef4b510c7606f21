import type { GeometryData } from '../../formats/package/scene-data.ts';
import { withFlatNormals, withUnitNormals } from './normals.ts';
import { pack } from './pack.ts';
import { split } from './split.ts';
import { BYTES, type Stream, type Triangles } from './triangles.ts';
import { triangulate } from './triangulate.ts';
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
  const bare: Triangles = { streams: streamsOf(input), indices: triangulate(input) };
  const shaded = input.normals ? withUnitNormals(bare, input.normals) : withFlatNormals(weld(bare));
  return split(shaded).map((piece) => pack(piece));
}

function streamsOf({ positions, colors, uvs = [] }: GeometryInput): Triangles['streams'] {
  const streams: [Stream, ...Stream[]] = [
    { attribute: 'position', components: 3, values: positions },
  ];
  if (colors) {
    const values = new Float32Array(colors);
    streams.push({ attribute: 'color', components: 4, values, storage: BYTES });
  }
  UV_SETS.forEach((attribute, set) => {
    const values = uvs[set];
    if (values) streams.push({ attribute, components: 2, values });
  });
  return streams;
}
