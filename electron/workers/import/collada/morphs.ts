import { gather } from '../corners.ts';
import type { RawPart } from '../raw-model.ts';
import { quoted } from '../warnings.ts';
import type { Document } from './document.ts';
import { positionsOf, type Surface } from './geometry.ts';
import { namesOf } from './sources.ts';
import { fault, nameOf, requiredChild, type Element } from './xml.ts';

export function targetsOf(document: Document, morph: Element): Element[] {
  const source = document.requiredInput(requiredChild(morph, 'targets'), 'MORPH_TARGET');
  return namesOf(document, source).map((id) => {
    const target = document.find(id, 'geometry');
    if (!target) throw fault(morph, `refers to the <geometry> ${quoted(id)}, which is missing`);
    return target;
  });
}

/** The `<source>` of its weights, which channels drive. */
export const weightsOf = (document: Document, morph: Element) =>
  document.requiredInput(requiredChild(morph, 'targets'), 'MORPH_WEIGHT');

/** What each target adds to each surface of `base`. */
export function morphDeltas(
  document: Document,
  morph: Element,
  base: Element,
  surfacesOf: (geometry: Element) => readonly Surface[],
): RawPart['morphs'][] {
  const isRelative = morph.attributes.method === 'RELATIVE';
  const delta = (values: Float32Array, from: Float32Array) =>
    isRelative ? values : values.map((value, at) => value - from[at]!);
  const targets = targetsOf(document, morph);
  const { count } = positionsOf(document, base);

  return surfacesOf(base).map((surface, place) =>
    targets.map((target) => {
      const table = positionsOf(document, target);
      if (table.count < count) {
        throw fault(
          morph,
          `has ${count} vertices, but its target ${quoted(nameOf(target))} has ${table.count}`,
        );
      }
      const normals = matchingNormals(surface, surfacesOf(target)[place]);
      return {
        positions: delta(gather(table.values, table.width, surface.points, 3), surface.positions),
        normals: normals && surface.normals && delta(normals, surface.normals),
      };
    }),
  );
}

/** A target numbers its normals its own way, so they are matched corner by corner, if its faces are the same. */
function matchingNormals(surface: Surface, target: Surface | undefined): Float32Array | undefined {
  if (!target?.normals || target.indices.length !== surface.indices.length) return undefined;
  const rows = new Int32Array(surface.points.length);
  surface.indices.forEach((vertex, corner) => (rows[vertex] = target.indices[corner]!));
  const isSame = rows.every((row, vertex) => target.points[row] === surface.points[vertex]);
  return isSame ? gather(target.normals, 3, rows) : undefined;
}
