import type { Vec3 } from '#shared/formats/package/scene-data.ts';
import { quoted } from '../warnings.ts';
import { childOf, type FbxRecord, type Value } from './records.ts';
import { objectName } from './strings.ts';

export type Properties = ReadonlyMap<string, readonly Value[]>;

export interface Connection {
  readonly object: FbxObject;
  /** The property of the owner that the connection feeds, or empty. */
  readonly property: string;
}

/** A model, mesh, material, curve or the like. Connections lead from a source to its owner. */
export class FbxObject {
  readonly name: string;
  /** Such as `Model` or `Deformer`. */
  readonly type: string;
  /** Such as `LimbNode` or `Cluster`. */
  readonly subtype: string;
  readonly record: FbxRecord;
  /** Those that it states itself. The rest come from the file's template for its type. */
  readonly own: Properties;
  readonly sources: Connection[] = [];
  readonly owners: Connection[] = [];
  readonly #template: Properties | undefined;

  constructor(record: FbxRecord, template?: Properties) {
    const [, name, subtype] = record.values;
    this.name = typeof name === 'string' ? objectName(name) : '';
    this.type = record.name;
    this.subtype = typeof subtype === 'string' ? subtype : '';
    this.record = record;
    this.own = propertiesOf(record);
    this.#template = template;
  }

  /** For a message. Meshes and cameras often leave the name to their node. */
  get label(): string {
    return quoted(this.name || (this.owners[0]?.object.name ?? ''));
  }

  /** The sources of a type that are connected to the object as a whole. */
  parts(type: string, subtype?: string): FbxObject[] {
    return this.sources
      .filter(({ object, property }) => object.type === type && property === '')
      .map(({ object }) => object)
      .filter((object) => subtype === undefined || object.subtype === subtype);
  }

  /** What feeds a property. */
  input(name: string, type: string): FbxObject | undefined {
    return this.sources.find(({ object, property }) => property === name && object.type === type)
      ?.object;
  }

  number(name: string, fallback: number): number {
    return finite(this.#values(name)?.[0], fallback);
  }

  vector(name: string, fallback: Vec3): Vec3 {
    const values = this.#values(name);
    if (!values) return fallback;
    const [x, y, z] = fallback;
    return [finite(values[0], x), finite(values[1], y), finite(values[2], z)];
  }

  text(name: string): string {
    const value = this.#values(name)?.[0];
    return typeof value === 'string' ? value : '';
  }

  #values(name: string): readonly Value[] | undefined {
    return this.own.get(name) ?? this.#template?.get(name);
  }
}

/** Each `P` record has a name, two type names and flags before its values. */
export function propertiesOf(record: FbxRecord | undefined): Properties {
  const properties = new Map<string, readonly Value[]>();
  for (const { values } of childOf(record, 'Properties70')?.children ?? []) {
    if (typeof values[0] === 'string') properties.set(values[0], values.slice(4));
  }
  return properties;
}

/** Beyond this, products of a few values overflow a 32-bit float. Times, in ticks, stay below it. */
const LARGEST = 1e19;

function finite(value: Value | undefined, fallback: number): number {
  const number = typeof value === 'bigint' ? Number(value) : value;
  return typeof number === 'number' && Math.abs(number) < LARGEST ? number : fallback;
}
