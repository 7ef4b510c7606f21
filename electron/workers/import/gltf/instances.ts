import type { InstancedMesh } from '@gltf-transform/extensions';
import { FormatError } from '#shared/formats/errors.ts';
import { IDENTITY, type Transform } from '../transforms.ts';
import { quoted } from '../warnings.ts';

export function* instanceTransforms(
  instancing: InstancedMesh,
  nodeName: string,
): Generator<Transform> {
  const count = instancing.listAttributes()[0]?.getCount() ?? 0;
  const read = <T extends readonly number[]>(semantic: string, index: number, absent: T): T => {
    const accessor = instancing.getAttribute(semantic);
    if (!accessor) return absent;
    if (accessor.getCount() !== count || accessor.getElementSize() !== absent.length) {
      const message = `its node ${quoted(nodeName)} lacks a ${semantic} for each instance`;
      throw new FormatError('corrupt', message);
    }
    return accessor.getElement<number[]>(index, []) as readonly number[] as T;
  };
  for (let index = 0; index < count; index++) {
    yield {
      translation: read('TRANSLATION', index, IDENTITY.translation),
      rotation: read('ROTATION', index, IDENTITY.rotation),
      scale: read('SCALE', index, IDENTITY.scale),
    };
  }
}
