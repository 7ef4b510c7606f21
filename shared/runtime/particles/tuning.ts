import { MEMBER_SIZES, type Member } from '../../formats/package/members.ts';
import type { EmitterValues } from './template.ts';

type FieldOf<Name> = Name extends `emitter.${infer Field}` ? Field : never;
export type KeyableField = FieldOf<Member>;

/** The values of an emitter that keys can change, each from its place in `AT`. */
export type Tuning = Float32Array;

export const fieldOf = (member: string): KeyableField | undefined =>
  member.startsWith('emitter.') ? (member.slice('emitter.'.length) as KeyableField) : undefined;

const FIELDS = Object.keys(MEMBER_SIZES).flatMap((member) => fieldOf(member) ?? []);

const sizeOf = (fields: readonly KeyableField[]) =>
  fields.reduce((sum, field) => sum + MEMBER_SIZES[`emitter.${field}`], 0);

export const AT = {
  ...Object.fromEntries(FIELDS.map((field, index) => [field, sizeOf(FIELDS.slice(0, index))])),
} as Readonly<Record<KeyableField, number>>;

export const tuningOf = (values: EmitterValues): Tuning =>
  Float32Array.from(FIELDS.flatMap((field) => values[field]));
