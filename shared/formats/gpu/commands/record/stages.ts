import {
  BUFFERED_STAGES,
  MAX_STAGES,
  type MaterialData,
  type StageData,
} from '../../../package/material-data.ts';
import { stageConstant } from '../../light-state.ts';
import type { CommandBuffer } from '../buffer.ts';
import { checkWhole } from '../checks.ts';
import { BUFFER_AND_FOG_REGISTERS, STAGE_REGISTERS } from '../registers/combiner.ts';
import { pack } from '../registers/field.ts';
import { writeFields } from './write-fields.ts';

/** A stage whose constant is settled. */
export type DeviceStage = Pick<StageData, 'color' | 'alpha' | 'constant'>;

const PASS_ON = {
  function: 'replace',
  sources: ['previous', 'vertexColor', 'vertexColor'],
  scale: 1,
  stores: false,
} as const;

const IDLE: DeviceStage = {
  color: { ...PASS_ON, operands: ['rgb', 'rgb', 'rgb'] },
  alpha: { ...PASS_ON, operands: ['a', 'a', 'a'] },
  constant: [255, 255, 255, 255],
};

const BUFFER_BYTE = 0b0010;

function inputs<Color, Alpha>(color: readonly Color[], alpha: readonly Alpha[]) {
  const [colorA, colorB, colorC] = color;
  const [alphaA, alphaB, alphaC] = alpha;
  return { colorA, colorB, colorC, alphaA, alphaB, alphaC };
}

/** One command of 24 bytes. Whether the stage stores its result is `recordStages`' to say. */
export function recordStage(buffer: CommandBuffer, index: number, stage = IDLE): void {
  checkWhole('stage', index, MAX_STAGES - 1);
  const { sources, operands, functions, constant, scales } = STAGE_REGISTERS[index]!;
  const { color, alpha } = stage;
  buffer.writeConsecutive(sources.id, [
    pack(sources, inputs(color.sources, alpha.sources)),
    pack(operands, inputs(color.operands, alpha.operands)),
    pack(functions, { color: color.function, alpha: alpha.function }),
    pack(constant, { color: stage.constant }),
    pack(scales, { color: color.scale, alpha: alpha.scale }),
  ]);
}

/** All six, so that none is left as the last material had it, and the combiners' buffer. */
export function recordStages(buffer: CommandBuffer, material: MaterialData): void {
  const { stages } = material;
  checkWhole('number of stages', stages.length, MAX_STAGES);
  for (let index = 0; index < MAX_STAGES; index++) {
    const stage = stages[index];
    recordStage(buffer, index, stage && { ...stage, constant: stageConstant(material, stage) });
  }
  const storing = (half: 'color' | 'alpha') =>
    stages.slice(0, BUFFERED_STAGES).flatMap((stage, index) => (stage[half].stores ? [index] : []));
  const { modes, bufferColor } = BUFFER_AND_FOG_REGISTERS;
  const stores = { storeColor: storing('color'), storeAlpha: storing('alpha') };
  writeFields(buffer, modes, stores, BUFFER_BYTE);
  writeFields(buffer, bufferColor, { color: material.buffer });
}
