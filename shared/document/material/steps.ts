import type {
  AlphaFunction,
  ColorFunction,
  ColorName,
  ColorOperand,
} from '../../formats/package/scene-data.ts';
import type { SlotBlend } from '../schema/material/slots.ts';
import type { StageSource } from '../schema/material/stages.ts';

export type Input = StageSource | readonly [StageSource, ColorOperand];

/** Half of a stage, in brief. */
export interface Step {
  readonly function: AlphaFunction;
  readonly inputs: readonly Input[];
  readonly scale?: '2';
  readonly stores?: true;
  /** One of the material's colours, or a grey from 0 to 1. */
  readonly constant?: ColorName | number;
}

export const step = (name: AlphaFunction, ...inputs: Input[]): Step => ({ function: name, inputs });

export const sourceOf = (input: Input): StageSource =>
  typeof input === 'string' ? input : input[0];
export const operandOf = (input: Input) => (typeof input === 'string' ? undefined : input[1]);

/** How many of A, B and C each function reads. */
export const INPUT_COUNTS: Readonly<Record<ColorFunction, number>> = {
  replace: 1,
  modulate: 2,
  add: 2,
  addSigned: 2,
  subtract: 2,
  dot3: 2,
  dot3Alpha: 2,
  interpolate: 3,
  multiplyAdd: 3,
  addMultiply: 3,
};

/** `cover` is the texture whose alpha a decal shows by. */
export function blendStep(blend: SlotBlend, under: StageSource, over: Input, cover: StageSource) {
  const steps: Record<SlotBlend, Step> = {
    multiply: step('modulate', under, over),
    multiplyTwice: { ...step('modulate', under, over), scale: '2' },
    add: step('add', under, over),
    addSigned: step('addSigned', under, over),
    subtract: step('subtract', under, over),
    screen: step('multiplyAdd', [under, 'rgbInverse'], over, under),
    decal: step('interpolate', over, under, [cover, 'a']),
    replace: step('replace', over),
  };
  return steps[blend];
}
