import { findMesh } from '../built-in/built-in.ts';
import type { Id, ProjectNode } from './document.ts';
import type { Project } from './resolve.ts';
import { SWAPS } from './schema/swaps.ts';

/** The material of each of a node's parts. A shape counts as one part. */
export function wornBy(project: Project, node: ProjectNode | undefined): (Id | null)[] {
  const known = (id: Id | null) => (id !== null && project.materials.has(id) ? id : null);
  if (node?.kind === 'shape') return [known(node.material)];
  if (node?.kind !== 'mesh') return [];
  return (findMesh(project, node.mesh)?.parts ?? []).map(({ material }) => {
    const swap = SWAPS.find((each) => node[`${each}.from`] === material);
    return known(node.material) ?? known(swap ? node[`${swap}.to`] : null) ?? known(material);
  });
}

/** Each once, in the order met. */
export function materialsOn(project: Project, nodes: Iterable<Id>): Id[] {
  const worn = [...nodes].flatMap((id) => wornBy(project, project.nodes.get(id)));
  return [...new Set(worn)].filter((id) => id !== null);
}

/** The meshes and shapes that show a material. */
export const usersOf = (project: Project, material: Id): Id[] =>
  [...project.nodes].flatMap(([id, node]) => (wornBy(project, node).includes(material) ? id : []));
