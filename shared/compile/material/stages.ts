import { hexToRgba } from '../../document/color.ts';
import type { Pipeline } from '../../document/material/pipeline.ts';
import { INPUT_COUNTS } from '../../document/material/steps.ts';
import { SLOTS } from '../../document/schema/material/slots.ts';
import {
  alphaHalfOf,
  colorHalfOf,
  stageOf,
  STAGES,
  type AlphaHalf,
  type ColorHalf,
  type StageSource,
} from '../../document/schema/material/stages.ts';
import { BUFFERED_STAGES } from '../../formats/package/material-data.ts';
import type { Combiner, Source, StageData } from '../../formats/package/scene-data.ts';

/** Without the idle ones at the end. */
export function compileStages({ values, bound }: Pipeline): StageData[] {
  const stages = STAGES.map((name, at): StageData => {
    const stage = stageOf(values, name);
    return {
      color: compileHalf(colorHalfOf(stage), at, bound, 'rgb'),
      alpha: compileHalf(alphaHalfOf(stage), at, bound, 'a'),
      constant: hexToRgba(stage.color, stage.alpha),
      colorFrom: stage.colorFrom,
      alphaFrom: stage.alphaFrom,
    };
  });
  const isIdle = ({ color, alpha }: StageData) => passesOn(color, 'rgb') && passesOn(alpha, 'a');
  while (isIdle(stages.at(-1)!)) stages.pop();
  return stages;
}

const passesOn = (half: Combiner<string, string>, whole: string) =>
  half.function === 'replace' &&
  half.sources[0] === 'previous' &&
  half.operands[0] === whole &&
  half.scale === 1;

/** Inputs that the function does not read are all spelt one way, so that they split no program. */
function compileHalf<Half extends ColorHalf | AlphaHalf>(
  half: Half,
  stage: number,
  bound: Pipeline['bound'],
  whole: Half['operandA'],
): Combiner<Half['function'], Half['operandA']> {
  const count = INPUT_COUNTS[half.function];
  const source = (name: StageSource, at: number) =>
    at < count ? deviceSource(name, stage, bound) : 'vertexColor';
  return {
    function: half.function,
    sources: [source(half.sourceA, 0), source(half.sourceB, 1), source(half.sourceC, 2)],
    operands: [half.operandA, count > 1 ? half.operandB : whole, count > 2 ? half.operandC : whole],
    scale: Number(half.scale) as 1 | 2 | 4,
    stores: half.stores && stage < BUFFERED_STAGES,
  };
}

/** The vertex colour, which is mostly white, stands in for what is not there to be read. */
function deviceSource(name: StageSource, stage: number, bound: Pipeline['bound']): Source {
  const slot = SLOTS.find((each) => each === name);
  if (!slot) return name === 'previous' && stage === 0 ? 'vertexColor' : (name as Source);
  return (['texture0', 'texture1', 'texture2'] as const)[bound.indexOf(slot)] ?? 'vertexColor';
}
