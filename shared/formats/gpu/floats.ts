/** The device's short floats, by the bits of their exponent and mantissa. */
const LAYOUTS = { 16: [5, 10], 20: [7, 12], 24: [7, 16] } as const;

export type FloatBits = keyof typeof LAYOUTS;

const single = new Float32Array(1);
const singleBits = new Uint32Array(single.buffer);

/** Cuts the mantissa short. Too small a number is zero, and too large a one the largest there is. */
export function packFloat(value: number, bits: FloatBits): number {
  const [exponentBits, mantissaBits] = LAYOUTS[bits];
  single[0] = value || 0;
  const word = singleBits[0]!;
  const sign = (word >>> 31) << (bits - 1);
  const infinite = (1 << exponentBits) - 1;
  const exponent = ((word >>> 23) & 0xff) - 127 + (infinite >> 1);
  if (exponent <= 0) return 0;
  if (exponent >= infinite) return sign | ((infinite << mantissaBits) - 1);
  return sign | (exponent << mantissaBits) | ((word & 0x7f_ffff) >>> (23 - mantissaBits));
}

export function unpackFloat(word: number, bits: FloatBits): number {
  const [exponentBits, mantissaBits] = LAYOUTS[bits];
  const infinite = (1 << exponentBits) - 1;
  const exponent = (word >>> mantissaBits) & infinite;
  if (exponent === 0) return 0;
  const mantissa = 1 + (word & ((1 << mantissaBits) - 1)) / (1 << mantissaBits);
  return ((word >>> (bits - 1)) & 1 ? -mantissa : mantissa) * 2 ** (exponent - (infinite >> 1));
}

/** What the device makes of a number. */
export const asFloat = (value: number, bits: FloatBits): number =>
  unpackFloat(packFloat(value, bits), bits);
