import type { MaterialValues } from '../schema/material/material.ts';
import { inGroup } from '../schema/material/group.ts';
import {
  EMPTY_SLOT,
  filledSlots,
  slotOf,
  SLOTS,
  type SlotName,
  type TextureSlot,
} from '../schema/material/slots.ts';
import { stagesSchema } from '../schema/material/stages.ts';
import type { Values } from '../schema/property.ts';

/** A new order for a material's textures. */
export interface SlotOrder {
  /** For each slot, the one whose contents it takes. Every slot is there once. */
  readonly from: readonly SlotName[];
  readonly removed?: SlotName;
}

const SOURCE_KEYS = Object.keys(stagesSchema).filter((key) => key.includes('.source'));

const isSlot = (name: unknown): name is SlotName => SLOTS.some((slot) => slot === name);
const placeOf = ({ from }: SlotOrder, slot: SlotName) => SLOTS[from.indexOf(slot)]!;

export function orderMoving(slot: SlotName, to: SlotName): SlotOrder {
  const others = SLOTS.filter((each) => each !== slot);
  return { from: others.toSpliced(SLOTS.indexOf(to), 0, slot) };
}

/** The emptied slot is the next to be filled, so a stage that read it reads the next texture added. */
export function orderRemoving(material: MaterialValues, slot: SlotName): SlotOrder {
  return { ...orderMoving(slot, filledSlots(material).at(-1) ?? slot), removed: slot };
}

/** Each stage goes on reading the texture that it did. */
export function withOrder<Given extends MaterialValues>(material: Given, order: SlotOrder): Given {
  const values: Values = material;
  const slots = order.from.map((from, at) =>
    inGroup(SLOTS[at]!, from === order.removed ? EMPTY_SLOT : slotOf(material, from)),
  );
  const sources = SOURCE_KEYS.flatMap((key) => {
    const source = values[key];
    return isSlot(source) ? [{ [key]: placeOf(order, source) }] : [];
  });
  return Object.assign({ ...material }, ...slots, ...sources) as Given;
}

/** What a property is called afterwards. Those of the removed slot have no name. */
export function keyAfter(order: SlotOrder, key: string): string | undefined {
  const [group] = key.split('.');
  if (!isSlot(group)) return key;
  return group === order.removed ? undefined : placeOf(order, group) + key.slice(group.length);
}

/** The one after the last texture, or else any gap. */
export function freeSlot(material: MaterialValues): SlotName | undefined {
  const filled = filledSlots(material);
  const last = filled.at(-1);
  return SLOTS[last ? SLOTS.indexOf(last) + 1 : 0] ?? SLOTS.find((slot) => !filled.includes(slot));
}

/** The values that put a texture in the free slot. None if all eight are full. */
export function valuesAdding(material: MaterialValues, values: Partial<TextureSlot>): Values {
  const slot = freeSlot(material);
  return slot ? inGroup(slot, { ...EMPTY_SLOT, ...values }) : {};
}
