import { FormatError } from '#shared/formats/errors.ts';

const HEADER_BYTES = 12;
const CHUNK_HEADER_BYTES = 8;
const JSON_CHUNK = 0x4e4f534a;
const BINARY_CHUNK = 0x004e4942;

export interface GltfParts {
  readonly text: Uint8Array;
  readonly binary?: Uint8Array;
}

export function unpackGlb(bytes: Uint8Array): GltfParts {
  if (bytes.length < HEADER_BYTES) throw new FormatError('truncated', 'it ends inside its header');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const version = view.getUint32(4, true);
  if (version !== 2) throw versionError(String(version));
  const length = view.getUint32(8, true);
  if (length > bytes.length) {
    throw new FormatError(
      'truncated',
      `it is truncated: it has ${bytes.length} of its ${length} bytes`,
    );
  }

  const chunks = new Map<number, Uint8Array>();
  for (let at = HEADER_BYTES; at + CHUNK_HEADER_BYTES <= length;) {
    const type = view.getUint32(at + 4, true);
    const start = at + CHUNK_HEADER_BYTES;
    at = start + view.getUint32(at, true);
    if (at > bytes.length) throw new FormatError('truncated', 'a chunk runs past the end of it');
    if (!chunks.has(type)) chunks.set(type, bytes.subarray(start, at));
  }
  const text = chunks.get(JSON_CHUNK);
  if (!text) throw new FormatError('corrupt', 'it has no JSON chunk');
  return { text, binary: chunks.get(BINARY_CHUNK) };
}

export function versionError(version: string): FormatError {
  return new FormatError('unsupported', `it is glTF ${version}, and only glTF 2 can be imported`);
}
