/**
 * A package stores 32-bit floats, and has one zero. Rounding here, and not on the way out, means
 * that the viewport plays exactly the numbers that ship.
 */
export const float = (value: number): number => Math.fround(value) + 0;

export const floats = <Tuple extends readonly number[]>(values: Tuple): Tuple =>
  values.map(float) as readonly number[] as Tuple;
