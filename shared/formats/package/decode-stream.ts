import type { VertexStream } from './scene-data.ts';

/** The stored number that stands for 1. */
export function unitOf(values: VertexStream['values']): number {
  if (values instanceof Float32Array) return 1;
  if (values instanceof Int16Array) return 32_767;
  return values instanceof Int8Array ? 127 : 255;
}

/**
 * What a stream's values mean. `bones` and `weights` come as the whole numbers that they are.
 * Plain floats are returned without a copy, so do not change the result.
 */
export function decodeStream(stream: VertexStream): Float32Array {
  const { attribute, components, values, scale, offset } = stream;
  if (attribute === 'bones' || attribute === 'weights') return new Float32Array(values);
  const isFloat = values instanceof Float32Array;
  if (isFloat && scale === 1 && offset.every((each) => each === 0)) return values;

  const unit = unitOf(values);
  const step = scale / unit;
  // As on a GPU, the lowest integer means -1 just as the next does.
  const lowest = isFloat ? -Infinity : -unit;
  const decoded = new Float32Array(values.length);
  for (let component = 0; component < components; component++) {
    const shift = offset[component] ?? 0;
    for (let at = component; at < values.length; at += components) {
      decoded[at] = Math.max(values[at]!, lowest) * step + shift;
    }
  }
  return decoded;
}
