import { MAX_BURST } from '../../formats/package/limits.ts';
import type { Burst, CurveKey, Vec2, Vec3 } from '../../formats/package/scene-data.ts';
import { isEqual } from '../equal.ts';

/** `#rrggbb`, in lower case. */
export type HexColor = string;

export interface GradientStop {
  readonly time: number;
  readonly color: HexColor;
}

export const SEED_BOUNDS = { min: 0, max: 0xffff_ffff, step: 1, whole: true };
export const BURST_BOUNDS = {
  time: { unit: 's', min: 0, max: 3600, step: 0.05 },
  count: { min: 0, max: MAX_BURST, step: 1, whole: true },
} as const;

export type Unit =
  | '%'
  | 'KB'
  | 'dB'
  | 'mm'
  | 'px'
  | '°'
  | '°/s'
  | '/m'
  | 'm'
  | 's'
  | 'm/s'
  | 'm/s²'
  | '/s';

interface Described<Type extends string, Value> {
  readonly type: Type;
  readonly label: string;
  readonly default: Value;
  readonly hint?: string;
  /** The inspector's heading for it. */
  readonly section?: string;
  readonly animates?: boolean;
  /** Its keys are events: it has its default until the first, and only a key can change it. */
  readonly triggers?: boolean;
  /** It has an effect only while each property named here holds one of the listed values. */
  readonly when?: Readonly<Record<string, readonly unknown[]>>;
  /** It has an effect only while one of these is set: a reference to something, or a number other than 0. */
  readonly needs?: readonly string[];
}

export interface Bounds {
  readonly min?: number;
  readonly max?: number;
  /** What one press of an arrow key adds. */
  readonly step?: number;
  readonly unit?: Unit;
  readonly whole?: boolean;
}

export type NumberProperty = Described<'number', number> & Bounds;
export type Vec2Property = Described<'vec2', Vec2> & Bounds & { readonly axes?: readonly string[] };
export type Vec3Property = Described<'vec3', Vec3> & Bounds;
/** A least and a most value. */
export type RangeProperty = Described<'range', Vec2> & Bounds;
export type CurveProperty = Described<'curve', readonly CurveKey[]>;
export type GradientProperty = Described<'gradient', readonly GradientStop[]>;
export type BurstsProperty = Described<'bursts', readonly Burst[]>;
/** Any whole number that 32 bits hold. */
export type SeedProperty = Described<'seed', number>;
/** One for each of a mesh's morph targets. Missing ones are 0. */
export type WeightsProperty = Described<'weights', readonly number[]>;
export type ColorProperty = Described<'color', HexColor>;
export type TextProperty = Described<'text', string> & {
  readonly multiline?: boolean;
  /** What an empty field means, or an example. */
  readonly placeholder?: string;
};
export type FlagProperty = Described<'flag', boolean>;
export type ChoiceProperty<Option extends string = string> = Described<'choice', Option> & {
  /** Each value's label. */
  readonly options: Readonly<Record<Option, string>>;
};
export type ReferenceProperty = Described<'reference', string | null> & {
  readonly to:
    | 'mesh'
    | 'material'
    | 'texture'
    | 'camera'
    | 'clip'
    | 'animation'
    | 'font'
    | 'sound'
    | 'wave'
    | 'player';
  /** What no reference means, in the artist's words. */
  readonly empty: string;
  /** The only built-in textures that suit it. */
  readonly offers?: 'sprites' | 'cubes';
};

/** The one description of a property. Validation and inspector rows derive from it. */
export type Property =
  | NumberProperty
  | Vec2Property
  | Vec3Property
  | RangeProperty
  | CurveProperty
  | GradientProperty
  | BurstsProperty
  | SeedProperty
  | WeightsProperty
  | ColorProperty
  | TextProperty
  | FlagProperty
  | ChoiceProperty
  | ReferenceProperty;

/** Another way to read and type some stored values. It has an inspector row, and is not saved. */
export interface Derived<Stored> {
  readonly property: NumberProperty;
  /** The key of the row that it follows, and whose value it is a view of. */
  readonly of: keyof Stored & string;
  read(values: Stored): number;
  /** The new value for `of`. */
  write(value: number, values: Stored): number;
}

