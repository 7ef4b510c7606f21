import { MAX_VERTICES, type GeometryData } from '../../formats/package/scene-data.ts';
import type { DeviceMaterial } from './material-state.ts';
import type { PlacedPart } from './placed-part.ts';

/** A larger part is worth a draw call of its own, which also lets it be culled by itself. */
export const LARGEST_BATCHED = 2048;
/** How many vertices merging may add by copying geometries that are placed more than once. */
export const COPY_BUDGET = 500_000;

/** The parts of one draw call. They share a material, and `instanced` ones a geometry and handedness. */
export interface Batch {
  readonly kind: 'single' | 'merged' | 'instanced';
  readonly members: readonly PlacedPart[];
}

export const canBatch = ({ part, rigid, material }: PlacedPart): boolean =>
  rigid && !material.state.blended && part.revision === 0 && part.vertexCount <= LARGEST_BATCHED;

/**
 * Divides parts into draw calls: the blended ones as listed, then the opaque ones by material.
 * The result depends on the parts as they are now, and never on what was drawn before.
 */
export function planBatches(
  parts: readonly PlacedPart[],
  materials: readonly DeviceMaterial[],
): Batch[] {
  const batches: Batch[] = [];
  const opaque = new Map(materials.map((material) => [material, [] as PlacedPart[]]));
  for (const placed of parts) {
    if (placed.material.state.blended) batches.push({ kind: 'single', members: [placed] });
    else opaque.get(placed.material)!.push(placed);
  }
  const instanced = tooRepeatedToMerge(parts.filter(canBatch));
  for (const alike of opaque.values()) batchInOrder(alike, instanced, batches);
  return batches.map((batch) => (batch.members.length > 1 ? batch : { ...batch, kind: 'single' }));
}

/** The cheapest copies are made first. */
function tooRepeatedToMerge(parts: readonly PlacedPart[]): Set<GeometryData> {
  const copied = new Map<GeometryData, number>();
  for (const { part } of parts) {
    copied.set(part.data, (copied.get(part.data) ?? -part.vertexCount) + part.vertexCount);
  }
  let spent = 0;
  const cheapestFirst = [...copied].sort(([, a], [, b]) => a - b);
  return new Set(
    cheapestFirst.flatMap(([data, cost]) => ((spent += cost) > COPY_BUDGET ? data : [])),
  );
}

/** Only neighbours merge, so the later of two coplanar faces still wins. Instances join their first. */
function batchInOrder(
  parts: readonly PlacedPart[],
  instanced: ReadonlySet<GeometryData>,
  batches: Batch[],
): void {
  const [plain, mirrored] = [0, 1].map(() => new Map<GeometryData, PlacedPart[]>());
  let run: PlacedPart[] | undefined;
  let room = 0;
  const start = (kind: Batch['kind']) => {
    const members: PlacedPart[] = [];
    batches.push({ kind, members });
    run = kind === 'merged' ? members : undefined;
    room = MAX_VERTICES;
    return members;
  };
  for (const placed of parts) {
    const { data, vertexCount } = placed.part;
    if (!canBatch(placed)) {
      start('single').push(placed);
    } else if (instanced.has(data)) {
      const groups = (placed.mirrored ? mirrored : plain)!;
      if (!groups.has(data)) groups.set(data, start('instanced'));
      groups.get(data)!.push(placed);
    } else {
      (run && vertexCount <= room ? run : start('merged')).push(placed);
      room -= vertexCount;
    }
  }
}
