import type { Id } from '../document.ts';
import { objectOf, schemaOf, type Project } from '../resolve.ts';
import type { Property, Schema, Values } from '../schema/property.ts';
import { sceneSchema } from '../schema/scene.ts';
import { validatorOf } from '../validation.ts';
import { SCENE, type Animation, type Key, type TrackRef } from './animation.ts';

export interface Keyable {
  readonly name: string;
  readonly schema: Schema;
  readonly values: Values;
}

/** A node, a material or the scene. */
export function keyableOf(project: Project, target: Id): Keyable | undefined {
  if (target === SCENE) return { name: 'Scene', schema: sceneSchema, values: project.scene };
  const object = objectOf(project, target);
  return object && { name: object.name, schema: schemaOf(object), values: object };
}

export interface Track extends TrackRef {
  readonly described: Property;
  readonly keys: readonly Key[];
}

/** Those that apply, in a stable order. The rest lie dormant, in case a linked file brings their target back. */
export function tracksOf(project: Project, animation: Animation | undefined): Track[] {
  const byTarget = animation?.tracks ?? {};
  return Object.keys(byTarget)
    .sort()
    .flatMap((target) =>
      Object.entries(keyableOf(project, target)?.schema ?? {}).flatMap(([property, described]) => {
        const keys = byTarget[target]?.[property];
        return keys && suit(keys, described) ? { target, property, described, keys } : [];
      }),
    );
}

const suited = new WeakMap<readonly Key[], Property>();

function suit(keys: readonly Key[], property: Property): boolean {
  if (suited.get(keys) === property) return true;
  const validator = validatorOf(property);
  const suits =
    property.animates === true && keys.every(({ value }) => validator.safeParse(value).success);
  if (suits) suited.set(keys, property);
  return suits;
}
