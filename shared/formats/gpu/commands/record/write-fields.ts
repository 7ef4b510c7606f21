import type { CommandBuffer } from '../buffer.ts';
import { pack, type Fields, type FieldValues, type Register } from '../registers/field.ts';

export function writeFields<Own extends Fields>(
  buffer: CommandBuffer,
  register: Register<Own>,
  values: FieldValues<Own>,
  mask?: number,
): void {
  buffer.write(register.id, pack(register, values), mask);
}
