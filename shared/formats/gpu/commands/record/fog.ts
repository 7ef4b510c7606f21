import type { Rgb } from '../../../package/scene-data.ts';
import { FOG_ENTRIES } from '../../fog.ts';
import type { CommandBuffer } from '../buffer.ts';
import { BUFFER_AND_FOG_REGISTERS } from '../registers/combiner.ts';
import { writeFields } from './write-fields.ts';

export interface DeviceFog {
  readonly color: Rgb;
  /** 128 words, by the device's depth, so they hold for one projection. */
  readonly table: Uint32Array;
}

const FOG_BYTES = 0b0101;

/** With no `fog`, switches it off. */
export function recordFog(buffer: CommandBuffer, fog?: DeviceFog): void {
  if (fog && fog.table.length !== FOG_ENTRIES) {
    throw new RangeError(`a fog table has ${FOG_ENTRIES} entries, not ${fog.table.length}`);
  }
  const { modes, fogColor, fogIndex, fogData } = BUFFER_AND_FOG_REGISTERS;
  writeFields(buffer, modes, { fog: fog ? 'on' : 'off' }, FOG_BYTES);
  if (!fog) return;
  writeFields(buffer, fogColor, fog);
  writeFields(buffer, fogIndex, { first: 0 });
  buffer.writeRepeated(fogData.id, fog.table);
}
