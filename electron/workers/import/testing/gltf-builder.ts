import type { ModelSource } from '#shared/document/sources.ts';
import { importModel } from '../model.ts';

type Json = Record<string, unknown>;
type Values = Float32Array | Uint32Array | Uint16Array | Int16Array | Uint8Array | Int8Array;

const COMPONENT_TYPES: Record<string, number> = {
  Int8Array: 5120,
  Uint8Array: 5121,
  Int16Array: 5122,
  Uint16Array: 5123,
  Uint32Array: 5125,
  Float32Array: 5126,
};
const SIZES = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT4: 16 };

/** Counter-clockwise from +Z. */
export const TRIANGLE = [0, 0, 0, 1, 0, 0, 0, 1, 0];

/** Writes tiny glTF files, valid or not, without the library that reads them. Methods answer an index. */
export class GltfBuilder {
  readonly json: Json = { asset: { version: '2.0' } };
  binary = Buffer.alloc(0);

  add(list: string, item: Json): number {
    return ((this.json[list] ??= []) as Json[]).push(item) - 1;
  }

  view(values: Values, details?: Json): number {
    const { byteLength } = values;
    const byteOffset = this.binary.length;
    const bytes = new Uint8Array(values.buffer, values.byteOffset, byteLength);
    this.binary = padded(Buffer.concat([this.binary, bytes]), 0);
    return this.add('bufferViews', { buffer: 0, byteOffset, byteLength, ...details });
  }

  /** Plain numbers are stored as floats. */
  accessor(type: keyof typeof SIZES, numbers: Values | number[], details?: Json): number {
    const values = Array.isArray(numbers) ? new Float32Array(numbers) : numbers;
    return this.add('accessors', {
      bufferView: this.view(values),
      componentType: COMPONENT_TYPES[values.constructor.name],
      type,
      count: values.length / SIZES[type],
      ...details,
    });
  }

  /** A mesh of one primitive, which is `TRIANGLE` unless the attributes have a POSITION. */
  mesh({ attributes, ...primitive }: Json & { attributes?: Json } = {}, details?: Json): number {
    const POSITION = attributes?.POSITION ?? this.accessor('VEC3', TRIANGLE);
    const primitives = [{ attributes: { POSITION, ...attributes }, ...primitive }];
    return this.add('meshes', { primitives, ...details });
  }

  /** A triangle with texture coordinates and this material. */
  meshWith(material: Json, attributes?: Json): number {
    const TEXCOORD_0 = this.accessor('VEC2', [0, 0, 1, 0, 0, 1]);
    return this.mesh({
      material: this.add('materials', material),
      attributes: { TEXCOORD_0, ...attributes },
    });
  }

  /** A texture of an embedded picture, or of the one at a URI. */
  texture(picture: Uint8Array | string, details?: Json): number {
    const image =
      typeof picture === 'string' ? { uri: picture } : { bufferView: this.view(picture) };
    return this.add('textures', { source: this.add('images', image), ...details });
  }

  /** A node with a light of its own. */
  light(light: Json, node?: Json): number {
    const extensions = (this.json.extensions ??= { KHR_lights_punctual: { lights: [] } });
    const { lights } = (extensions as { KHR_lights_punctual: { lights: Json[] } })
      .KHR_lights_punctual;
    const KHR_lights_punctual = { light: lights.push(light) - 1 };
    return this.add('nodes', { ...node, extensions: { KHR_lights_punctual } });
  }

  /** A .gltf file's text. Its buffer is embedded, unless `uri` names a file to hold `binary`. */
  text(uri = `data:application/octet-stream;base64,${this.binary.toString('base64')}`): string {
    return JSON.stringify({ buffers: [{ uri, byteLength: this.binary.length }], ...this.json });
  }

  glb(): Buffer {
    const json = JSON.stringify({ buffers: [{ byteLength: this.binary.length }], ...this.json });
    const words = (...values: number[]) => Buffer.from(new Uint32Array(values).buffer);
    const chunk = (type: string, data: Buffer) => [words(data.length), Buffer.from(type), data];
    const body = Buffer.concat([
      ...chunk('JSON', padded(Buffer.from(json), 0x20)),
      ...chunk('BIN\0', this.binary),
    ]);
    return Buffer.concat([Buffer.from('glTF'), words(2, 12 + body.length), body]);
  }
}

function padded(bytes: Buffer, fill: number) {
  return Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3, fill)]);
}

/** Not quantised, so that values come out exactly. */
export function importBytes(
  bytes: Uint8Array,
  sideFiles: Record<string, Uint8Array> = {},
): Promise<ModelSource> {
  const found = new Map(Object.entries(sideFiles));
  return importModel({ name: 'test.glb', bytes, sideFiles: found, settings: { quantise: false } });
}

/** Imports the GLB that `build` describes. */
export function importBuilt(
  build: (gltf: GltfBuilder) => void,
  sideFiles?: Record<string, Uint8Array>,
): Promise<ModelSource> {
  const gltf = new GltfBuilder();
  build(gltf);
  return importBytes(gltf.glb(), sideFiles);
}
