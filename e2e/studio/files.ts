import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { BoxGeometry } from 'three';
import { GltfBuilder } from '../../electron/workers/import/testing/gltf-builder.ts';
import { paint, png } from '../../electron/workers/import/testing/pictures.ts';
import { createDocument } from '../../shared/document/document.ts';
import { serializeProject } from '../../shared/document/file.ts';

export const CHECKS = png(
  paint(16, 16, (x, y) =>
    ((x >> 2) + (y >> 2)) % 2 ? [255, 255, 255, 255] : [150, 150, 150, 255],
  ),
);

/** Base holds Lid: two boxes of 12 triangles, in the checked material Wood. */
export function crate({
  lidHeight = 0.8,
  texture = CHECKS as Buffer | string,
  lidName = 'Lid',
  material = 'Wood',
} = {}): GltfBuilder {
  const gltf = new GltfBuilder();
  const { attributes, index } = new BoxGeometry();
  const pbrMetallicRoughness = {
    metallicFactor: 0,
    baseColorTexture: { index: gltf.texture(texture) },
  };
  const mesh = gltf.mesh({
    attributes: {
      POSITION: gltf.accessor('VEC3', attributes.position.array as Float32Array),
      TEXCOORD_0: gltf.accessor('VEC2', attributes.uv.array as Float32Array),
    },
    indices: gltf.accessor('SCALAR', index!.array as Uint16Array),
    material: gltf.add('materials', { name: material, pbrMetallicRoughness }),
  });
  const lid = gltf.add('nodes', {
    name: lidName,
    mesh,
    translation: [0, lidHeight, 0],
    scale: [1.2, 0.2, 1.2],
  });
  gltf.add('scenes', { nodes: [gltf.add('nodes', { name: 'Base', mesh, children: [lid] })] });
  return gltf;
}

export async function put(file: string, contents: Uint8Array | string): Promise<string> {
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(file, contents);
  return file;
}

export const putProject = (file: string, parts = {}) =>
  put(file, serializeProject({ ...createDocument(), ...parts }));
