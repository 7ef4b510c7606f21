/** An LZ11 match comes in three sizes. Each size's lengths start where the last one's end. */
export const SHORT_MAX = 16;
export const MEDIUM_MAX = SHORT_MAX + 0x100;
export const LONG_MAX = MEDIUM_MAX + 0x1_0000;

export const DISTANCE_BITS = 12;
export const MAX_DISTANCE = 1 << DISTANCE_BITS;
