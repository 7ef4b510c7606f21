import { findMesh } from '../../built-in/built-in.ts';
import type { Id } from '../document.ts';
import type { Project } from '../resolve.ts';
import { inGroup } from '../schema/material/group.ts';
import { defaultsOf, type Values } from '../schema/property.ts';
import { SWAPS, swapsSchema } from '../schema/swaps.ts';
import { wornBy } from '../worn.ts';
import { allOf, type Edit } from './edit.ts';
import { duplicateMaterial } from './library.ts';
import { setValues } from './values.ts';

/** A mesh or shape. With `part`, only that one and any others that its file gave the same material. */
export interface Surface {
  readonly node: Id;
  readonly part?: number;
}

const NO_SWAPS = defaultsOf(swapsSchema);

/** The plainest values that give each of a node's parts these materials. */
function valuesWearing(project: Project, id: Id, wanted: readonly (Id | null)[]): Values {
  const node = project.nodes.get(id);
  if (node?.kind === 'shape') return { material: wanted[0] };
  if (node?.kind !== 'mesh') return {};
  const own = findMesh(project, node.mesh)?.parts.map(({ material }) => material) ?? [];
  const swaps = [...new Map(own.map((from, part) => [from, wanted[part]]))].filter(
    ([from, to]) => from !== to,
  );
  if (swaps.length > 0 && new Set(wanted).size === 1) return { ...NO_SWAPS, material: wanted[0] };
  if (swaps.length > SWAPS.length) {
    throw new RangeError(
      `“${node.name}” can have only eight of its materials replaced one by one.`,
    );
  }
  const pairs = swaps.map(([from, to], at) => inGroup(SWAPS[at]!, { from, to }));
  return Object.assign({ ...NO_SWAPS, material: null }, ...pairs) as Values;
}

export function wearMaterial({ node: id, part }: Surface, material: Id): Edit {
  return (draft, project) => {
    const node = project.nodes.get(id);
    const parts = node?.kind === 'mesh' ? findMesh(project, node.mesh)?.parts : undefined;
    const isMeant = (at: number) =>
      part === undefined || parts?.[at]?.material === parts?.[part]?.material;
    const wanted = wornBy(project, node).map((worn, at) => (isMeant(at) ? material : worn));
    if (wanted.length > 0) setValues(id, valuesWearing(project, id, wanted))(draft, project);
  };
}

/** Gives these nodes a copy of a material, on just the parts that had it. */
export function makeUnique(nodes: readonly Id[], material: Id, copy: Id): Edit {
  const wear =
    (id: Id): Edit =>
    (draft, project) => {
      const worn = wornBy(project, project.nodes.get(id));
      const wanted = worn.map((each) => (each === material ? copy : each));
      if (worn.includes(material))
        setValues(id, valuesWearing(project, id, wanted))(draft, project);
    };
  return allOf([duplicateMaterial(material, copy), ...nodes.map(wear)]);
}