export type Schema = Readonly<Record<string, Property>>;
export type ValuesOf<S extends Schema> = { readonly [Key in keyof S]: S[Key]['default'] };
/** Values of a schema that is known only at run time. */
export type Values = Readonly<Record<string, unknown>>;

type Details<P extends Property> = Omit<P, 'type' | 'label' | 'default' | 'options'>;

function maker<P extends Property>(type: P['type']) {
  return (label: string, value: P['default'], details?: Details<P>) =>
    ({ type, label, default: value, ...details }) as P;
}

export const number = maker<NumberProperty>('number');
export const vec2 = maker<Vec2Property>('vec2');
export const vec3 = maker<Vec3Property>('vec3');
export const range = maker<RangeProperty>('range');
export const curve = maker<CurveProperty>('curve');
export const gradient = maker<GradientProperty>('gradient');
export const bursts = maker<BurstsProperty>('bursts');
export const seed = maker<SeedProperty>('seed');
export const weights = maker<WeightsProperty>('weights');
export const color = maker<ColorProperty>('color');
export const text = maker<TextProperty>('text');
export const flag = maker<FlagProperty>('flag');

export function choice<Option extends string>(
  label: string,
  value: NoInfer<Option>,
  options: Record<Option, string>,
  details?: Details<ChoiceProperty>,
): ChoiceProperty<Option> {
  return { type: 'choice', label, default: value, options, ...details };
}

export function reference(label: string, details: Details<ReferenceProperty>): ReferenceProperty {
  return { type: 'reference', label, default: null, ...details };
}

export function section<S extends Schema>(title: string, schema: S): S {
  const entries = Object.entries(schema).map(([key, each]) => [key, { ...each, section: title }]);
  return Object.fromEntries(entries) as S;
}

export function defaultsOf<S extends Schema>(schema: S): ValuesOf<S> {
  const entries = Object.entries(schema).map(([key, each]) => [key, each.default]);
  return Object.fromEntries(entries) as ValuesOf<S>;
}

/** Those that differ from the defaults, in the schema's order, so that the same meaning is spelt one way. */
export function changedValues<S extends Schema>(
  schema: S,
  values: Values,
): Partial<ValuesOf<S>> | undefined {
  const changed = Object.entries(schema).flatMap(([key, { default: usual }]) =>
    isEqual(values[key] ?? usual, usual) ? [] : [[key, values[key]] as const],
  );
  return changed.length > 0 ? (Object.fromEntries(changed) as Partial<ValuesOf<S>>) : undefined;
}

export function hasEffect({ when = {}, needs }: Property, values: Values): boolean {
  if (needs?.every((key) => values[key] === null || values[key] === 0)) return false;
  return Object.entries(when).every(([key, allowed]) => allowed.includes(values[key]));
}

/** Far enough for any scene, and small enough that products stay finite in 32-bit floats. */
export const LARGEST_NUMBER = 1e12;

export function clampTo(bounds: Bounds, value: number): number {
  const { min = -LARGEST_NUMBER, max = LARGEST_NUMBER, whole } = bounds;
  return Math.min(max, Math.max(min, whole ? Math.round(value) : value));
}

/** With every number brought within its property's bounds, so that no edit can leave a file unsavable. */
export function withinBounds<Given extends Values>(schema: Schema, values: Given): Given {
  const entries = Object.entries(values).map(([key, value]) => {
    const property = schema[key];
    if (!property || !isNumeric(property)) return [key, value];
    const fit = (number: number) => clampTo(property, Number.isNaN(number) ? 0 : number);
    return [key, Array.isArray(value) ? value.map(fit) : fit(value as number)];
  });
  return Object.fromEntries(entries) as Given;
}

type NumericProperty = NumberProperty | Vec2Property | Vec3Property | RangeProperty;

const isNumeric = (property: Property): property is NumericProperty =>
  ['number', 'vec2', 'vec3', 'range'].includes(property.type);
