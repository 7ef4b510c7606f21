import { Matrix4 } from 'three';
import { buildMesh, countTriangles, type BuiltMesh } from '#shared/compile/geometry/build-mesh.ts';
import type { PartInput } from '#shared/compile/geometry/mesh-input.ts';
import { FormatError } from '#shared/formats/errors.ts';
import type { ProgressListener } from '../model.ts';
import type { RawMesh, RawPart } from '../raw-model.ts';
import { quoted } from '../warnings.ts';
import type { BuildContext } from './context.ts';
import type { MaterialUse } from './material-uses.ts';
import { allFinite, chooseSets, finite } from './sets.ts';
import { morphCountOf, shapeOf } from './shape.ts';
import { reportWeights } from './skins.ts';

/** A mesh to make geometry of. Nodes that bind it to different skins still share one. */
export interface GeometryJob {
  readonly mesh: RawMesh;
  /** Those that have triangles. */
  readonly parts: readonly RawPart[];
  readonly name: string;
  readonly skinned: boolean;
}

export const meshFault = (name: string, what: string) =>
  new FormatError('corrupt', `its mesh ${quoted(name)} has ${what}`);

export const trianglesOf = ({ parts }: RawMesh): number =>
  parts.reduce((sum, part) => sum + countTriangles(part), 0);

/** Runs the geometry pipeline, sharing the triangle target out in proportion to each mesh's count. */
export async function buildGeometry(
  jobs: readonly GeometryJob[],
  uses: ReadonlyMap<RawPart, MaterialUse>,
  context: BuildContext,
  onProgress: ProgressListener,
): Promise<Map<GeometryJob, BuiltMesh>> {
  const { triangleTarget, bonePalette, normaliseWeights, quantise } = context.settings;
  const counted = jobs.map((job) => ({ job, count: trianglesOf(job.mesh) }));
  const total = counted.reduce((sum, { count }) => sum + count, 0);
  const simplifies = triangleTarget > 0 && total > triangleTarget;
  // Small meshes are the likeliest to miss their share, and larger ones can then make up for it.
  if (simplifies) counted.sort((a, b) => a.count - b.count);

  const built = new Map<GeometryJob, BuiltMesh>();
  let [given, kept] = [0, 0];
  for (const { job, count } of counted) {
    const share = Math.floor(((triangleTarget - kept) * count) / (total - given));
    const mesh = await buildMesh(
      job.parts.map((part) => partInput(part, job, uses.get(part)!, context)),
      {
        paletteSize: bonePalette,
        normaliseWeights,
        quantise,
        triangleTarget: simplifies ? Math.max(1, share) : 0,
      },
    );
    reportWeights(mesh.weights, job.name, context);
    built.set(job, mesh);
    given += count;
    kept += mesh.triangles;
    onProgress(given / total);
  }
  if (simplifies) {
    const missed = kept > triangleTarget ? ', which is as few as they allow' : '';
    context.warnings.add(`Meshes are simplified from ${total} triangles to ${kept}${missed}`);
  }
  return built;
}

function partInput(
  part: RawPart,
  { mesh, name, skinned }: GeometryJob,
  { material, layout }: MaterialUse,
  { space: { metres }, offsets, settings, warnings }: BuildContext,
): PartInput {
  const matrix = new Matrix4().makeScale(metres, metres, metres);
  const shape = shapeOf(
    part,
    matrix.multiply(offsets.baked.get(mesh) ?? new Matrix4()),
    morphCountOf(mesh),
  );
  if (!allFinite(shape.positions)) throw meshFault(name, 'positions that are not finite numbers');

  const warn = (statement: string, detail?: string) =>
    warnings.add(statement, detail ? `${quoted(name)} (${quoted(detail)})` : quoted(name));
  const { indices, faceSizes, influences } = part;
  return {
    ...shape,
    ...chooseSets(part, { material, layout, invertAlpha: settings.invertAlpha, warn }),
    indices,
    faceSizes,
    influences:
      skinned && influences ? { ...influences, weights: finite(influences.weights) } : undefined,
    greenFlipped: material.mirrored,
    keepOrder: material.values.transparency === 'alpha',
  };
}
