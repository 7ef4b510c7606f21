import { countTriangles } from '#shared/compile/geometry/build-mesh.ts';
import type { SourceMesh } from '#shared/document/sources.ts';
import type { ProgressListener } from '../model.ts';
import { uniqueNames, wantedName, type Naming } from '../names.ts';
import type { RawMesh, RawSkin } from '../raw-model.ts';
import { remembered } from '../remembered.ts';
import type { BuildContext } from './context.ts';
import { buildGeometry, meshFault, trianglesOf, type GeometryJob } from './geometry.ts';
import type { PlacedNode } from './hierarchy.ts';
import { materialUses, type MaterialUse } from './material-uses.ts';
import { mirrorSplitter } from './mirrored-uvs.ts';
import { morphCountOf } from './shape.ts';
import { convertSkin, fitsSkin } from './skins.ts';

/** A file's mesh with one skin, or none. */
interface Variant extends Naming {
  readonly mesh: RawMesh;
  readonly skin: RawSkin | undefined;
}

export interface ConvertedMeshes {
  /** For each node that has triangles. */
  readonly byNode: ReadonlyMap<PlacedNode, SourceMesh>;
  readonly uses: readonly MaterialUse[];
}

/** Meshes and materials claim names in the order of the `nodes` that first use them. */
export async function convertMeshes(
  nodes: readonly PlacedNode[],
  context: BuildContext,
  onProgress: ProgressListener,
): Promise<ConvertedMeshes> {
  const variantByNode = variantsOf(nodes);
  const variants = [...new Set(variantByNode.values())];
  const names = uniqueNames(variants, (variant) => variant);
  const split = mirrorSplitter();
  const partsOf = remembered(({ parts }: RawMesh) =>
    parts.filter((part) => countTriangles(part) > 0).flatMap(split),
  );
  const useByPart = materialUses(variants.flatMap(({ mesh }) => partsOf(mesh)));

  const jobsOf = remembered<RawMesh, GeometryJob[]>(() => []);
  const jobs = variants.map((variant) => {
    const { mesh, skin } = variant;
    const name = names.get(variant)!;
    if (skin && !fitsSkin(mesh, skin)) throw meshFault(name, 'a joint index out of range');
    const skinned = skin !== undefined;
    const parts = partsOf(mesh);
    return (jobsOf(mesh)[Number(skinned)] ??= { mesh, parts, name, skinned });
  });
  const built = await buildGeometry([...new Set(jobs)], useByPart, context, onProgress);

  const skinOf = remembered((skin: RawSkin) => convertSkin(skin, context));
  const meshes = new Map(
    variants.map((variant, at): [Variant, SourceMesh] => {
      const job = jobs[at]!;
      const parts = built.get(job)!.parts.flatMap((pieces, part) => {
        const material = useByPart.get(job.parts[part]!)!.name;
        return pieces.map((geometry) => ({ geometry, material }));
      });
      const morphNames = morphNamesOf(variant.mesh);
      const mesh = {
        name: names.get(variant)!,
        parts,
        ...(variant.skin && { skin: skinOf(variant.skin) }),
        ...(morphNames.length > 0 && { morphNames }),
      };
      return [variant, mesh];
    }),
  );
  return {
    byNode: new Map([...variantByNode].map(([node, variant]) => [node, meshes.get(variant)!])),
    uses: [...new Set(useByPart.values())],
  };
}

function variantsOf(nodes: readonly PlacedNode[]): Map<PlacedNode, Variant> {
  const known = remembered((mesh: RawMesh) => ({
    empty: trianglesOf(mesh) === 0,
    weighted: mesh.parts.some(({ influences }) => influences),
    bySkin: new Map<RawSkin | undefined, Variant>(),
  }));
  const variants = new Map<PlacedNode, Variant>();
  for (const node of nodes) {
    const { mesh, origin } = node;
    if (!mesh || known(mesh).empty) continue;
    const { weighted, bySkin } = known(mesh);
    const skin = weighted && origin.skin?.joints.length ? origin.skin : undefined;
    const variant = bySkin.get(skin) ?? { name: mesh.name, fallback: wantedName(node), mesh, skin };
    bySkin.set(skin, variant);
    variants.set(node, variant);
  }
  return variants;
}

function morphNamesOf(mesh: RawMesh): string[] {
  const places = Array.from({ length: morphCountOf(mesh) }, (_, place) => place);
  const names = uniqueNames(places, (place) => ({
    name: mesh.morphNames?.[place] ?? '',
    fallback: 'Morph',
  }));
  return places.map((place) => names.get(place)!);
}
