import type {
  AlphaFunction,
  AlphaOperand,
  ColorFunction,
  ColorName,
  ColorOperand,
} from '../../../formats/package/scene-data.ts';
import { choice, color, flag, number, type Values, type ValuesOf } from '../property.ts';
import { fromGroup, groupSchemas, inGroup } from './group.ts';
import { SLOTS, type SlotName } from './slots.ts';

export const STAGES = ['stage0', 'stage1', 'stage2', 'stage3', 'stage4', 'stage5'] as const;
export type StageName = (typeof STAGES)[number];

const slotLabels = SLOTS.map((slot, at) => [slot, `Texture ${at + 1}`]);

/** Stages name slots and not units, so that they keep their meaning as textures come and go. */
export const SOURCE_LABELS = {
  previous: 'Previous',
  primary: 'Light',
  secondary: 'Highlight',
  vertexColor: 'Vertex colour',
  constant: 'Constant',
  buffer: 'Buffer',
  ...(Object.fromEntries(slotLabels) as Record<SlotName, string>),
};
export type StageSource = keyof typeof SOURCE_LABELS;

const ALPHA_FUNCTIONS: Record<AlphaFunction, string> = {
  replace: 'A',
  modulate: 'A × B',
  add: 'A + B',
  addSigned: 'A + B − ½',
  subtract: 'A − B',
  interpolate: 'Mix B to A by C',
  multiplyAdd: 'A × B + C',
  addMultiply: '(A + B) × C',
};
const COLOR_FUNCTIONS: Record<ColorFunction, string> = {
  ...ALPHA_FUNCTIONS,
  dot3: 'A · B',
  dot3Alpha: 'A · B, alpha too',
};

const ALPHA_OPERANDS: Record<AlphaOperand, string> = {
  a: 'Alpha',
  r: 'Red',
  g: 'Green',
  b: 'Blue',
  aInverse: '1 − alpha',
  rInverse: '1 − red',
  gInverse: '1 − green',
  bInverse: '1 − blue',
};
const COLOR_OPERANDS: Record<ColorOperand, string> = {
  rgb: 'Colour',
  rgbInverse: '1 − colour',
  ...ALPHA_OPERANDS,
};

export const COLOR_LABELS: Record<ColorName, string> = {
  diffuse: 'Diffuse',
  ambient: 'Ambient',
  specular: 'Specular',
  specular2: 'Second colour',
  emission: 'Emission',
  black: 'Black',
};

function halfSchema<Function extends string, Operand extends string>(
  functions: Record<Function | 'replace', string>,
  operands: Record<Operand, string>,
  whole: NoInfer<Operand>,
) {
  return {
    function: choice('Function', 'replace', functions),
    sourceA: choice('A', 'previous', SOURCE_LABELS),
    operandA: choice('Part of A', whole, operands),
    sourceB: choice('B', 'previous', SOURCE_LABELS),
    operandB: choice('Part of B', whole, operands),
    sourceC: choice('C', 'previous', SOURCE_LABELS),
    operandC: choice('Part of C', whole, operands),
    scale: choice('Scale', '1', { '1': '× 1', '2': '× 2', '4': '× 4' }),
    stores: flag('Store in buffer', false, { hint: 'The stage after next can read it.' }),
  };
}

export const COLOR_HALF = halfSchema(COLOR_FUNCTIONS, COLOR_OPERANDS, 'rgb');
export const ALPHA_HALF = halfSchema(ALPHA_FUNCTIONS, ALPHA_OPERANDS, 'a');

export type ColorHalf = ValuesOf<typeof COLOR_HALF>;
export type AlphaHalf = ValuesOf<typeof ALPHA_HALF>;

function stageSchema(key: (name: string) => string) {
  const own = (from: string) => ({ animates: true, when: { [key(from)]: ['own'] } });
  return {
    ...inGroup('rgb', COLOR_HALF),
    ...inGroup('a', ALPHA_HALF),
    colorFrom: choice('Constant', 'own', { own: 'Its own', ...COLOR_LABELS }),
    color: color('Constant colour', '#ffffff', own('colorFrom')),
    alphaFrom: choice('Constant’s alpha', 'own', { own: 'Its own', material: 'The material’s' }),
    alpha: number('Constant alpha', 1, { ...own('alphaFrom'), min: 0, max: 1, step: 0.05 }),
  };
}

export const ONE_STAGE = stageSchema(String);

export type StageValues = ValuesOf<typeof ONE_STAGE>;

/** They count only while `ownStages` is on. */
export const stagesSchema = {
  ...groupSchemas(STAGES, stageSchema),
  buffer: color('Buffer starts as', '#000000'),
  bufferAlpha: number('Buffer’s alpha', 0, { min: 0, max: 1, step: 0.05 }),
};

export const stageOf = (material: Values, stage: StageName): StageValues =>
  fromGroup(material, stage, ONE_STAGE);

export const colorHalfOf = (stage: StageValues): ColorHalf => fromGroup(stage, 'rgb', COLOR_HALF);
export const alphaHalfOf = (stage: StageValues): AlphaHalf => fromGroup(stage, 'a', ALPHA_HALF);
