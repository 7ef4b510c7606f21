import { isLit } from '#shared/document/material/preset-lighting.ts';
import { glowsLast } from '#shared/document/material/preset-steps.ts';
import type { MaterialValues } from '#shared/document/schema/material/material.ts';
import { filledSlots, slotOf } from '#shared/document/schema/material/slots.ts';

type Key = keyof MaterialValues;

/** The rows of the Simple view, by heading. The schema then hides those that the preset ignores. */
export function controlsOf(material: MaterialValues): Record<string, Key[]> {
  const slots = filledSlots(material);
  const mixesReflection = slots
    .map((slot) => slotOf(material, slot))
    .some(
      ({ use, blend }) =>
        use === 'reflection' &&
        (blend === 'add' || blend === 'replace' || (blend === 'multiply' && isLit(material))),
    );
  const emits = isLit(material) || material.emission !== '#000000' || glowsLast(material, slots);
  const only = (wanted: boolean, key: Key) => (wanted ? [key] : []);
  return {
    Look: [
      'diffuse',
      'bands',
      'softness',
      'specular2',
      'rimWidth',
      ...only(mixesReflection, 'reflectivity'),
      'specular',
      'shininess',
      'stretch',
      ...only(emits, 'emission'),
      'vertexColors',
    ],
    Transparency: [
      'transparency',
      'alpha',
      'alphaCutoff',
      'cull',
      ...only(isLit(material) && material.cull !== 'back', 'twoSided'),
    ],
  };
}
