import type { MaterialValues } from '../schema/material/material.ts';
import { colorHalfOf, stageOf, STAGES } from '../schema/material/stages.ts';
import { inputsOf } from './units.ts';

/**
 * Whether a stage takes the emission as its constant's colour. The lighting then leaves it out, so
 * it counts once whoever made the stages. `values` are a pipeline's.
 */
export function stagesReadEmission(values: MaterialValues): boolean {
  return STAGES.map((name) => stageOf(values, name)).some((stage) => {
    if (stage.colorFrom !== 'emission') return false;
    const half = colorHalfOf(stage);
    const operands = [half.operandA, half.operandB, half.operandC];
    return inputsOf(half).some(
      (source, at) => source === 'constant' && operands[at] !== 'a' && operands[at] !== 'aInverse',
    );
  });
}
