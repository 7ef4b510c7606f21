import type { NodeOf } from '#shared/document/document.ts';
import { globe, type Wire } from './wires.ts';

/** The far globe has every other segment left out, to tell it from the near one. */
export function soundWire({ positioned, near, far }: NodeOf<'sound'>): Wire {
  return positioned ? [...globe(near), ...globe(far).filter((_, at) => at % 4 < 2)] : [];
}
