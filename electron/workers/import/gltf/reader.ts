import type { ModelReader } from '../formats.ts';
import { readClips } from './clips.ts';
import { readNodes } from './nodes.ts';
import { openGltf } from './open-gltf.ts';
import { parseGltf } from './parse.ts';

export const gltfReader: ModelReader = {
  references(bytes) {
    const { buffers, bufferViews, images } = parseGltf(bytes).json;
    const required = new Set(bufferViews.map(({ stored }) => buffers[stored.buffer]!.uri));
    return [...buffers, ...images].flatMap(({ uri }) =>
      uri === undefined ? [] : { uri, required: required.has(uri) },
    );
  },

  /** Reads what the scene shows. Meshes, materials and pictures that it does not use are left. */
  async read(file, warnings) {
    const gltf = await openGltf(file, warnings);
    const scene = readNodes(gltf, warnings);
    const clips = readClips(gltf, scene, warnings);
    return { nodes: scene.nodes, clips, metresPerUnit: 1, upAxis: 'y' };
  },
};
