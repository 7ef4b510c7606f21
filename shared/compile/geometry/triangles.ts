import type { VertexAttribute } from '../../formats/package/scene-data.ts';

export interface Stream {
  readonly attribute: VertexAttribute;
  readonly components: number;
  readonly values: Float32Array | Uint8Array;
}

/** A triangle list of any size, as the geometry steps pass it on. Positions are the first stream. */
export interface Triangles {
  readonly streams: readonly [Stream, ...Stream[]];
  readonly indices: Uint32Array;
}

export function vertexCountOf({ streams: [positions] }: Triangles): number {
  return positions.values.length / 3;
}

/** Copies of the streams that hold only the listed vertices, in the order listed. */
export function pickVertices(
  [positions, ...others]: Triangles['streams'],
  vertices: Uint32Array,
): Triangles['streams'] {
  return [pick(positions, vertices), ...others.map((stream) => pick(stream, vertices))];
}

function pick(stream: Stream, vertices: Uint32Array): Stream {
  const { components, values } = stream;
  const length = vertices.length * components;
  const picked = values instanceof Uint8Array ? new Uint8Array(length) : new Float32Array(length);
  for (let vertex = 0, to = 0; vertex < vertices.length; vertex++) {
    const from = vertices[vertex]! * components;
    for (let component = 0; component < components; component++) {
      picked[to++] = values[from + component]!;
    }
  }
  return { ...stream, values: picked };
}
