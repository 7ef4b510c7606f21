import type { GltfJson } from './json-schema.ts';

/** Leaves out the accessors that no mesh, skin or instance reads. Clips read their own. */
export function pruneAccessors(json: GltfJson): GltfJson {
  const kept = new Map<number, number>();
  const keep = (index: number) => {
    if (!kept.has(index)) kept.set(index, kept.size);
    return kept.get(index)!;
  };
  const keepAny = (index?: number) => (index === undefined ? undefined : keep(index));
  const keepAll = (attributes: Record<string, number>) =>
    Object.fromEntries(Object.entries(attributes).map(([name, index]) => [name, keep(index)]));

  const meshes = json.meshes.map((mesh) => ({
    ...mesh,
    primitives: mesh.primitives.map((primitive) => ({
      ...primitive,
      attributes: keepAll(primitive.attributes),
      indices: keepAny(primitive.indices),
      targets: primitive.targets.map(keepAll),
    })),
  }));
  const skins = json.skins.map((skin) => ({
    ...skin,
    inverseBindMatrices: keepAny(skin.inverseBindMatrices),
  }));
  const nodes = json.nodes.map((node) => {
    const instancing = node.extensions?.EXT_mesh_gpu_instancing;
    if (!instancing) return node;
    const EXT_mesh_gpu_instancing = { attributes: keepAll(instancing.attributes) };
    return { ...node, extensions: { ...node.extensions, EXT_mesh_gpu_instancing } };
  });
  const accessors = [...kept.keys()].map((index) => json.accessors[index]!);
  return { ...json, meshes, skins, nodes, accessors };
}
