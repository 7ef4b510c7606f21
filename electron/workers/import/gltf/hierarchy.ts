import { Camera, Mesh, type Node } from '@gltf-transform/core';
import type { InstancedMesh, Light, Visibility } from '@gltf-transform/extensions';
import { Matrix4 } from 'three';
import { FormatError } from '#shared/formats/errors.ts';
import { cleanName, wantedName, type Naming } from '../names.ts';
import { composeMatrix, IDENTITY, type Transform } from '../transforms.ts';
import { quoted } from '../warnings.ts';
import { checkNodeCount } from './limits.ts';

export type Content = Mesh | Camera | Light;

/** A node as we will have it: with one mesh, camera or light at most. */
export interface PlacedNode extends Naming {
  readonly parent: PlacedNode | undefined;
  readonly children: PlacedNode[];
  /** Its place among its siblings. */
  readonly order: number;
  readonly transform: Transform;
  readonly world: Matrix4;
  readonly visible: boolean;
  readonly content: Content | undefined;
  /** The glTF node that it comes from, which says how a mesh is skinned and morphed. */
  readonly origin: Node;
}

type Details = Pick<PlacedNode, 'name' | 'transform' | 'content' | 'origin'> &
  Partial<Pick<PlacedNode, 'visible' | 'fallback'>>;

/** Every node under the roots, parents first. */
export function placeNodes(roots: readonly Node[]): PlacedNode[] {
  const placed: PlacedNode[] = [];
  let rootCount = 0;
  const place = (parent: PlacedNode | undefined, details: Details) => {
    const local = composeMatrix(details.transform);
    const node: PlacedNode = {
      visible: true,
      fallback: contentName(details.content),
      ...details,
      parent,
      children: [],
      order: parent ? parent.children.length : rootCount++,
      world: parent ? local.premultiply(parent.world) : local,
    };
    parent?.children.push(node);
    checkNodeCount(placed.push(node));
    return node;
  };

  // An array's iterator also visits what is added on the way, so depth costs no stack.
  const queue = roots.map((origin): [Node, PlacedNode?] => [origin]);
  for (const [origin, parent] of queue) {
    const mesh = origin.getMesh();
    const instancing = mesh && origin.getExtension<InstancedMesh>('EXT_mesh_gpu_instancing');
    const light = origin.getExtension<Light>('KHR_lights_punctual');
    const [content, ...others] = [instancing ? null : mesh, origin.getCamera(), light].filter(
      (each) => each !== null,
    );
    const node = place(parent, {
      name: origin.getName(),
      transform: transformOf(origin),
      visible: origin.getExtension<Visibility>('KHR_node_visibility')?.getVisible() ?? true,
      content,
      origin,
    });
    for (const other of others)
      place(node, { name: '', transform: IDENTITY, content: other, origin });
    if (instancing) {
      for (const transform of instanceTransforms(instancing, wantedName(node))) {
        place(node, { name: '', transform, content: mesh, origin });
      }
    }
    for (const child of origin.listChildren()) queue.push([child, node]);
  }
  return placed;
}

/** Of all the file's nodes, since a joint may lie outside the scene. */
export function worldMatrices(nodes: readonly Node[]): Map<Node, Matrix4> {
  const roots = nodes.filter((node) => !node.getParentNode());
  const worlds = new Map(roots.map((root) => [root, composeMatrix(transformOf(root))]));
  for (const [parent, world] of worlds) {
    for (const child of parent.listChildren()) {
      worlds.set(child, new Matrix4().multiplyMatrices(world, composeMatrix(transformOf(child))));
    }
  }
  return worlds;
}

function transformOf(node: Node): Transform {
  return {
    translation: node.getTranslation(),
    rotation: node.getRotation(),
    scale: node.getScale(),
  };
}

function contentName(content: Content | undefined): string {
  if (!content) return 'Node';
  const kind = content instanceof Mesh ? 'Mesh' : content instanceof Camera ? 'Camera' : 'Light';
  return cleanName(content.getName()) || kind;
}

function* instanceTransforms(instancing: InstancedMesh, nodeName: string): Generator<Transform> {
  const count = instancing.listAttributes()[0]?.getCount() ?? 0;
  const read = <T extends readonly number[]>(semantic: string, index: number, absent: T): T => {
    const accessor = instancing.getAttribute(semantic);
    if (!accessor) return absent;
    if (accessor.getCount() !== count || accessor.getElementSize() !== absent.length) {
      const message = `its node ${quoted(nodeName)} lacks a ${semantic} for each instance`;
      throw new FormatError('corrupt', message);
    }
    return accessor.getElement<number[]>(index, []) as readonly number[] as T;
  };
  for (let index = 0; index < count; index++) {
    yield {
      translation: read('TRANSLATION', index, IDENTITY.translation),
      rotation: read('ROTATION', index, IDENTITY.rotation),
      scale: read('SCALE', index, IDENTITY.scale),
    };
  }
}
