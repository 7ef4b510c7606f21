import { FormatError } from '#shared/formats/errors.ts';
import type { ModelFile } from '../model.ts';
import { decodeDataUri, isDataUri, isUrl, percentDecoded } from '../uris.ts';
import { quoted } from '../warnings.ts';
import type { GltfJson } from './json-schema.ts';
import { checkUnpackedSize } from './limits.ts';
import type { ParsedGltf } from './parse.ts';

type Meshopt = NonNullable<GltfJson['bufferViews'][number]['meshopt']>;

/** The bytes of each buffer view, decompressed. A buffer that no view reads may be absent. */
export async function loadBufferViews(
  gltf: ParsedGltf,
  sideFiles: ModelFile['sideFiles'],
): Promise<Uint8Array[]> {
  const { bufferViews } = gltf.json;
  checkUnpackedSize(
    bufferViews.map(({ meshopt }) => (meshopt ? meshopt.count * meshopt.byteStride : 0)),
  );
  const buffers: Uint8Array[] = [];
  const views: Uint8Array[] = [];
  for (const [index, { stored, meshopt }] of bufferViews.entries()) {
    const buffer = (buffers[stored.buffer] ??= loadBuffer(gltf, stored.buffer, sideFiles));
    const end = stored.byteOffset + stored.byteLength;
    if (end > buffer.length) throw overrunError(gltf.json, index, buffer.length);
    const bytes = buffer.subarray(stored.byteOffset, end);
    views.push(meshopt ? await decompress(bytes, meshopt) : bytes);
  }
  return views;
}

function loadBuffer(
  { json, binary }: ParsedGltf,
  index: number,
  sideFiles: ModelFile['sideFiles'],
) {
  const { uri } = json.buffers[index]!;
  if (uri !== undefined && isDataUri(uri)) return decodeDataUri(uri);
  const bytes = uri === undefined ? binary : sideFiles.get(uri);
  if (bytes) return bytes;
  throw uri !== undefined && isUrl(uri)
    ? new FormatError('unsupported', `its ${label(json, index)} is a URL, which is never fetched`)
    : new FormatError('corrupt', `its ${label(json, index)} is missing`);
}

function overrunError(json: GltfJson, view: number, actual: number): FormatError {
  const { buffer } = json.bufferViews[view]!.stored;
  const { byteLength } = json.buffers[buffer]!;
  const name = label(json, buffer);
  return actual < byteLength
    ? new FormatError(
        'truncated',
        `its ${name} is truncated: it has ${actual} of its ${byteLength} bytes`,
      )
    : new FormatError('corrupt', `its bufferViews[${view}] runs past the end of its ${name}`);
}

function label(json: GltfJson, buffer: number): string {
  const { uri } = json.buffers[buffer]!;
  return uri === undefined || isDataUri(uri)
    ? 'embedded buffer'
    : `buffer ${quoted(percentDecoded(uri))}`;
}

async function decompress(packed: Uint8Array, { count, byteStride, mode, filter }: Meshopt) {
  const { MeshoptDecoder } = await import('meshoptimizer/decoder');
  await MeshoptDecoder.ready;
  const bytes = new Uint8Array(count * byteStride);
  try {
    MeshoptDecoder.decodeGltfBuffer(bytes, count, byteStride, packed, mode, filter);
  } catch (cause) {
    throw new FormatError('corrupt', 'its meshopt-compressed data is damaged', { cause });
  }
  return bytes;
}
