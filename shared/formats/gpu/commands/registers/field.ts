import { packFloat, unpackFloat, type FloatBits } from '../../floats.ts';

/** Some bits of a register: how a value goes in, and how what they hold reads. */
export interface Field<Value> {
  readonly label: string;
  readonly shift: number;
  readonly bits: number;
  encode(value: Value): number;
  show(held: number): string;
}

export type Fields = Readonly<Record<string, Field<never>>>;

export interface Register<Own extends Fields = Fields> {
  readonly id: number;
  /** The part of the GPU, such as "Stage 0". */
  readonly group: string;
  readonly name: string;
  readonly fields: Own;
  /** Bits that are always set. */
  readonly fixed: number;
}

/** Those that are left out are 0. */
export type FieldValues<Own extends Fields> = {
  readonly [Key in keyof Own]?: Parameters<Own[Key]['encode']>[0];
};

/** Gives the function that describes the registers of one part of the GPU. */
export const registersOf =
  (group: string) =>
  <Own extends Fields>(id: number, name: string, fields: Own, fixed = 0): Register<Own> => ({
    id,
    group,
    name,
    fields,
    fixed,
  });

/** The bits of a register that a field takes. */
export const bitsOf = ({ shift, bits }: Field<never>): number => (2 ** bits - 1) * 2 ** shift;

export const heldBy = (field: Field<never>, word: number): number =>
  (word & bitsOf(field)) >>> field.shift;

export function pack<Own extends Fields>(
  { fields, fixed }: Register<Own>,
  values: FieldValues<Own>,
): number {
  let word = fixed;
  for (const [key, field] of Object.entries(fields)) {
    const value = values[key];
    if (value !== undefined) word |= (field.encode(value) << field.shift) & bitsOf(field);
  }
  return word >>> 0;
}

export const hex = (value: number, digits: number): string =>
  value.toString(16).toUpperCase().padStart(digits, '0');

const shortened = (value: number) => String(Number(value.toPrecision(5)));

/** "sourceAlphaInverse" reads as "source alpha inverse". */
const spaced = (name: string) =>
  name
    .replace(/(?<=[a-z\d])[A-Z](?=[a-z])/g, (capital) => ` ${capital.toLowerCase()}`)
    .replace('color', 'colour');

export function whole(label: string, shift: number, bits: number, least = 0): Field<number> {
  return {
    label,
    shift,
    bits,
    encode: (value) => value - least,
    show: (held) => `${held + least}`,
  };
}

export function flag(label: string, shift: number): Field<boolean> {
  return { label, shift, bits: 1, encode: Number, show: (held) => (held ? 'yes' : 'no') };
}

/** A bit that is set to switch something off. Its value is whether that is on. */
export function offBit(label: string, shift: number): Field<boolean> {
  return {
    label,
    shift,
    bits: 1,
    encode: (on) => Number(!on),
    show: (held) => (held ? 'off' : 'on'),
  };
}

/** A bit for each of several things. Its value lists those that are on, which may be the clear bits. */
export function members(
  label: string,
  shift: number,
  bits: number,
  on: 0 | 1 = 1,
): Field<readonly number[]> {
  const all = Array.from({ length: bits }, (_, bit) => bit);
  return {
    label,
    shift,
    bits,
    encode: (chosen) => chosen.reduce((held, bit) => held | (1 << bit), 0) ^ (on - 1),
    show: (held) => all.filter((bit) => ((held >> bit) & 1) === on).join(', ') || 'none',
  };
}

export function choice<Name extends string | number>(
  label: string,
  shift: number,
  bits: number,
  codes: Readonly<Record<Name, number>>,
  wording = spaced,
): Field<Name> {
  const names = new Map(Object.entries<number>(codes).map(([name, code]) => [code, name]));
  return {
    label,
    shift,
    bits,
    encode(name) {
      if (Object.hasOwn(codes, name)) return codes[name];
      throw new RangeError(`the device has no “${name}” for ${label}`);
    },
    show: (held) => (names.has(held) ? wording(names.get(held)!) : `unknown (${held})`),
  };
}

/** Codes that count up from 0. */
export const inOrder = <const Name extends string>(...names: Name[]) =>
  Object.fromEntries(names.map((name, code) => [name, code])) as Record<Name, number>;

export const times = (scale: string): string => `×${scale}`;

/** Two's complement. A value beyond its reach becomes the nearest that it holds. */
export function fixedPoint(
  label: string,
  shift: number,
  bits: number,
  fractionBits: number,
): Field<number> {
  const [one, half] = [2 ** fractionBits, 2 ** (bits - 1)];
  return {
    label,
    shift,
    bits,
    encode: (value) => Math.min(Math.max(Math.round(value * one), -half), half - 1),
    show: (held) => shortened((held < half ? held : held - 2 * half) / one),
  };
}

export function float(label: string, shift: number, bits: FloatBits): Field<number> {
  return {
    label,
    shift,
    bits,
    encode: (value) => packFloat(value, bits),
    show: (held) => shortened(unpackFloat(held, bits)),
  };
}

/** Bytes at these shifts, red first. */
export function color(label: string, shifts: readonly number[]): Field<readonly number[]> {
  return {
    label,
    shift: 0,
    bits: Math.max(...shifts) + 8,
    encode: (bytes) =>
      shifts.reduce((held, shift, at) => held | (Math.round(bytes[at]!) << shift), 0),
    show: (held) => shifts.map((shift) => (held >>> shift) & 0xff).join(', '),
  };
}

export const RGBA = { color: color('RGBA', [0, 8, 16, 24]) };
