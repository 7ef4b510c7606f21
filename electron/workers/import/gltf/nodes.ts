import type { Material, Mesh, Node, Skin } from '@gltf-transform/core';
import type { InstancedMesh, Light, Visibility } from '@gltf-transform/extensions';
import { Matrix4 } from 'three';
import { FormatError } from '#shared/formats/errors.ts';
import { cleanName } from '../names.ts';
import type { RawMesh, RawNode, RawSkin } from '../raw-model.ts';
import { remembered } from '../remembered.ts';
import type { Warnings } from '../warnings.ts';
import { floatsOf } from './accessors.ts';
import { readCamera } from './cameras.ts';
import { instanceTransforms } from './instances.ts';
import { readLight } from './lights.ts';
import { checkNodeCount } from './limits.ts';
import { readMaterial } from './materials.ts';
import { readMesh } from './meshes.ts';
import type { OpenedGltf } from './open-gltf.ts';

type Draft = { -readonly [Key in keyof RawNode]: RawNode[Key] };

export interface GltfScene {
  readonly nodes: readonly RawNode[];
  /** By its index in the file. One outside the scene has none. */
  nodeAt(index: number): RawNode | undefined;
  /** Those that show a node's mesh: itself, or its instances. */
  showing(node: RawNode): readonly RawNode[];
}

export function readNodes({ document, roots, fileOf }: OpenedGltf, warnings: Warnings): GltfScene {
  const nodes: Draft[] = [];
  const made = new Map<Node, Draft>();
  const shown = new Map<RawNode, Draft[]>();
  const add = (node: Draft) => {
    checkNodeCount(nodes.push(node));
    return node;
  };
  const place = (origin: Node) => {
    const parent = origin.getParentNode();
    const node = add({
      name: origin.getName(),
      parent: parent ? made.get(parent) : undefined,
      visible: origin.getExtension<Visibility>('KHR_node_visibility')?.getVisible() ?? true,
      transform: {
        translation: origin.getTranslation(),
        rotation: origin.getRotation(),
        scale: origin.getScale(),
      },
    });
    made.set(origin, node);
    return node;
  };

  const materialOf = remembered((material: Material) => readMaterial(material, fileOf));
  const meshes = new Map<Mesh, RawMesh>();
  // An array's iterator also visits what is added on the way, so depth costs no stack.
  const queue = [...roots];
  for (const origin of queue) {
    const node = place(origin);
    for (const child of origin.listChildren()) queue.push(child);
    const [mesh, camera] = [origin.getMesh(), origin.getCamera()];
    const light = origin.getExtension<Light>('KHR_lights_punctual');
    if (camera) node.camera = readCamera(camera);
    if (light) node.light = readLight(light);
    if (!mesh) continue;

    const label = cleanName(mesh.getName()) || cleanName(node.name) || 'Mesh';
    if (!meshes.has(mesh)) meshes.set(mesh, readMesh(mesh, label, materialOf, warnings));
    const morphWeights = origin.getWeights().length > 0 ? origin.getWeights() : mesh.getWeights();
    const instancing = origin.getExtension<InstancedMesh>('EXT_mesh_gpu_instancing');
    const holders = instancing
      ? Array.from(instanceTransforms(instancing, node.name || label), (transform) =>
          add({ name: '', parent: node, visible: true, transform }),
        )
      : [node];
    for (const holder of holders) Object.assign(holder, { mesh: meshes.get(mesh), morphWeights });
    shown.set(node, holders);
  }

  // A joint may lie outside the scene, and then comes in bare with what is above it.
  const jointOf = (joint: Node) => {
    const missing: Node[] = [];
    for (let at: Node | null = joint; at && !made.has(at); at = at.getParentNode())
      missing.push(at);
    for (const origin of missing.reverse()) place(origin);
    return made.get(joint)!;
  };
  const skinOf = remembered((skin: Skin) => readSkin(skin, jointOf));
  for (const origin of queue) {
    const skin = origin.getSkin();
    if (skin) for (const holder of shown.get(made.get(origin)!) ?? []) holder.skin = skinOf(skin);
  }

  const all = document.getRoot().listNodes();
  return {
    nodes,
    nodeAt: (index) => made.get(all[index]!),
    showing: (node) => shown.get(node) ?? [],
  };
}

function readSkin(skin: Skin, jointOf: (joint: Node) => RawNode): RawSkin {
  const joints = skin.listJoints().map(jointOf);
  const accessor = skin.getInverseBindMatrices();
  const inverseBinds = accessor
    ? floatsOf(accessor, { first: 0, count: joints.length })
    : Float32Array.from(joints.flatMap(() => new Matrix4().elements));
  if (inverseBinds.length < joints.length * 16) {
    throw new FormatError('corrupt', 'a skin has fewer inverse bind matrices than joints');
  }
  return { joints, inverseBinds };
}
