import type { UserInput } from '#shared/compile/geometry/mesh-input.ts';

const USER_NAME = /^(?:_|nw4c)?user([0-2])(?:_(2?)([fsb]))?$/i;
const TYPES: Readonly<Record<string, UserInput['type']>> = { f: 'float', s: 'short', b: 'byte' };

export interface UserAttribute extends Omit<UserInput, 'values'> {
  /** 0 for `user0`. */
  readonly place: number;
}

/** The user attribute that a set's name asks for, if any. */
export function userAttributeOf(name: string): UserAttribute | undefined {
  const [, place, two, letter = 'b'] = USER_NAME.exec(name.trim()) ?? [];
  if (place === undefined) return undefined;
  return { place: Number(place), type: TYPES[letter.toLowerCase()]!, components: two ? 2 : 4 };
}
