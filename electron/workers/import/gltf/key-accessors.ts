import { Accessor } from '@gltf-transform/core';
import { normalise } from './accessors.ts';
import type { OpenedGltf } from './open-gltf.ts';

type Reader = (data: DataView, at: number) => number;

const READERS: Readonly<Record<number, Reader>> = {
  5120: (data, at) => data.getInt8(at),
  5121: (data, at) => data.getUint8(at),
  5122: (data, at) => data.getInt16(at, true),
  5123: (data, at) => data.getUint16(at, true),
  5125: (data, at) => data.getUint32(at, true),
  5126: (data, at) => data.getFloat32(at, true),
};

/**
 * An accessor's values, straight from the file. A character's clips have thousands, and the
 * library's objects for those would take longer than all the rest of the import.
 */
export function readAccessor({ json, views }: OpenedGltf, index: number): Float32Array {
  const { bufferView, byteOffset, componentType, type, count, sparse, normalized } =
    json.accessors[index]!;
  const size = Accessor.getElementSize(type);
  const floats = new Float32Array(count * size);

  const runOf = (view: number, start: number, kind: typeof componentType, components: number) => {
    const bytes = views[view]!;
    const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const width = Accessor.getComponentSize(kind);
    const stride = json.bufferViews[view]!.byteStride ?? width * components;
    const read = READERS[kind]!;
    return (element: number, c = 0) => read(data, start + element * stride + c * width);
  };
  if (bufferView !== undefined) {
    const valueOf = runOf(bufferView, byteOffset, componentType, size);
    for (let element = 0, at = 0; element < count; element++) {
      for (let c = 0; c < size; c++) floats[at++] = valueOf(element, c);
    }
  }
  if (sparse) {
    const { indices, values } = sparse;
    const placeOf = runOf(indices.bufferView, indices.byteOffset, indices.componentType, 1);
    const valueOf = runOf(values.bufferView, values.byteOffset, componentType, size);
    for (let element = 0; element < sparse.count; element++) {
      for (let c = 0; c < size; c++) floats[placeOf(element) * size + c] = valueOf(element, c);
    }
  }
  return normalized ? normalise(floats, componentType) : floats;
}
