import type { Comparison, DrawState } from '../../../package/material-data.ts';
import type { CommandBuffer } from '../buffer.ts';
import { pack } from '../registers/field.ts';
import { OUTPUT_REGISTERS } from '../registers/output.ts';
import { writeFields } from './write-fields.ts';

const LOGIC_COPY = 3;
const DROPPED = { none: 'nothing', front: 'counter-clockwise', back: 'clockwise' } as const;
const REPLACING = { blendEquation: 'add', sourceFactor: 'one', targetFactor: 'zero' } as const;

/** A material compares distances, but on the device the nearer depth is the greater. */
const REVERSED: Partial<Record<Comparison, Comparison>> = {
  less: 'greater',
  lessOrEqual: 'greaterOrEqual',
  greater: 'less',
  greaterOrEqual: 'lessOrEqual',
};

export function recordCulling(buffer: CommandBuffer, { cull }: Pick<DrawState, 'cull'>): void {
  writeFields(buffer, OUTPUT_REGISTERS.culling, { drops: DROPPED[cull] });
}

export function recordBlending(
  buffer: CommandBuffer,
  state: Pick<DrawState, 'blended' | 'blendConstant' | keyof typeof REPLACING>,
): void {
  const { operation, blending, logic, blendConstant } = OUTPUT_REGISTERS;
  const { blendEquation, sourceFactor, targetFactor } = state.blended ? state : REPLACING;
  buffer.writeConsecutive(operation.id, [
    pack(operation, { mode: 'normal', mixing: 'blending' }),
    pack(blending, {
      colorEquation: blendEquation,
      alphaEquation: blendEquation,
      sourceColor: sourceFactor,
      targetColor: targetFactor,
      sourceAlpha: sourceFactor,
      targetAlpha: targetFactor,
    }),
    pack(logic, { operation: LOGIC_COPY }),
    pack(blendConstant, { color: state.blendConstant }),
  ]);
}

export function recordAlphaTest(
  buffer: CommandBuffer,
  { alphaTest, alphaCutoff }: Pick<DrawState, 'alphaTest' | 'alphaCutoff'>,
): void {
  writeFields(buffer, OUTPUT_REGISTERS.alphaTest, {
    on: alphaTest !== 'always',
    comparison: alphaTest,
    reference: Math.round(alphaCutoff * 255),
  });
}

/** The register also says which channels are written: all but alpha. */
export function recordDepthTest(
  buffer: CommandBuffer,
  { depthTest, depthWrite }: Pick<DrawState, 'depthTest' | 'depthWrite'>,
): void {
  writeFields(buffer, OUTPUT_REGISTERS.depthTest, {
    on: true,
    comparison: REVERSED[depthTest] ?? depthTest,
    red: true,
    green: true,
    blue: true,
    depth: depthWrite,
  });
}

export function recordDrawState(buffer: CommandBuffer, state: DrawState): void {
  recordCulling(buffer, state);
  recordAlphaTest(buffer, state);
  recordDepthTest(buffer, state);
  recordBlending(buffer, state);
}
