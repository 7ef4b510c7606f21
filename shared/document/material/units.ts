import { MAX_STAGES, TEXTURE_UNITS } from '../../formats/package/material-data.ts';
import type { Id } from '../document.ts';
import type { MaterialValues } from '../schema/material/material.ts';
import { filledSlots, slotOf, type SlotName } from '../schema/material/slots.ts';
import {
  alphaHalfOf,
  colorHalfOf,
  stageOf,
  STAGES,
  type AlphaHalf,
  type ColorHalf,
  type StageSource,
} from '../schema/material/stages.ts';
import { isLit } from './preset-lighting.ts';
import { addsHighlight, colorSteps } from './preset-steps.ts';
import { INPUT_COUNTS } from './steps.ts';

/** `undefined` for a texture that is not there. */
export type TextureKinds = (texture: Id) => 'flat' | 'cube' | undefined;

/** Why a texture that would show is not bound. */
export type Shortage = 'units' | 'firstUnit' | 'bump' | 'mask' | 'stages' | 'notCube' | 'notFlat';

export interface Units {
  /** The slot on each of the device's units. */
  readonly bound: readonly SlotName[];
  readonly leftOut: readonly { readonly slot: SlotName; readonly shortage: Shortage }[];
}

/** Gives the device's three units to the earliest slots that have an effect. */
export function bindSlots(material: MaterialValues, kindOf: TextureKinds): Units {
  const bound: SlotName[] = [];
  const leftOut: Units['leftOut'][number][] = [];
  const read = material.ownStages ? sourcesRead(material) : undefined;
  for (const slot of filledSlots(material)) {
    const kind = kindOf(material[`${slot}.texture`]!);
    if (!kind || !isWanted(material, slot, read)) continue;
    const shortage = shortageFor(material, slot, kind, bound);
    if (shortage) leftOut.push({ slot, shortage });
    else bound.push(slot);
  }
  const rank = (slot: SlotName) => (needsFirstUnit(material, slot) ? 0 : 1);
  return { bound: bound.sort((a, b) => rank(a) - rank(b)), leftOut };
}

export const isBump = (material: MaterialValues, slot: SlotName): boolean =>
  isLit(material) && ['normal', 'tangent'].includes(material[`${slot}.use`]);

const needsFirstUnit = (material: MaterialValues, slot: SlotName) =>
  ['cube', 'projection'].includes(material[`${slot}.mapping`]);

function isWanted(material: MaterialValues, slot: SlotName, read?: ReadonlySet<StageSource>) {
  if (isBump(material, slot)) return true;
  if (read) return read.has(slot);
  const { use } = slotOf(material, slot);
  return use === 'specular'
    ? addsHighlight(material)
    : !['stages', 'normal', 'tangent'].includes(use);
}

function shortageFor(
  material: MaterialValues,
  slot: SlotName,
  kind: 'flat' | 'cube',
  bound: readonly SlotName[],
): Shortage | undefined {
  const isTaken = (wants: typeof isBump) =>
    wants(material, slot) && bound.some((other) => wants(material, other));
  const wantsCube = material[`${slot}.mapping`] === 'cube';
  if (wantsCube !== (kind === 'cube')) return wantsCube ? 'notCube' : 'notFlat';
  if (bound.length === TEXTURE_UNITS) return 'units';
  if (isTaken(needsFirstUnit)) return 'firstUnit';
  if (isTaken(isBump)) return 'bump';
  if (material.ownStages) return undefined;
  if (isTaken((_, each) => material[`${each}.use`] === 'specular')) return 'mask';
  return colorSteps(material, [...bound, slot]).length > MAX_STAGES ? 'stages' : undefined;
}

export const inputsOf = (half: ColorHalf | AlphaHalf): StageSource[] =>
  [half.sourceA, half.sourceB, half.sourceC].slice(0, INPUT_COUNTS[half.function]);

/** By the stage values that the material holds. `dot3Alpha` takes the place of a stage's alpha half. */
export function sourcesRead(material: MaterialValues): Set<StageSource> {
  const halves = STAGES.flatMap((name) => {
    const stage = stageOf(material, name);
    const color = colorHalfOf(stage);
    return color.function === 'dot3Alpha' ? [color] : [color, alphaHalfOf(stage)];
  });
  return new Set(halves.flatMap(inputsOf));
}
