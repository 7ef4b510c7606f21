import { Mesh, Primitive, type Material, type Node } from '@gltf-transform/core';
import type { Matrix4 } from 'three';
import type { GeometryData } from '#shared/formats/package/scene-data.ts';
import { wantedName, type Naming } from '../names.ts';
import { quoted, type Warnings } from '../warnings.ts';
import { convertGeometry } from './geometry.ts';
import type { PlacedNode } from './hierarchy.ts';
import { PrimitiveReader } from './primitive-reader.ts';
import { restPose } from './skinning.ts';
import { texCoordsOf, usedTexCoords } from './texture-slots.ts';

/** Vertex colours are a material's switch here, so one glTF material may make two of ours. */
export interface MaterialUse {
  readonly material: Material;
  readonly vertexColors: boolean;
}

export interface ConvertedMesh extends Naming {
  readonly parts: readonly { readonly geometry: GeometryData; readonly use: MaterialUse }[];
}

export interface MeshContext {
  readonly worlds: ReadonlyMap<Node, Matrix4>;
  /** For primitives that name none. */
  readonly defaultMaterial: Material;
  readonly warnings: Warnings;
}

/** The mesh of each node that has triangles. Nodes share one unless they pose it differently. */
export function convertMeshes(
  nodes: readonly PlacedNode[],
  context: MeshContext,
): Map<PlacedNode, ConvertedMesh> {
  const variants = new Map<Mesh, Map<Node | string, ConvertedMesh>>();
  const uses = new Map<Material, Map<boolean, MaterialUse>>();
  const useOf = (material: Material, vertexColors: boolean) =>
    remember(uses, material, vertexColors, () => ({ material, vertexColors }));

  const meshes = new Map<PlacedNode, ConvertedMesh>();
  for (const node of nodes) {
    const { content, origin } = node;
    if (!(content instanceof Mesh)) continue;
    const pose = origin.getSkin() ? origin : morphWeights(content, origin).join();
    const mesh = remember(variants, content, pose, () =>
      convertMesh(content, node, useOf, context),
    );
    if (mesh.parts.length > 0) meshes.set(node, mesh);
  }
  return meshes;
}

function convertMesh(
  mesh: Mesh,
  node: PlacedNode,
  useOf: (material: Material, vertexColors: boolean) => MaterialUse,
  { worlds, defaultMaterial, warnings }: MeshContext,
): ConvertedMesh {
  const naming = { name: mesh.getName(), fallback: wantedName(node) };
  const name = wantedName(naming);
  const skin = node.origin.getSkin();
  const pose = skin ? restPose(skin, node.origin, worlds) : undefined;
  const warn = (statement: string) => warnings.add(statement, quoted(name));
  if (skin) warn('Skins are not played, so these meshes stand at rest');

  const parts = mesh.listPrimitives().flatMap((primitive) => {
    if (primitive.getMode() < Primitive.Mode.TRIANGLES!) {
      warn('Points and lines are dropped from');
      return [];
    }
    if (!primitive.getAttribute('POSITION')) {
      warn('Parts with no positions are dropped from');
      return [];
    }
    if (primitive.listTargets().length > 0) {
      warn('Morph targets are not played, so these meshes keep their default shape');
    }
    const material = primitive.getMaterial() ?? defaultMaterial;
    if (usedTexCoords(material).some((set) => !primitive.getAttribute(`TEXCOORD_${set}`))) {
      warn('These meshes lack the UV set that their texture needs');
    }
    const reader = new PrimitiveReader(primitive, name, morphWeights(mesh, node.origin));
    const use = useOf(material, primitive.getAttribute('COLOR_0') !== null);
    return convertGeometry(reader, texCoordsOf(material), pose).map((geometry) => ({
      geometry,
      use,
    }));
  });
  return { ...naming, parts };
}

function morphWeights(mesh: Mesh, node: Node): number[] {
  return node.getWeights().length > 0 ? node.getWeights() : mesh.getWeights();
}

/** The value for a pair of keys, made the first time that it is asked for. */
function remember<A, B, Value>(
  made: Map<A, Map<B, Value>>,
  first: A,
  second: B,
  make: () => Value,
): Value {
  const inner = made.get(first) ?? new Map<B, Value>();
  const value = inner.get(second) ?? make();
  made.set(first, inner.set(second, value));
  return value;
}
