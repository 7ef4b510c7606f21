// The search in individual mode doubles as a coarse grid for differential mode, whose bases lie at
// most 8 and 9 levels from their neighbours on it.
import { HALVES } from './halves';
import { TABLES, VECTOR } from './tables';

const MARGIN = 24 * 8 * 9;
/** For each half and table: an error that no differential fit is below. */
const PROVEN = memory.data(HALVES * TABLES * 4, VECTOR);

export function forgetProofs(): void {
  for (let at = 0; at < HALVES * TABLES * 4; at += VECTOR) v128.store(PROVEN + at, i32x4.splat(0));
}

/** How far past its limit an individual search should look. It pays only for large errors. */
export function lookAheadFor(limit: i32): i32 {
  return limit > 4 * MARGIN ? MARGIN + (MARGIN >> 1) : 0;
}

/** Records that no individual fit with this table is below `error`. */
export function prove(half: i32, table: i32, error: i32): void {
  store<i32>(PROVEN + (half * TABLES + table) * 4, error - MARGIN);
}

export function provenFor(half: i32, table: i32): i32 {
  return load<i32>(PROVEN + (half * TABLES + table) * 4);
}
