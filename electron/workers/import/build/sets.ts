import type { PartInput, UserInput } from '#shared/compile/geometry/mesh-input.ts';
import type { RawMaterial, RawPart, RawSet } from '../raw-model.ts';
import { userAttributeOf } from './user-sets.ts';
import { findUvSet, slotsOf, type UvLayout } from './uv-layout.ts';

interface SetContext {
  readonly material: RawMaterial;
  readonly layout: UvLayout;
  readonly invertAlpha: boolean;
  /** `detail` follows the mesh's name. */
  readonly warn: (statement: string, detail?: string) => void;
}

export const colorSetOf = ({ sets }: RawPart): RawSet | undefined =>
  sets.find(({ kind, name }) => kind === 'color' && !userAttributeOf(name));

/** Chooses the sets of a part that are kept. */
export function chooseSets(
  part: RawPart,
  { material, layout, invertAlpha, warn }: SetContext,
): Pick<PartInput, 'colors' | 'uvs' | 'users' | 'tangentsFrom'> {
  if (slotsOf(material).some(({ uvSet }) => !findUvSet(part, uvSet))) {
    warn('These meshes lack the UV set that their texture needs');
  }
  const uvSets = layout.sources.map((key) =>
    key === undefined ? undefined : (findUvSet(part, key) ?? findUvSet(part)),
  );
  const colorSet = colorSetOf(part);

  const users: (UserInput | undefined)[] = [undefined, undefined, undefined];
  for (const set of part.sets) {
    const user = userAttributeOf(set.name);
    if (user && !users[user.place]) {
      const { type, components } = user;
      users[user.place] = { type, components, values: resized(set, components) };
    } else if (set !== colorSet && !uvSets.includes(set)) {
      warn('Vertex data that nothing uses is dropped from', set.name);
    }
  }
  return {
    uvs: uvSets.map((set) => set && resized(set, 2)),
    colors: colorSet && colorsOf(colorSet, invertAlpha),
    users,
    tangentsFrom: tangentSet(part, material, layout),
  };
}

function tangentSet(part: RawPart, material: RawMaterial, layout: UvLayout) {
  const normal = material.slots.find(({ use }) => use === 'normal');
  if (!normal || !findUvSet(part)) return undefined;
  return layout.placeOf(normal);
}

function colorsOf(set: RawSet, invertAlpha: boolean): PartInput['colors'] {
  const components = /_rgb$/i.test(set.name) ? 3 : 4;
  const inverts = invertAlpha && components === 4 && set.components >= 4;
  const values = resized(set, components).map((value, at) => {
    const within = Math.min(1, Math.max(0, value));
    return inverts && at % 4 === 3 ? 1 - within : within;
  });
  return { components, values };
}

/** With finite numbers only. As on a GPU, a missing fourth component is 1 and any other is 0. */
function resized({ values, components }: RawSet, wanted: number): Float32Array {
  if (components === wanted) return finite(values);
  const result = new Float32Array((values.length / components) * wanted);
  for (let from = 0, to = 0; to < result.length; from += components) {
    for (let c = 0; c < wanted; c++) result[to++] = c < components ? values[from + c]! : +(c === 3);
  }
  return finite(result);
}

export function allFinite(values: Float32Array): boolean {
  for (let at = 0; at < values.length; at++) if (!Number.isFinite(values[at])) return false;
  return true;
}

/** What is not a finite number becomes 0. */
export const finite = (values: Float32Array): Float32Array =>
  allFinite(values) ? values : values.map((value) => (Number.isFinite(value) ? value : 0));
