import fc from 'fast-check';
import { buildGeometries } from '../../compile/geometry/build-geometry.ts';
import { sourceTexture } from '../../compile/texture/source-texture.ts';
import { createDocument, createMaterial, createNode, type ProjectDocument } from '../document.ts';
import { applyEdit, type Edit } from '../edits/edit.ts';
import { projectFromModel } from '../from-model.ts';
import { resolveProject, type Project } from '../resolve.ts';
import type { AssetState, ModelSource } from '../sources.ts';

const [triangle] = buildGeometries({ positions: Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0) });

/** Body holds Wheel, and both show the one-triangle mesh Panel in the textured material Paint. */
export const CART: ModelSource = {
  kind: 'model',
  nodes: [
    createNode('mesh', 'Body', { mesh: 'Panel', position: [0, 1, 0] }),
    createNode('mesh', 'Wheel', { mesh: 'Panel', parent: 'Body', position: [2, 0, 0] }),
  ],
  meshes: [{ name: 'Panel', parts: [{ geometry: triangle!, material: 'Paint' }] }],
  materials: [createMaterial('Paint', { diffuse: '#ff0000', 'slot0.texture': 'planks' })],
  textures: [sourceTexture('planks', { width: 8, height: 8, rgba: new Uint8Array(256).fill(255) })],
  clips: [],
  warnings: [],
  faults: [],
};

export const loaded = (source: ModelSource) =>
  new Map<string, AssetState>([
    ['source', { status: 'loaded', file: 'Cart.glb', hash: '', source }],
  ]);

export const CART_DOCUMENT = projectFromModel({ kind: 'model', name: 'Cart', path: 'Cart.glb' });

/** The asset is `source` and its placement `model`, so there are `model/Body` and `source/Paint`. */
export const cartProject = () => resolveProject(CART_DOCUMENT, loaded(CART));

export const projectOf = (parts: Partial<ProjectDocument>) =>
  resolveProject({ ...createDocument(), ...parts }, new Map());

export const after = (start: Project, ...edits: Edit[]): Project =>
  edits.reduce((project, edit) => resolveProject(applyEdit(project, edit), project.assets), start);

/** Such as "Cart/Body/Wheel", in outliner order. */
export function pathsIn({ nodes }: Project): string[] {
  const pathOf = (id: string): string => {
    const { parent, name } = nodes.get(id)!;
    return parent === null ? name : `${pathOf(parent)}/${name}`;
  };
  return [...nodes.keys()].map(pathOf);
}

export function counter(prefix = 'new') {
  let count = 0;
  return () => `${prefix}${++count}`;
}

/** Vectors in steps of a tenth. */
export function vectors(least: number, most: number) {
  const part = fc.integer({ min: least * 10, max: most * 10 }).map((tenths) => tenths / 10);
  return fc.tuple(part, part, part);
}
