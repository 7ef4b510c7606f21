import { createNode } from '#shared/document/document.ts';
import type { SourceMesh, SourceNode } from '#shared/document/sources.ts';
import { storable, transformValues } from '../transforms.ts';
import { restingAim, targetOf } from './aim.ts';
import { convertCamera } from './cameras.ts';
import type { Hierarchy, PlacedNode } from './hierarchy.ts';
import type { ConvertedLight } from './lights.ts';
import type { SceneExtent } from './scene-extent.ts';

export interface NodeContents {
  readonly names: ReadonlyMap<PlacedNode, string>;
  readonly meshes: ReadonlyMap<PlacedNode, SourceMesh>;
  readonly lights: ReadonlyMap<PlacedNode, ConvertedLight>;
  readonly extent: SceneExtent;
}

export function convertNodes(
  hierarchy: Hierarchy,
  { names, meshes, lights, extent }: NodeContents,
): SourceNode[] {
  return hierarchy.nodes.map((node) => {
    const { parent, order, visible, transform, camera, origin } = node;
    const name = names.get(node)!;
    const target = targetOf(node, hierarchy);
    const aim = target && restingAim(node, target);
    const common = {
      parent: parent ? names.get(parent)! : null,
      order,
      visible,
      ...transformValues({ ...transform, rotation: aim?.rotation ?? transform.rotation }),
    };
    const mesh = meshes.get(node);
    if (mesh) {
      const morphWeights = (mesh.morphNames ?? []).map((_, at) =>
        storable(origin.morphWeights?.[at] ?? 0),
      );
      return createNode('mesh', name, { ...common, mesh: mesh.name, morphWeights });
    }
    const light = lights.get(node);
    if (light) return createNode('light', name, { ...common, ...light.values });
    if (!camera) return createNode('empty', name, common);
    return createNode('camera', name, { ...common, ...convertCamera(camera, node, aim, extent) });
  });
}
