import { BUFFERED_STAGES } from '../../formats/package/material-data.ts';
import type {
  ColorFunction,
  ColorOperand,
  Combiner,
  Source,
  StageData,
} from '../../formats/package/scene-data.ts';
import { TO_8_BITS, type Piece } from '../../formats/gpu/glsl.ts';

type Half = Combiner<ColorFunction, ColorOperand>;

const DOT3 = 'vec3(4.0 * dot(A - 0.5, B - 0.5))';

const FORMULAS: Readonly<Record<ColorFunction, string>> = {
  replace: 'A',
  modulate: 'A * B',
  add: 'A + B',
  addSigned: 'A + B - 128.0 / 255.0',
  interpolate: 'mix(B, A, C)',
  subtract: 'A - B',
  dot3: DOT3,
  dot3Alpha: DOT3,
  multiplyAdd: 'A * B + C',
  addMultiply: 'min(A + B, 1.0) * C',
};

export interface Combiners extends Piece {
  /** The sources that must be in scope, each as a `vec4` of its own name. */
  readonly reads: ReadonlySet<Source>;
}

/** Runs the stages, and leaves their result in `result`. */
export function combiners(stages: readonly StageData[]): Combiners {
  const reads = new Set<Source>();

  const statements = stages.flatMap(({ color, alpha }, at) => {
    const formula = (half: Half, width: 1 | 3) =>
      FORMULAS[half.function].replace(/[ABC]/g, (letter) => {
        const input = 'ABC'.indexOf(letter);
        const [source, operand] = [half.sources[input]!, half.operands[input]!];
        const variable = variableOf(source, operand, stages, at);
        reads.add(variable === 'vertexColor' ? variable : source);
        return operandOf(variable, operand, width);
      });
    const both =
      color.function === 'dot3Alpha'
        ? `${formula(color, 3)}.rgbr`
        : `vec4(${formula(color, 3)}, ${formula(alpha, 1)})`;
    const copies = color.function === 'replace' && alpha.function === 'replace';
    const rounded = copies ? both : `to8Bits(${both})`;
    const scale = `vec4(vec3(${color.scale}.0), ${alpha.scale}.0)`;
    const scaled = color.scale * alpha.scale > 1 ? `min(${rounded} * ${scale}, 1.0)` : rounded;
    return `vec4 stage${at} = ${scaled};`;
  });

  return {
    reads,
    declarations: [
      reads.has('constant') && `uniform vec4 stageConstant[${stages.length}];`,
      reads.has('buffer') && 'uniform vec4 bufferStart;',
      TO_8_BITS,
    ],
    statements: [...statements, `vec4 result = stage${stages.length - 1};`],
  };
}

function variableOf(
  source: Source,
  operand: ColorOperand,
  stages: readonly StageData[],
  at: number,
): string {
  if (source === 'constant') return `stageConstant[${at}]`;
  if (source === 'previous') return at === 0 ? 'vertexColor' : `stage${at - 1}`;
  if (source !== 'buffer') return source;
  // The buffer runs a stage late, so which stage's output it holds is known beforehand.
  if (at === 0) return 'vec4(0.0)';
  const half = operand.startsWith('a') ? 'alpha' : 'color';
  const early = stages.slice(0, Math.min(at - 1, BUFFERED_STAGES));
  const stored = early.findLastIndex((stage) => stage[half].stores);
  return stored < 0 ? 'bufferStart' : `stage${stored}`;
}

function operandOf(variable: string, operand: ColorOperand, width: 1 | 3): string {
  const channels = operand.replace('Inverse', '');
  const value = `${variable}.${channels.padEnd(width, channels)}`;
  return channels === operand ? value : `(1.0 - ${value})`;
}
