import { Document, NodeIO } from '@gltf-transform/core';
import { KHRDracoMeshCompression } from '@gltf-transform/extensions';
import encodeJpeg, { init as loadJpegEncoder } from '@jsquash/jpeg/encode.js';
import draco from 'draco3dgltf';
import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { fromRoot } from '../lib/project.mjs';

const SIDE = 16;
const JPEG_ENCODER = fromRoot('node_modules/@jsquash/jpeg/codec/enc/mozjpeg_enc.wasm');

async function pictures() {
  const picture = new PNG({ width: SIDE, height: SIDE });
  picture.data.fill(Buffer.of(242, 163, 60, 255));
  await loadJpegEncoder(await WebAssembly.compile(readFileSync(JPEG_ENCODER)));
  return {
    'image/png': PNG.sync.write(picture),
    'image/jpeg': new Uint8Array(await encodeJpeg(picture)),
  };
}

/** What `inspect` must find in the model. A picture that failed to load would be a warning. */
export const MODEL_FACTS = { triangles: 2, textureWidths: [SIDE, SIDE], warnings: [] };

/** A GLB that needs three WASM modules: Draco triangles, one with a PNG and one with a JPEG. */
export async function wasmModel() {
  const document = new Document();
  document.createExtension(KHRDracoMeshCompression).setRequired(true);
  const buffer = document.createBuffer();
  const accessor = (type, array) =>
    document.createAccessor().setType(type).setArray(array).setBuffer(buffer);

  const mesh = document.createMesh('Panels');
  for (const [z, [type, bytes]] of Object.entries(await pictures()).entries()) {
    const texture = document.createTexture(type).setMimeType(type).setImage(bytes);
    const primitive = document
      .createPrimitive()
      .setAttribute('POSITION', accessor('VEC3', Float32Array.of(0, 0, z, 1, 0, z, 0, 1, z)))
      .setAttribute('TEXCOORD_0', accessor('VEC2', Float32Array.of(0, 0, 1, 0, 0, 1)))
      .setIndices(accessor('SCALAR', Uint16Array.of(0, 1, 2)))
      .setMaterial(document.createMaterial(type).setMetallicFactor(0).setBaseColorTexture(texture));
    mesh.addPrimitive(primitive);
  }
  document.createScene().addChild(document.createNode('Panels').setMesh(mesh));

  return new NodeIO()
    .registerExtensions([KHRDracoMeshCompression])
    .registerDependencies({ 'draco3d.encoder': await draco.createEncoderModule() })
    .writeBinary(document);
}
