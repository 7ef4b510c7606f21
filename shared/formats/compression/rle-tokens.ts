/** A control byte from here up starts a run, and one below it starts literals. */
export const RUN_FLAG = 0x80;
export const MIN_RUN = 3;
export const MAX_RUN = MIN_RUN + 0x7f;
export const MAX_LITERALS = 0x80;

/** How many bytes of the data a control byte stands for. */
export function lengthOf(control: number): number {
  return control < RUN_FLAG ? control + 1 : control - RUN_FLAG + MIN_RUN;
}
