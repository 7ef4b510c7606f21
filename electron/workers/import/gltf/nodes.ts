import { Camera } from '@gltf-transform/core';
import { createNode } from '#shared/document/document.ts';
import type { SourceNode } from '#shared/document/sources.ts';
import { sceneExtent } from '../scene-extent.ts';
import { transformValues } from '../transforms.ts';
import type { Warnings } from '../warnings.ts';
import { convertCamera } from './cameras.ts';
import type { PlacedNode } from './hierarchy.ts';
import { convertLights } from './lights.ts';
import type { ConvertedMesh } from './meshes.ts';

export function convertNodes(
  nodes: readonly PlacedNode[],
  meshes: ReadonlyMap<PlacedNode, ConvertedMesh>,
  names: ReadonlyMap<PlacedNode | ConvertedMesh, string>,
  warnings: Warnings,
): SourceNode[] {
  const extent = sceneExtent(
    [...meshes].flatMap(([{ world }, { parts }]) =>
      parts.map(({ geometry }) => ({ geometry, world })),
    ),
  );
  const lights = convertLights(nodes, extent, warnings);
  return nodes.map((node) => {
    const { parent, order, visible, transform, content } = node;
    const name = names.get(node)!;
    const common = {
      parent: parent ? names.get(parent)! : null,
      order,
      visible,
      ...transformValues(transform),
    };
    const mesh = meshes.get(node);
    if (mesh) return createNode('mesh', name, { ...common, mesh: names.get(mesh)! });
    if (lights.has(node)) return createNode('light', name, { ...common, ...lights.get(node) });
    if (content instanceof Camera) {
      return createNode('camera', name, { ...common, ...convertCamera(content, node, extent) });
    }
    return createNode('empty', name, common);
  });
}
