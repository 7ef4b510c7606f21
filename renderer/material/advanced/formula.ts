import type { Pipeline } from '#shared/document/material/pipeline.ts';
import { INPUT_COUNTS } from '#shared/document/material/steps.ts';
import { SLOTS, type SlotName } from '#shared/document/schema/material/slots.ts';
import {
  alphaHalfOf,
  COLOR_LABELS,
  colorHalfOf,
  SOURCE_LABELS,
  stageOf,
  STAGES,
  type StageSource,
  type StageValues,
} from '#shared/document/schema/material/stages.ts';
import type { Values } from '#shared/document/schema/property.ts';
import { BUFFERED_STAGES } from '#shared/formats/package/material-data.ts';
import type { ColorFunction, ColorOperand } from '#shared/formats/package/scene-data.ts';

/** A stage works out its colour and its alpha separately. */
export const HALVES = ['rgb', 'a'] as const;
export type Half = (typeof HALVES)[number];

/** Of the slots that hold a texture. */
export type TextureNames = Readonly<Partial<Record<SlotName, string>>>;

interface Input {
  readonly letter: 'A' | 'B' | 'C';
  readonly source: StageSource;
  readonly operand: ColorOperand;
}

export const stageAt = (values: Values, at: number): StageValues => stageOf(values, STAGES[at]!);

export const isSlot = (source: StageSource): source is SlotName =>
  SLOTS.some((slot) => slot === source);

/** One colour function gives the alpha too, and the alpha's own function is then not used. */
export const isOverruled = (stage: StageValues, half: Half): boolean =>
  half === 'a' && stage['rgb.function'] === 'dot3Alpha';

/** Only those that its function reads. */
export function inputsRead(stage: StageValues, half: Half): Input[] {
  if (isOverruled(stage, half)) return [];
  const values = half === 'rgb' ? colorHalfOf(stage) : alphaHalfOf(stage);
  return (['A', 'B', 'C'] as const).slice(0, INPUT_COUNTS[values.function]).map((letter) => ({
    letter,
    source: values[`source${letter}`],
    operand: values[`operand${letter}`],
  }));
}

const channelOf = (operand: ColorOperand) => operand.replace('Inverse', '');

/** Whether a stage reads a source at all or, given a half, that half of the source. */
export const reads = (stage: StageValues, source: StageSource, part?: Half): boolean =>
  HALVES.flatMap((half) => inputsRead(stage, half)).some(
    (input) =>
      input.source === source && (!part || (channelOf(input.operand) === 'a') === (part === 'a')),
  );

export const anyStageReads = (values: Values, source: StageSource, part?: Half): boolean =>
  STAGES.some((name) => reads(stageOf(values, name), source, part));

const stores = (stage: StageValues, at: number, half: Half) =>
  at < BUFFERED_STAGES && stage[`${half}.stores`];

/** Whether it only hands on what it is given. */
export function isIdle(values: Values, at: number): boolean {
  const stage = stageAt(values, at);
  return HALVES.every(
    (half) =>
      stage[`${half}.function`] === 'replace' &&
      stage[`${half}.sourceA`] === 'previous' &&
      stage[`${half}.operandA`] === half &&
      stage[`${half}.scale`] === '1' &&
      !stores(stage, at, half),
  );
}

/** The buffer is a stage late: what one stores is first read by the stage after next. */
export function bufferAt(values: Values, at: number, half: Half): number | 'start' | 'zero' {
  if (at === 0) return 'zero';
  for (let from = at - 2; from >= 0; from--) {
    if (stores(stageAt(values, from), from, half)) return from;
  }
  return 'start';
}

type Spelling = (a: string, b: string, c: string) => string;

const SPELLINGS: Readonly<Record<ColorFunction, Spelling>> = {
  replace: (a) => a,
  modulate: (a, b) => `${a} × ${b}`,
  add: (a, b) => `${a} + ${b}`,
  addSigned: (a, b) => `${a} + ${b} − ½`,
  subtract: (a, b) => `${a} − ${b}`,
  interpolate: (a, b, c) => `Mix ${b} to ${a} by ${c}`,
  multiplyAdd: (a, b, c) => `${a} × ${b} + ${c}`,
  addMultiply: (a, b, c) => `(${a} + ${b}) × ${c}`,
  dot3: (a, b) => `${a} · ${b}`,
  dot3Alpha: (a, b) => `${a} · ${b}`,
};

/** These need no brackets before a scale. */
const PRODUCTS: readonly ColorFunction[] = ['replace', 'modulate', 'addMultiply'];

const CHANNELS: Readonly<Record<string, string>> = { r: 'red', g: 'green', b: 'blue', a: 'alpha' };

/** What half of a stage really works out, such as "(Previous + Constant) × 2 → buffer". */
export function formulaOf(
  { values, bound }: Pick<Pipeline, 'values' | 'bound'>,
  at: number,
  half: Half,
  names: TextureNames,
): string {
  const stage = stageAt(values, at);
  const worked = isOverruled(stage, half) ? 'rgb' : half;
  const operation = stage[`${worked}.function`];
  const scale = stage[`${half}.scale`];

  const nameOf = (source: StageSource, channel: string) => {
    if (isSlot(source)) return bound.includes(source) ? names[source] : SOURCE_LABELS.vertexColor;
    if (source === 'previous' && at === 0) return SOURCE_LABELS.vertexColor;
    if (source !== 'constant') return SOURCE_LABELS[source];
    if (channel === 'a') return stage.alphaFrom === 'own' ? SOURCE_LABELS.constant : 'Material';
    return stage.colorFrom === 'own' ? SOURCE_LABELS.constant : COLOR_LABELS[stage.colorFrom];
  };
  const standsAlone = operation === 'replace' && scale === '1';
  const [a = '', b = '', c = ''] = inputsRead(stage, worked).map(({ source, operand }) => {
    const channel = channelOf(operand);
    const name = nameOf(source, channel) ?? SOURCE_LABELS[source];
    const part = channel === worked ? name : `${name}’s ${CHANNELS[channel]}`;
    if (channel === operand) return part;
    return standsAlone ? `1 − ${part}` : `(1 − ${part})`;
  });

  const result = SPELLINGS[operation](a, b, c);
  const factor = PRODUCTS.includes(operation) ? result : `(${result})`;
  const scaled = scale === '1' ? result : `${factor} × ${scale}`;
  return stores(stage, at, half) ? `${scaled} → buffer` : scaled;
}
