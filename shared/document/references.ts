import type { Id } from './document.ts';
import { materialSchema } from './schema/material/material.ts';
import { nodeSchemas } from './schema/node.ts';
import { hasEffect, type Schema, type Values } from './schema/property.ts';
import { ownerOf } from './ids.ts';
import { schemaOf, type Project, type ProjectObject } from './resolve.ts';

/** An edit does not say what kind of thing it is made to, so references are known by key alone. */
const REFERENCE_KEYS = new Set(
  [...Object.values<Schema>(nodeSchemas), materialSchema]
    .flatMap((schema) => Object.entries(schema))
    .flatMap(([key, { type }]) => (type === 'reference' ? key : [])),
);

/** A node, a material or an edit, with each mesh, material and texture that it names replaced. */
export function withReferences<Given extends Values>(
  values: Given,
  replace: (target: Id) => Id | null,
): Given {
  const entries = Object.entries(values).map(([key, value]) => [
    key,
    REFERENCE_KEYS.has(key) && typeof value === 'string' ? replace(value) : value,
  ]);
  return Object.fromEntries(entries) as Given;
}

/** The meshes, materials, textures and sounds that these nodes use, and the assets that those are in. */
export function usedBy(project: Project, nodes: Iterable<ProjectObject>): Set<Id> {
  const used = new Set([...nodes].flatMap(targetsOf));
  for (const id of used) {
    const material = project.materials.get(id);
    const parts = project.meshes.get(id)?.parts ?? [];
    used.add(ownerOf(id));
    for (const target of material ? targetsOf(material) : []) used.add(target);
    for (const { wave } of project.document.banks[id] ?? []) if (wave !== null) used.add(wave);
    for (const part of parts) used.add(part.material);
  }
  return used;
}

function targetsOf(object: ProjectObject): Id[] {
  if ('kind' in object && object.kind === 'model')
    return [object.asset, object.clip ?? object.asset];
  const values: Values = object;
  return Object.entries(schemaOf(object)).flatMap(([key, property]) => {
    const target = values[key];
    const isUsed = property.type === 'reference' && hasEffect(property, values);
    return isUsed && typeof target === 'string' ? target : [];
  });
}
