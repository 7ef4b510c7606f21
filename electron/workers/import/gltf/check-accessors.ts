import { Accessor } from '@gltf-transform/core';
import { FormatError } from '#shared/formats/errors.ts';
import type { GltfJson } from './json-schema.ts';
import { checkUnpackedSize, MAX_UNSTORED_COUNT } from './limits.ts';

type AccessorJson = GltfJson['accessors'][number];

interface Run {
  readonly bufferView: number;
  readonly byteOffset: number;
}

/** Refuses accessors that reach outside their data, which would otherwise read as garbage. */
export function checkAccessors(json: GltfJson, views: readonly Uint8Array[]): void {
  const holds = ({ bufferView, byteOffset }: Run, count: number, size: number) => {
    const stride = json.bufferViews[bufferView]!.byteStride ?? size;
    return byteOffset + stride * (count - 1) + size <= views[bufferView]!.length;
  };

  json.accessors.forEach((accessor, index) => {
    const fault = (what: string) => new FormatError('corrupt', `its accessors[${index}] ${what}`);
    const { bufferView, byteOffset, count, sparse } = accessor;
    const size = elementBytes(accessor);
    const filled =
      bufferView === undefined
        ? count <= MAX_UNSTORED_COUNT
        : holds({ bufferView, byteOffset }, count, size);
    if (!filled) throw fault(`claims ${count} elements, more than its data holds`);
    if (!sparse) return;

    const indexSize = Accessor.getComponentSize(sparse.indices.componentType);
    if (
      !holds(sparse.indices, sparse.count, indexSize) ||
      !holds(sparse.values, sparse.count, size)
    ) {
      throw fault(`claims ${sparse.count} sparse values, more than its data holds`);
    }
    const indices = views[sparse.indices.bufferView]!.subarray(sparse.indices.byteOffset);
    if (largestIndex(indices, sparse.count, indexSize) >= count) {
      throw fault('has a sparse index that is out of range');
    }
  });
  checkUnpackedSize(json.accessors.map((accessor) => accessor.count * elementBytes(accessor)));
}

function elementBytes({ type, componentType }: AccessorJson): number {
  return Accessor.getElementSize(type) * Accessor.getComponentSize(componentType);
}

function largestIndex(bytes: Uint8Array, count: number, size: number): number {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  let largest = -1;
  for (let at = 0; at < count; at++)
    largest = Math.max(largest, buffer.readUIntLE(at * size, size));
  return largest;
}
