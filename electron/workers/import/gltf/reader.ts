import type { ModelReader } from '../formats.ts';
import { parseGltf } from './parse.ts';

export const gltfReader: ModelReader = {
  references(bytes) {
    const { buffers, bufferViews, images } = parseGltf(bytes).json;
    const required = new Set(bufferViews.map(({ stored }) => buffers[stored.buffer]!.uri));
    return [...buffers, ...images].flatMap(({ uri }) =>
      uri === undefined ? [] : { uri, required: required.has(uri) },
    );
  },
  read() {
    throw new Error('glTF is read by importGltf');
  },
};
