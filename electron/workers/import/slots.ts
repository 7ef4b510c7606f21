import type { TextureUse } from '#shared/document/schema/material/slots.ts';
import { TEXTURE_UNITS } from '#shared/formats/package/material-data.ts';
import type { RawSampler, RawSlot } from './raw-model.ts';

/** The device binds the earliest slots, so what changes the look most comes first. */
const IMPORTANCE: readonly TextureUse[] = [
  'base',
  'opacity',
  'emission',
  'shade',
  'normal',
  'reflection',
  'specular',
];

/** How a classic format's reflection map is drawn. */
export const REFLECTED = { mapping: 'sphere', blend: 'add' } as const;

/** One slot, or none if there is no picture. */
export const usedAs = (
  use: TextureUse,
  sampler: RawSampler | undefined,
  more?: Partial<RawSlot>,
): RawSlot[] => (sampler ? [{ ...sampler, use, ...more }] : []);

/** The most important first, and with spare ones only while a unit is free. */
export function ranked<Slot extends Pick<RawSlot, 'use' | 'spare'>>(
  slots: readonly Slot[],
): Slot[] {
  const lowest = slots.find(({ use }) => use === 'base');
  // Without its cut-out or its glow map, a material is further off than without an upper layer.
  const rank = (slot: Slot) =>
    IMPORTANCE.indexOf(slot.use === 'base' && slot !== lowest ? 'shade' : slot.use) +
    (slot.spare ? IMPORTANCE.length : 0);
  return slots
    .toSorted((a, b) => rank(a) - rank(b))
    .filter(({ spare }, at) => !spare || at < TEXTURE_UNITS);
}
