import { UV_SETS } from '#shared/compile/geometry/build-geometry.ts';
import { createMaterial, type Material } from '#shared/document/document.ts';
import { inGroup } from '#shared/document/schema/material/group.ts';
import { materialSchema } from '#shared/document/schema/material/material.ts';
import { withinBounds } from '#shared/document/schema/property.ts';
import { uniqueNames } from '../names.ts';
import type { RawMaterial, RawPart, RawSlot } from '../raw-model.ts';
import { remembered } from '../remembered.ts';
import { quoted, type Warnings } from '../warnings.ts';
import { colorSetOf } from './sets.ts';
import type { Pictures } from './textures.ts';
import { uvLayout, type UvLayout } from './uv-layout.ts';

/** Vertex colours are a material's switch here, so one of a file's materials may make two of ours. */
export interface MaterialUse {
  readonly name: string;
  readonly material: RawMaterial;
  readonly vertexColors: boolean;
  readonly layout: UvLayout;
}

/** For parts that name none. */
const PLAIN: RawMaterial = { name: '', values: {} };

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
      const use = { name: names.get(group)!, material, vertexColors, layout };
      return members.map((part) => [part, use] as const);
    }),
  );
}

export function convertMaterial(
  { name, material, vertexColors, layout }: MaterialUse,
  pictures: Pictures,
  warnings: Warnings,
): Material {
  const { values, base, emission, normal, averaged, losses = [] } = material;
  if (normal) warnings.add('Normal maps give tangents, but are not drawn, in', quoted(name));
  for (const statement of losses) warnings.add(statement, quoted(name));

  const bind = (slot: RawSlot | undefined) => {
    if (!slot) return {};
    const { picture, ...settings } = slot;
    const texture = pictures.of(picture)?.texture?.name;
    return { ...settings, texture, uvSet: undefined, mapping: UV_SETS[layout.placeOf(slot)] };
  };
  // Without the picture that says where it glows, all of it would.
  const emits = !emission || pictures.of(emission.picture)?.mean !== undefined;
  const given = Object.entries({
    ...values,
    ...averaged?.values((picture) => pictures.of(picture)?.mean),
    vertexColors,
    ...inGroup('slot0', bind(base)),
    ...(emits
      ? emission && inGroup('slot1', { ...bind(emission), use: 'emission' })
      : { emission: '#000000' }),
  }).filter(([, value]) => value !== undefined);
  return createMaterial(name, withinBounds(materialSchema, Object.fromEntries(given)));
}
