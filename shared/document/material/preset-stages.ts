import { rgbToHex } from '../color.ts';
import { inGroup } from '../schema/material/group.ts';
import type { MaterialValues } from '../schema/material/material.ts';
import type { SlotName } from '../schema/material/slots.ts';
import { STAGES, stagesSchema } from '../schema/material/stages.ts';
import { defaultsOf, type Values, type ValuesOf } from '../schema/property.ts';
import { alphaSteps, colorSteps } from './preset-steps.ts';
import { operandOf, sourceOf, type Step } from './steps.ts';

const IDLE = defaultsOf(stagesSchema);

/** The stages that a material's preset comes to, with the textures in `slots`. */
export function presetStages(
  material: MaterialValues,
  slots: readonly SlotName[],
): ValuesOf<typeof stagesSchema> {
  const [colors, alphas] = [colorSteps(material, slots), alphaSteps(material, slots)];
  const stages = STAGES.map((stage, at) =>
    inGroup(stage, {
      ...inGroup('rgb', halfValues(colors[at])),
      ...inGroup('a', halfValues(alphas[at])),
      ...constantValues(colors[at]),
    }),
  );
  return Object.assign({ ...IDLE, 'stage0.alphaFrom': 'material' }, ...stages) as typeof IDLE;
}

function halfValues(step: Step | undefined): Values {
  if (!step) return {};
  const { inputs, scale, stores } = step;
  const entries = inputs.flatMap((input, at) => [
    [`source${'ABC'[at]}`, sourceOf(input)],
    [`operand${'ABC'[at]}`, operandOf(input)],
  ]);
  const all = [...entries, ...Object.entries({ function: step.function, scale, stores })];
  return Object.fromEntries(all.filter(([, value]) => value !== undefined)) as Values;
}

function constantValues(step: Step | undefined): Values {
  const constant = step?.constant;
  if (typeof constant !== 'number') return constant ? { colorFrom: constant } : {};
  return { color: rgbToHex([constant * 255, constant * 255, constant * 255]) };
}
