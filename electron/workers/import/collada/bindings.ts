import { uvSetsOf } from '../build/uv-layout.ts';
import type { ModelFile } from '../model.ts';
import type { RawMaterial, RawPart } from '../raw-model.ts';
import { remembered } from '../remembered.ts';
import { quoted } from '../warnings.ts';
import type { Document } from './document.ts';
import { readMaterial } from './effects.ts';
import type { Surface } from './geometry.ts';
import { numberOf, settingOf, wholeAttribute } from './numbers.ts';
import { slotReader } from './textures.ts';
import { childOf, childrenOf, type Element } from './xml.ts';

/** A surface's material, and its sets under the names that the binding reveals. */
export type Binding = Pick<RawPart, 'material' | 'sets'>;

type Binder = (surface: Surface, geometry: Element, instance: Element) => Binding;

export function materialBinder(document: Document, file: ModelFile): Binder {
  const slotOf = slotReader(document, file);
  const materialOf = remembered((material: Element) => ({
    unbound: readMaterial(document, material, slotOf),
    /** By the places of the UV sets that its slots read. */
    variants: new Map<string, { -readonly [Key in keyof RawMaterial]: RawMaterial[Key] }>(),
  }));

  return (surface, geometry, instance) => {
    const offered = childrenOf(
      childOf(instance, 'bind_material', 'technique_common'),
      'instance_material',
    );
    const binding =
      offered.find(({ attributes }) => attributes.symbol === surface.symbol) ??
      (offered.length === 1 && !document.find(surface.symbol, 'material') ? offered[0] : undefined);
    const target = binding?.attributes.target ?? surface.symbol;
    const element = document.find(target, 'material');
    const bound = boundSets(binding, surface.sets);
    // Blender's only record of a UV map's name is the word that binds it.
    const sets = surface.sets.map((set, at) => {
      const word = /^map(-\d+)?$/.test(set.name) && [...bound].find(([, place]) => place === at);
      return word ? { ...set, name: word[0] } : set;
    });
    if (!element) {
      if (binding)
        document.warnings.add(
          'These materials are not defined, and are plain white',
          quoted(target),
        );
      return { sets };
    }

    const { unbound, variants } = materialOf(element);
    const uvSets = uvSetsOf({ ...surface, sets });
    const slots = unbound.slots.map((slot) => {
      const word = String(slot.uvSet);
      const place = uvSets.findIndex((set) =>
        bound.has(word) ? set === sets[bound.get(word)!] : set.name === word,
      );
      return { ...slot, uvSet: Math.max(0, place) };
    });
    const key = slots.map(({ uvSet }) => uvSet).join();
    const material = variants.get(key) ?? { ...unbound, slots };
    variants.set(key, material);
    // Maya keeps this on the mesh, and we on the material.
    if (numberOf(settingOf(geometry, 'double_sided')))
      material.values = { ...material.values, cull: 'none' };
    return { material, sets };
  };
}

/** The place among `sets` of what each of an effect's words is bound to. */
function boundSets(binding: Element | undefined, sets: Surface['sets']): Map<string, number> {
  const uvSets = sets.filter(({ kind }) => kind === 'uv');
  const places = childrenOf(binding, 'bind_vertex_input').flatMap((input) => {
    const { semantic = '', input_semantic: kind = 'TEXCOORD' } = input.attributes;
    const wanted = wholeAttribute(input, 'input_set') ?? 0;
    const set = uvSets.find(({ number }, at) => (number ?? at) === wanted);
    return kind === 'TEXCOORD' && set ? [[semantic, sets.indexOf(set)] as const] : [];
  });
  return new Map(places);
}
