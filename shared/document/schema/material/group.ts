import type { Schema, Values } from '../property.ts';

export type Prefixed<Group extends string, T> = {
  [Key in keyof T & string as `${Group}.${Key}`]: T[Key];
};

/** A group's values are flat keys such as `slot0.offset`, so that each is edited on its own. */
export function inGroup<Group extends string, T extends object>(group: Group, values: T) {
  const entries = Object.entries(values).map(([key, each]) => [`${group}.${key}`, each as unknown]);
  return Object.fromEntries(entries) as Prefixed<Group, T>;
}

/** One schema for each group. `make` is given the function that turns its keys into flat ones. */
export function groupSchemas<Group extends string, S extends Schema>(
  groups: readonly Group[],
  make: (key: (name: string) => string, group: Group) => S,
): Prefixed<Group, S> {
  const schemas = groups.map((group) =>
    inGroup(
      group,
      make((name) => `${group}.${name}`, group),
    ),
  );
  return Object.assign({}, ...schemas) as Prefixed<Group, S>;
}

/** The reverse of `inGroup`, for the keys of `schema`. */
export function fromGroup<S extends Schema>(values: Values, group: string, schema: S) {
  const entries = Object.keys(schema).map((key) => [key, values[`${group}.${key}`]]);
  return Object.fromEntries(entries) as { readonly [Key in keyof S]: S[Key]['default'] };
}
