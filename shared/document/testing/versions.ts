import type { GeometryData } from '../../formats/package/scene-data.ts';
import { createMaterial, createNode } from '../document.ts';
import { parseProject, serializeProject } from '../file.ts';
import { followed, identityOf } from '../identity/identity.ts';
import { withFingerprints } from '../identity/saved.ts';
import { resolveProject, type Project } from '../resolve.ts';
import type { ModelSource } from '../sources.ts';
import { CART, CART_DOCUMENT, loaded } from './projects.ts';

export interface Piece {
  name: string;
  parent?: string;
  /** Pieces of one size share a mesh. With none, it is an empty. */
  size?: number;
  x?: number;
  material?: string;
}

/** A model of pieces, and of materials by name and colour. */
export function modelOf(
  pieces: Piece[],
  colours: Record<string, string> = { Paint: '#ff0000' },
): ModelSource {
  const triangle = CART.meshes[0]!.parts[0]!.geometry;
  const meshes = new Map(
    pieces.flatMap(({ size, material = Object.keys(colours)[0]! }) => {
      if (size === undefined) return [];
      const geometry: GeometryData = { ...triangle, max: [size, size, 0] };
      return [[size, { name: `Mesh${size}`, parts: [{ geometry, material }] }] as const];
    }),
  );
  return {
    ...CART,
    nodes: pieces.map(({ name, parent = null, size, x = 0 }) =>
      size === undefined
        ? createNode('empty', name, { parent, position: [x, 0, 0] })
        : createNode('mesh', name, { parent, position: [x, 0, 0], mesh: `Mesh${size}` }),
    ),
    meshes: [...meshes.values()],
    materials: Object.entries(colours).map(([name, diffuse]) => createMaterial(name, { diffuse })),
    textures: [],
  };
}

export const projectOn = (source: ModelSource) => resolveProject(CART_DOCUMENT, loaded(source));

/** The file changes under the open project. */
export function reloaded({ document, assets }: Project, source: ModelSource): Project {
  const earlier = identityOf(assets.get('source'), document.fingerprints?.source);
  const state = followed(earlier, loaded(source).get('source')!);
  return resolveProject(document, new Map([['source', state]]));
}

/** The project is saved and closed, and opened on this version of the file. */
export function reopened({ document, assets }: Project, source: ModelSource): Project {
  const text = serializeProject(withFingerprints(document, assets));
  const bytes = Uint8Array.from(text, (letter) => letter.charCodeAt(0));
  return resolveProject(parseProject(bytes), loaded(source));
}
