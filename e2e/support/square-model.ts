import { writeFile } from 'node:fs/promises';
import path from 'node:path';

/**
 * Writes a glTF of an unlit red square from (0, 0) to (1, 1). Two orthographic cameras face it:
 * "Wide" sees 4 by 2 units around the origin, and "Close" sees nothing but the square.
 */
export async function writeSquareModel(folder: string, name = 'square.gltf'): Promise<string> {
  const corners = Float32Array.of(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0);
  const { byteLength } = corners;
  const lens = (xmag: number, ymag: number) => ({
    type: 'orthographic',
    orthographic: { xmag, ymag, znear: 0.1, zfar: 10 },
  });
  const model = {
    asset: { version: '2.0' },
    extensionsUsed: ['KHR_materials_unlit'],
    scenes: [{ nodes: [0, 1, 2] }],
    nodes: [
      { name: 'Square', mesh: 0 },
      { name: 'Wide', camera: 0, translation: [0, 0, 2] },
      { name: 'Close', camera: 1, translation: [0.5, 0.5, 2] },
    ],
    cameras: [lens(2, 1), lens(0.25, 0.25)],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, material: 0 }] }],
    materials: [
      {
        pbrMetallicRoughness: { baseColorFactor: [1, 0, 0, 1] },
        extensions: { KHR_materials_unlit: {} },
      },
    ],
    accessors: [
      {
        bufferView: 0,
        componentType: 5126,
        count: 6,
        type: 'VEC3',
        min: [0, 0, 0],
        max: [1, 1, 0],
      },
    ],
    bufferViews: [{ buffer: 0, byteLength }],
    buffers: [
      {
        byteLength,
        uri: `data:application/octet-stream;base64,${Buffer.from(corners.buffer).toString('base64')}`,
      },
    ],
  };
  const file = path.join(folder, name);
  await writeFile(file, JSON.stringify(model));
  return file;
}
