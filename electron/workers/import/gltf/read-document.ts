import { Logger, NodeIO, type Document, type GLTF, type JSONDocument } from '@gltf-transform/core';
import {
  EXTMeshGPUInstancing,
  KHRDracoMeshCompression,
  KHRLightsPunctual,
  KHRMaterialsAnisotropy,
  KHRMaterialsClearcoat,
  KHRMaterialsEmissiveStrength,
  KHRMaterialsIOR,
  KHRMaterialsPBRSpecularGlossiness,
  KHRMaterialsSheen,
  KHRMaterialsSpecular,
  KHRMaterialsTransmission,
  KHRMaterialsUnlit,
  KHRNodeVisibility,
  KHRTextureTransform,
} from '@gltf-transform/extensions';
import { FormatError } from '#shared/formats/errors.ts';
import { decomposeMatrix } from '../transforms.ts';
import { quoted, type Warnings } from '../warnings.ts';
import { readWasm } from '../wasm.ts';
import type { GltfJson } from './json-schema.ts';
import { pruneAccessors } from './prune-accessors.ts';

const EXTENSIONS = [
  EXTMeshGPUInstancing,
  KHRLightsPunctual,
  KHRMaterialsAnisotropy,
  KHRMaterialsClearcoat,
  KHRMaterialsEmissiveStrength,
  KHRMaterialsIOR,
  KHRMaterialsPBRSpecularGlossiness,
  KHRMaterialsSheen,
  KHRMaterialsSpecular,
  KHRMaterialsTransmission,
  KHRMaterialsUnlit,
  KHRNodeVisibility,
  KHRTextureTransform,
];

/**
 * Has glTF-Transform resolve references, defaults, accessors and Draco. Its nodes and textures are
 * in the order of the JSON's nodes and images. The textures hold no bytes.
 */
export async function readDocument(
  json: GltfJson,
  views: readonly Uint8Array[],
  warnings: Warnings,
): Promise<Document> {
  const draco = json.meshes.some(({ primitives }) =>
    primitives.some(({ extensions }) => extensions?.KHR_draco_mesh_compression),
  );
  const extensions = draco ? [...EXTENSIONS, KHRDracoMeshCompression] : EXTENSIONS;
  const io = new NodeIO()
    .setLogger(new Logger(Logger.Verbosity.SILENT))
    .registerExtensions(extensions);
  if (draco) io.registerDependencies({ 'draco3d.decoder': await loadDraco() });

  const prepared = prepare(pruneAccessors(json), views, warnings);
  // Files do not always declare the extensions that they use.
  prepared.json.extensionsUsed = extensions.map((extension) => extension.EXTENSION_NAME);
  try {
    return await io.readJSON(prepared);
  } catch (cause) {
    const what = draco ? 'Draco-compressed geometry' : 'data';
    throw new FormatError('corrupt', `its ${what} is damaged`, { cause });
  }
}

async function loadDraco() {
  const { default: draco } = await import('draco3dgltf');
  const wasmBinary = await readWasm('draco3dgltf/draco_decoder_gltf.wasm');
  return draco.createDecoderModule({ wasmBinary });
}

/** Points the views at the memory that holds them, so that the library sees no URI from the file. */
function prepare(json: GltfJson, views: readonly Uint8Array[], warnings: Warnings): JSONDocument {
  const memories = [...new Set(views.map(({ buffer }) => buffer))];
  const ready = {
    ...json,
    asset: { version: '2.0' },
    buffers: memories.map(({ byteLength }, index) => ({ uri: `memory${index}`, byteLength })),
    bufferViews: views.map(({ buffer, byteOffset, byteLength }, index) => {
      const { byteStride } = json.bufferViews[index]!;
      return { buffer: memories.indexOf(buffer), byteOffset, byteLength, byteStride };
    }),
    // The extra image is for textures that name none.
    images: [...json.images, {}].map(() => ({ uri: 'unread' })),
    textures: json.textures.map(({ sampler, source = json.images.length }) => ({
      sampler,
      source,
    })),
    nodes: json.nodes.map((node, index) => withoutMatrix(node, index, warnings)),
    animations: [],
    scenes: [],
    scene: undefined,
  };
  const resources = Object.fromEntries(
    memories.map((memory, index) => [`memory${index}`, new Uint8Array(memory)]),
  );
  return { json: ready as GLTF.IGLTF, resources: resources as JSONDocument['resources'] };
}

/** The library's own decomposition gives NaN for a scale of zero, and is silent about shear. */
function withoutMatrix(
  { matrix, ...node }: GltfJson['nodes'][number],
  index: number,
  warnings: Warnings,
) {
  if (!matrix) return node;
  const { sheared, ...transform } = decomposeMatrix(matrix);
  if (sheared)
    warnings.add('Shear is dropped from', node.name ? quoted(node.name) : `node ${index}`);
  return { ...node, ...transform };
}
