import { uniqueNames } from '../names.ts';
import type { RawMaterial, RawPart } from '../raw-model.ts';
import { remembered } from '../remembered.ts';
import { colorSetOf } from './sets.ts';
import { uvLayout, type UvLayout } from './uv-layout.ts';

/** Vertex colours are a material's switch here, so one of a file's materials may make two of ours. */
export interface MaterialUse {
  readonly name: string;
  readonly material: RawMaterial;
  readonly vertexColors: boolean;
  /** Whether they take the place of its diffuse colour. */
  readonly painted: boolean;
  readonly layout: UvLayout;
}

/** For parts that name none. */
const PLAIN: RawMaterial = { name: '', values: {}, slots: [] };

/** The material of each part. They claim names in the order of `parts`. */
export function materialUses(parts: readonly RawPart[]): Map<RawPart, MaterialUse> {
  const groupOf = remembered((material: RawMaterial) =>
    remembered((vertexColors: boolean) => ({ material, vertexColors, members: [] as RawPart[] })),
  );
  const groups = new Set(
    parts.map((part) => {
      const group = groupOf(part.material ?? PLAIN)(colorSetOf(part) !== undefined);
      group.members.push(part);
      return group;
    }),
  );
  const names = uniqueNames(groups, ({ material: { name } }) => ({ name, fallback: 'Material' }));
  return new Map(
    [...groups].flatMap((group) => {
      const { material, vertexColors, members } = group;
      const layout = uvLayout(material, members);
      const painted = vertexColors && !material.tintsVertices && members.some(isPainted);
      const use = { name: names.get(group)!, material, vertexColors, painted, layout };
      return members.map((part) => [part, use] as const);
    }),
  );
}

/** Programs write an all-white set for a mesh that nobody has painted. */
function isPainted(part: RawPart): boolean {
  const { values, components } = colorSetOf(part)!;
  return values.some((value, at) => at % components < 3 && value < 1);
}
