import type { Accessor } from '@gltf-transform/core';

type Values = Float32Array | Uint32Array | Uint16Array | Int16Array | Uint8Array | Int8Array;

export interface ElementRange {
  readonly first: number;
  readonly count: number;
}

/** The integer that stands for 1, by component type. */
const FULL_SCALE: Readonly<Record<number, number>> = {
  5120: 127,
  5121: 255,
  5122: 32_767,
  5123: 65_535,
};

/** As they are stored. The library's own type needs Float16Array, which Node 20 lacks. */
export function valuesOf(accessor: Accessor): Values {
  return (accessor.getArray() as Values | null) ?? new Float32Array();
}

/** An accessor's values in a new array, with normalised integers scaled to 0..1 or -1..1. */
export function floatsOf(
  accessor: Accessor,
  { first, count }: ElementRange,
  normalized = accessor.getNormalized(),
): Float32Array {
  const size = accessor.getElementSize();
  const floats = new Float32Array(
    valuesOf(accessor).subarray(first * size, (first + count) * size),
  );
  return normalized ? normalise(floats, accessor.getComponentType()) : floats;
}

/** Scales integers of a component type to 0..1 or -1..1, in place. */
export function normalise(floats: Float32Array, componentType: number): Float32Array {
  const fullScale = FULL_SCALE[componentType];
  if (fullScale) {
    for (let at = 0; at < floats.length; at++) floats[at] = Math.max(-1, floats[at]! / fullScale);
  }
  return floats;
}
