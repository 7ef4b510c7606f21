import type { Vec3, VertexAttribute } from '../../formats/package/scene-data.ts';

/** How a stream ships, once its values are whole numbers. */
export interface Storage {
  readonly Type: Int16ArrayConstructor | Int8ArrayConstructor | Uint8ArrayConstructor;
  readonly scale: number;
  readonly offset: Vec3;
}

export const BYTES: Storage = { Type: Uint8Array, scale: 1, offset: [0, 0, 0] };

export interface Stream {
  readonly attribute: VertexAttribute;
  readonly components: number;
  /** Floats whatever the storage, so that each step's loops see one type of array and stay fast. */
  readonly values: Float32Array;
  readonly storage?: Storage;
  /** The morph target that adds these values to the attribute. */
  readonly morph?: number;
}

/** A triangle list of any size, as the geometry steps pass it on. Positions are the first stream. */
export interface Triangles {
  readonly streams: readonly [Stream, ...Stream[]];
  readonly indices: Uint32Array;
}

export function vertexCountOf({ streams: [positions] }: Triangles): number {
  return positions.values.length / 3;
}

/** An attribute's own stream, not a morph target's. */
export function streamOf({ streams }: Triangles, attribute: VertexAttribute): Stream | undefined {
  return streams.find((stream) => stream.attribute === attribute && stream.morph === undefined);
}

export function mapStreams(
  [positions, ...others]: Triangles['streams'],
  change: (stream: Stream) => Stream,
): Triangles['streams'] {
  return [change(positions), ...others.map(change)];
}

/** Copies of the streams that hold only the listed vertices, in the order listed. */
export function pickVertices(
  streams: Triangles['streams'],
  vertices: Uint32Array,
): Triangles['streams'] {
  return mapStreams(streams, (stream) => pick(stream, vertices));
}

export function pick(stream: Stream, vertices: Uint32Array): Stream {
  const { components, values } = stream;
  const picked = new Float32Array(vertices.length * components);
  for (let vertex = 0, to = 0; vertex < vertices.length; vertex++) {
    const from = vertices[vertex]! * components;
    for (let component = 0; component < components; component++) {
      picked[to++] = values[from + component]!;
    }
  }
  return { ...stream, values: picked };
}

/** Leaves out the vertices that no triangle uses. */
export function compact(triangles: Triangles): Triangles {
  const { streams, indices } = triangles;
  const numbers = new Uint32Array(vertexCountOf(triangles));
  for (let at = 0; at < indices.length; at++) numbers[indices[at]!] = 1;
  if (!numbers.includes(0)) return triangles;
  const used = new Uint32Array(Math.min(numbers.length, indices.length));
  let count = 0;
  for (let vertex = 0; vertex < numbers.length; vertex++) {
    if (numbers[vertex] === 0) continue;
    used[count] = vertex;
    numbers[vertex] = count++;
  }
  return {
    streams: pickVertices(streams, used.subarray(0, count)),
    indices: renumber(indices, numbers),
  };
}

export function renumber(indices: Uint32Array, numbers: Uint32Array): Uint32Array {
  const renumbered = new Uint32Array(indices.length);
  for (let at = 0; at < indices.length; at++) renumbered[at] = numbers[indices[at]!]!;
  return renumbered;
}

/** The least and greatest of each of the first three components. */
export function boundsOf(tables: readonly Pick<Stream, 'components' | 'values'>[]) {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (const { components, values } of tables) {
    for (let axis = 0; axis < Math.min(components, 3); axis++) {
      let [least, greatest] = [min[axis]!, max[axis]!];
      for (let at = axis; at < values.length; at += components) {
        const value = values[at]!;
        if (value < least) least = value;
        if (value > greatest) greatest = value;
      }
      [min[axis], max[axis]] = [least, greatest];
    }
  }
  return { min, max };
}
