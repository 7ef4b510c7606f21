import { MisalignedError } from './errors.ts';

export const ALIGNMENT = 8;
export const LARGEST_WORD = 0xffff_ffff;

export function checkAligned(what: string, value: number): void {
  if (value % ALIGNMENT === 0) return;
  throw new MisalignedError(`the ${what} must be a multiple of ${ALIGNMENT}, not ${value}`);
}

/** @throws RangeError */
export function checkWhole(what: string, value: number, most: number, least = 0): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new RangeError(`the ${what} must be a whole number from ${least} to ${most}, not ${value}`);
}

export function checkAddress(what: string, address: number): void {
  checkAligned(what, address);
  checkWhole(what, address, LARGEST_WORD);
}
