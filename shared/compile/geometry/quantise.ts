import type { VertexAttribute } from '../../formats/package/scene-data.ts';
import { UV_SETS } from './build-geometry.ts';
import { centredGrid, onGrid, plainGrid, stepOf } from './grids.ts';
import { mapStreams, streamOf, type Storage, type Stream, type Triangles } from './triangles.ts';

/** Positions stay float if over this share of triangles is under this many steps across. */
const FINE_SHARE = 1 / 1000;
const FINE_STEPS = 16;
/** A quarter of a texel of the largest texture. */
const COARSEST_UV_STEP = 1 / 4096;

/** Puts all parts on the same grids, so that a point which they share is still shared. */
export function quantise(parts: readonly Triangles[]): Triangles[] {
  const streamsOf = (attribute: VertexAttribute) =>
    parts.flatMap((part) => streamOf(part, attribute) ?? []);
  const positions = centredGrid(streamsOf('position'));
  const grids = new Map<VertexAttribute, Storage | undefined>([
    ['position', hasFinerDetail(parts, stepOf(positions)) ? undefined : positions],
    ['normal', plainGrid(Int8Array)],
    ['tangent', plainGrid(Int8Array)],
    ...UV_SETS.map((set) => [set, uvGrid(streamsOf(set))] as const),
  ]);
  return parts.map(({ streams, indices }) => ({
    streams: mapStreams(streams, (stream) => {
      const grid = stream.morph === undefined && grids.get(stream.attribute);
      return grid ? onGrid(stream, grid) : stream;
    }),
    indices,
  }));
}

function uvGrid(streams: readonly Stream[]): Storage | undefined {
  const isPlain = streams.every(({ values }) => values.every((value) => Math.abs(value) <= 1));
  const grid = isPlain ? plainGrid(Int16Array) : centredGrid(streams);
  return stepOf(grid) <= COARSEST_UV_STEP ? grid : undefined;
}

function hasFinerDetail(parts: readonly Triangles[], step: number): boolean {
  let [fine, all] = [0, 0];
  for (const { streams, indices } of parts) {
    const positions = streams[0].values;
    for (let first = 0; first < indices.length; first += 3, all++) {
      let size = 0;
      for (let axis = 0; axis < 3; axis++) {
        const a = positions[indices[first]! * 3 + axis]!;
        const b = positions[indices[first + 1]! * 3 + axis]!;
        const c = positions[indices[first + 2]! * 3 + axis]!;
        size = Math.max(size, Math.abs(a - b), Math.abs(b - c), Math.abs(c - a));
      }
      if (size > 0 && size < step * FINE_STEPS) fine++;
    }
  }
  return fine > all * FINE_SHARE;
}
