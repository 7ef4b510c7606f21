import { FormatError } from '#shared/formats/errors.ts';
import type { Warnings } from '../warnings.ts';
import type { FbxObject } from './objects.ts';
import { corrupt } from './records.ts';

export interface Placed {
  readonly model: FbxObject;
  readonly parent: Placed | undefined;
  readonly depth: number;
}

const MAX_DEPTH = 2048;

/** Every model, parents first. */
export function placeModels(objects: readonly FbxObject[], warnings: Warnings): Placed[] {
  const models = objects.filter(({ type }) => type === 'Model');
  checkAcyclic(models);

  const placed: Placed[] = models
    .filter((model) => parentsOf(model).length === 0)
    .map((model) => ({ model, parent: undefined, depth: 0 }));
  for (const parent of placed) {
    if (parent.depth > MAX_DEPTH) {
      throw new FormatError('too-large', `its nodes nest more than ${MAX_DEPTH} deep`);
    }
    for (const model of new Set(parent.model.parts('Model'))) {
      if (parentsOf(model).at(-1) !== parent.model) {
        warnings.add('These nodes have several parents, and keep only the last', model.label);
      } else placed.push({ model, parent, depth: parent.depth + 1 });
    }
  }
  return placed;
}

function parentsOf(model: FbxObject): FbxObject[] {
  return model.owners
    .filter(({ object, property }) => object.type === 'Model' && property === '')
    .map(({ object }) => object);
}

/** Takes away models whose parents are all gone. What is left hangs from a cycle. */
function checkAcyclic(models: readonly FbxObject[]): void {
  const waiting = new Map(models.map((model) => [model, parentsOf(model).length]));
  const free = models.filter((model) => waiting.get(model) === 0);
  for (const model of free) {
    waiting.delete(model);
    for (const child of model.parts('Model')) {
      waiting.set(child, waiting.get(child)! - 1);
      if (waiting.get(child) === 0) free.push(child);
    }
  }
  let [model] = waiting.keys();
  for (const seen = new Set<FbxObject>(); model;) {
    if (seen.has(model))
      throw corrupt(`its nodes form a cycle: ${model.label} is its own ancestor`);
    seen.add(model);
    model = parentsOf(model).find((parent) => waiting.has(parent));
  }
}
