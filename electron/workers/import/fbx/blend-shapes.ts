import { FormatError } from '#shared/formats/errors.ts';
import type { RawPart } from '../raw-model.ts';
import type { FbxObject } from './objects.ts';
import type { FbxFile } from './parse.ts';
import type { Pose } from './pose.ts';
import { checkIndex, corrupt, finiteIn, numbersIn, type Numbers } from './records.ts';
import { gatherPoints, type Vertices } from './vertices.ts';

/** One morph target. A channel with in-between shapes has several, which take turns. */
export interface Shape {
  readonly name: string;
  readonly source: FbxObject;
  /** How much of each offset applies, in percent. */
  readonly mask: Numbers | undefined;
  readonly weight: (pose: Pose) => number;
}

type Morph = NonNullable<RawPart['morphs']>[number];

const FULL = 100;
const MAX_OFFSETS_MIB = 1024;

export function readShapes(geometry: FbxObject, { blender }: FbxFile): Shape[] {
  return geometry
    .parts('Deformer', 'BlendShape')
    .flatMap((deformer) => deformer.parts('Deformer', 'BlendShapeChannel'))
    .flatMap((channel) => {
      const sources = channel.parts('Geometry', 'Shape');
      const stated = finiteIn(channel.record, 'FullWeights', `the blend shape ${channel.label}`);
      // Blender lists a shape key's vertex group there.
      const mask = blender && sources.length === 1 ? stated : undefined;
      const peaks = peaksOf(mask ? [] : stated, sources.length);
      const stops = [...new Set([0, ...peaks])].sort((a, b) => a - b);
      return sources.map((source, at) => ({
        name: sources.length > 1 ? source.name || channel.name : channelName(channel, source),
        source,
        mask,
        weight: (pose) => shareOf(peaks[at]!, stops, pose.number(channel, 'DeformPercent', 0)),
      }));
    });
}

/** Maya puts the deformer's name first. */
function channelName(channel: FbxObject, shape: FbxObject): string {
  const prefix = `${channel.owners[0]!.object.name}.`;
  const named = channel.name.startsWith(prefix) && channel.name !== shape.name;
  return (named ? channel.name.slice(prefix.length) : channel.name) || shape.name;
}

/** The percentage at which each shape shows fully. */
function peaksOf(stated: ArrayLike<number>, count: number): number[] {
  return Array.from(
    { length: count },
    (_, at) => (stated.length === count && stated[at]) || (FULL * (at + 1)) / count,
  );
}

/** The two stops around `percent` share it. Beyond the ends, the last pair carries on. */
function shareOf(peak: number, stops: readonly number[], percent: number): number {
  let upper = 1;
  while (upper < stops.length - 1 && stops[upper]! < percent) upper++;
  const [from, to] = [stops[upper - 1]!, stops[upper]!];
  const share = (percent - from) / (to - from);
  return peak === to ? share : peak === from ? 1 - share : 0;
}

/** For each part, what each shape adds to it. A part that a shape leaves alone stores nothing. */
export function shapeOffsets(
  shapes: readonly Shape[],
  pointCount: number,
  parts: readonly Vertices[],
  geometry: FbxObject,
): Morph[][] {
  const byPoint = new Float32Array(shapes.length > 0 ? pointCount * 3 : 0);
  let stored = 0;
  const byPart = (indices: Numbers, offsets: Numbers, mask: Shape['mask']) => {
    if (offsets.length < indices.length * 3) return [];
    byPoint.fill(0);
    indices.forEach((point, at) => {
      const share = mask?.length === indices.length ? mask[at]! / FULL : 1;
      for (let c = 0; c < 3; c++) byPoint[point * 3 + c]! += offsets[at * 3 + c]! * share;
    });
    const moves = (point: number) =>
      byPoint[point * 3] !== 0 || byPoint[point * 3 + 1] !== 0 || byPoint[point * 3 + 2] !== 0;
    return parts.map(({ points }) => {
      if (!points.some(moves)) return undefined;
      stored += points.length * 3 * Float32Array.BYTES_PER_ELEMENT;
      if (stored > MAX_OFFSETS_MIB * 2 ** 20) {
        const cause = `the blend shapes of ${geometry.label} need more than ${MAX_OFFSETS_MIB} MiB`;
        throw new FormatError('too-large', cause);
      }
      return gatherPoints(byPoint, points, 3, new Float32Array(points.length * 3));
    });
  };

  const offsets = shapes.map(({ source: { record, label }, mask }) => {
    const owner = `the blend shape ${label}`;
    const indices = numbersIn(record, 'Indexes');
    for (const point of indices) checkIndex(point, pointCount, 'vertex', owner);
    const moves = finiteIn(record, 'Vertices', owner);
    if (moves.length < indices.length * 3) {
      throw corrupt(`${owner} lists ${indices.length} vertices, but has offsets for fewer`);
    }
    const turns = numbersIn(record, 'Normals');
    return {
      positions: byPart(indices, moves, mask),
      normals: turns.every(Number.isFinite) ? byPart(indices, turns, mask) : [],
    };
  });
  return parts.map((_, at) =>
    offsets.map(({ positions, normals }) => ({ positions: positions[at], normals: normals[at] })),
  );
}
