/** The small and the large step of each of the eight tables. */
export const STEPS = [2, 8, 5, 17, 9, 29, 13, 42, 18, 60, 24, 80, 33, 106, 47, 183] as const;

export const BLOCK_SIDE = 4;
export const BLOCK_TEXELS = BLOCK_SIDE * BLOCK_SIDE;
export const BLOCK_BYTES = 8;
