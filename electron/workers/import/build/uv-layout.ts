import { UV_SETS } from '#shared/compile/geometry/build-geometry.ts';
import type { RawMaterial, RawPart, RawSet, RawSlot } from '../raw-model.ts';
import { ranked } from '../slots.ts';
import { userAttributeOf } from './user-sets.ts';

/** Which of a file's UV sets become our three, for the parts that have one material. */
export interface UvLayout {
  /** For each of ours, a slot's `uvSet` that names it. */
  readonly sources: readonly RawSlot['uvSet'][];
  readonly placeOf: (slot: RawSlot) => number;
}

/** Those that read a UV set. */
export const slotsOf = ({ slots }: RawMaterial): RawSlot[] =>
  ranked(slots).filter(({ mapping }) => !mapping);

/** A normal map that names no set follows the first texture. */
export const uvSetOf = ({ use, uvSet }: RawSlot, material: RawMaterial): RawSlot['uvSet'] =>
  uvSet ?? (use === 'normal' ? slotsOf(material)[0]?.uvSet : undefined);

export const uvSetsOf = ({ sets }: RawPart): RawSet[] =>
  sets.filter(({ kind, name }) => kind === 'uv' && !userAttributeOf(name));

export function findUvSet(part: RawPart, key: RawSlot['uvSet'] = 0): RawSet | undefined {
  if (typeof key === 'number') return uvSetsOf(part)[key];
  return part.sets.find(({ kind, name }) => kind === 'uv' && name === key);
}

/**
 * Sets keep their places, and one beyond the third takes a free place. The first stays if there is
 * room, so that an artist can assign a texture.
 */
export function uvLayout(material: RawMaterial, parts: readonly RawPart[]): UvLayout {
  const placeInFile = (slot: RawSlot) => {
    const uvSet = uvSetOf(slot, material);
    const part = parts.find((each) => findUvSet(each, uvSet));
    if (!part) return 0;
    const place = uvSetsOf(part).indexOf(findUvSet(part, uvSet)!);
    return place < 0 ? UV_SETS.length + part.sets.indexOf(findUvSet(part, uvSet)!) : place;
  };
  const slots = new Map(slotsOf(material).map((slot) => [slot, placeInFile(slot)]));
  const used = new Set(slots.values());
  if (used.size < UV_SETS.length) used.add(0);
  const beyond = [...used].filter((place) => place >= UV_SETS.length);
  const places = UV_SETS.map((_, place) => (used.has(place) ? place : beyond.shift()));
  const keyOf = (place: number) => {
    const [slot] = [...slots].find(([, at]) => at === place) ?? [];
    return (slot && uvSetOf(slot, material)) ?? 0;
  };
  return {
    sources: places.map((place) => (place === undefined ? undefined : keyOf(place))),
    placeOf: (slot) => Math.max(0, places.indexOf(slots.get(slot))),
  };
}
