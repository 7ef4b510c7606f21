import { SCENE } from '#shared/document/animation/animation.ts';
import type { Id, ProjectDocument } from '#shared/document/document.ts';
import { allOf, type Edit } from '#shared/document/edits/edit.ts';
import { keyStateOf, type KeyState } from '#shared/document/edits/toggle-key.ts';
import { changeValue, setSceneValues } from '#shared/document/edits/values.ts';
import { objectOf, schemaOf, type Project } from '#shared/document/resolve.ts';
import { tidy } from '#shared/document/rotation.ts';
import {
  hasEffect,
  type Derived,
  type Property,
  type Schema,
  type Values,
} from '#shared/document/schema/property.ts';
import { sceneSchema } from '#shared/document/schema/scene.ts';

/** Is given one object's value, and all its others. */
type Changer = (current: unknown, values: Values) => unknown;

/** What a set of inspector rows edits: some nodes, some materials, or the scene. */
export interface Target {
  /** Empty for what cannot be keyed. */
  readonly ids: readonly Id[];
  /** The linked file whose settings these are. */
  readonly asset?: Id;
  /** The properties that all of them have. */
  readonly schema: Schema;
  readonly active: Values;
  readonly others: readonly Values[];
  /** What the active one's file says, when it is linked. */
  readonly original?: Values;
  change(key: string, change: Changer): Edit;
  reset(key: string): Edit;
  keyState(key: string): KeyState;
  /** `edit`, after whatever must come first for `key` to count. */
  prepared?(key: string, edit: Edit): Edit;
  /** The names of the active one's morph targets. */
  readonly morphNames?: readonly string[];
}

export function objectsTarget(project: Project, ids: readonly Id[]): Target | null {
  const objects = ids.flatMap((id) => objectOf(project, id) ?? []);
  const active = objects.at(-1);
  if (!active) return null;
  const schemas = [...new Set(objects.map(schemaOf))];
  // A camera shows Position under another heading, but it is the same property.
  const isShared = ([key, { label, type, default: value }]: [string, Property]) =>
    schemas.every(
      (each) =>
        each[key]?.type === type && each[key].label === label && each[key].default === value,
    );
  const schema = Object.fromEntries(Object.entries(schemaOf(active)).filter(isShared));

  const setEach =
    (key: string, valueFor: (id: Id, before: Project) => unknown): Edit =>
    (draft, before) =>
      allOf(ids.map((id) => changeValue(id, key, valueFor(id, before))))(draft, before);
  const read = (object: Values | undefined, key: string) => object?.[key];
  const original = project.originals.get(ids.at(-1) ?? '');
  const mesh = 'kind' in active && active.kind === 'mesh' ? active.mesh : null;
  return {
    ids,
    schema,
    active,
    keyState: (key) => keyStateOf(project, ids.at(-1) ?? '', key),
    morphNames: project.meshes.get(mesh ?? '')?.morphNames,
    others: objects.slice(0, -1),
    // What a clip moves has not been edited.
    original: original && { ...original, ...project.moment?.driven.get(ids.at(-1) ?? '') },
    change: (key, change) =>
      setEach(key, (id, before) =>
        change(read(objectOf(before, id), key), objectOf(before, id) ?? {}),
      ),
    reset: (key) =>
      setEach(key, (id, before) => read(before.originals.get(id), key) ?? schema[key]?.default),
  };
}

/** Adds rows that show and set other properties in other terms, each after the one that it is a view of. */
export function withDerived<Stored extends Values>(
  target: Target,
  views: Readonly<Record<string, Derived<Stored>>>,
): Target {
  const entries = Object.entries(views).filter(([, view]) => view.of in target.schema);
  const extend = (values: Values) => ({
    ...values,
    ...Object.fromEntries(entries.map(([key, view]) => [key, view.read(values as Stored)])),
  });
  const rows = Object.entries(target.schema).flatMap((row) => [
    row,
    // Its default is whatever it is now, so the row that it follows has the only reset button.
    ...entries
      .filter(([, { of }]) => of === row[0])
      .map(([key, view]): [string, Property] => [
        key,
        { ...view.property, default: view.read(target.active as Stored) },
      ]),
  ]);
  return {
    ...target,
    schema: Object.fromEntries(rows),
    active: extend(target.active),
    others: target.others.map(extend),
    original: target.original && extend(target.original),
    change(key, change) {
      const view = views[key];
      if (!view) return target.change(key, change);
      return target.change(view.of, (_, values) =>
        tidy(view.write(change(view.read(values as Stored), values) as number, values as Stored)),
      );
    },
    reset: (key) => target.reset(views[key]?.of ?? key),
  };
}

export function sceneTarget(project: Project): Target {
  const schema: Schema = sceneSchema;
  const set =
    (key: string, change: Changer): Edit =>
    (draft, before) => {
      const values: Values = before.scene;
      setSceneValues({ [key]: change(values[key], values) })(draft, before);
    };
  return {
    ids: [SCENE],
    schema,
    active: project.scene,
    keyState: (key) => keyStateOf(project, SCENE, key),
    others: [],
    change: set,
    reset: (key) => set(key, () => schema[key]?.default),
  };
}

interface Settings {
  readonly schema: Schema;
  readonly read: (document: ProjectDocument) => Values;
  readonly write: (changes: Values) => Edit;
}

/** For values that the document keeps in a table of their own, and that cannot be keyed. */
export function settingsTarget(
  document: ProjectDocument,
  { schema, read, write }: Settings,
): Target {
  const change: Target['change'] = (key, changer) => (draft, before) => {
    const values = read(before.document);
    write({ [key]: changer(values[key], values) })(draft, before);
  };
  return {
    ids: [],
    schema,
    active: read(document),
    others: [],
    keyState: () => 'none',
    change,
    reset: (key) => write({ [key]: schema[key]?.default }),
  };
}

/** The properties that have an effect now, under their headings. */
export function sectionsOf({
  schema,
  active,
  morphNames,
}: Target): Map<string, [string, Property][]> {
  const sections = new Map<string, [string, Property][]>();
  for (const [key, property] of Object.entries(schema)) {
    if (property.section === undefined || !hasEffect(property, active)) continue;
    if (property.type === 'weights' && !morphNames?.length) continue;
    sections.set(property.section, [...(sections.get(property.section) ?? []), [key, property]]);
  }
  return sections;
}
