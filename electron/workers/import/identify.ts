import type { AssetKind } from '#shared/document/document.ts';
import { FormatError } from '#shared/formats/errors.ts';
import { isT3x } from '#shared/formats/t3x/read.ts';
import {
  hasMpegFrames,
  signedSoundTypeOf,
  SOUND_SIGNATURES,
  type SoundType,
} from '../sound/identify.ts';
import { MODEL_FORMATS, type ModelReader } from './formats.ts';
import { CODECS } from './pictures/codecs.ts';
import { isTga } from './pictures/tga-header.ts';

interface Signature {
  /** Completes "it is …". */
  readonly label: string;
  /** Matches the file's first bytes, read as one character each. */
  readonly pattern: RegExp;
}

/* oxlint-disable no-control-regex -- the signatures are bytes */
/** The first match wins. Types that cannot be imported are here so that a message can name them. */
const SIGNATURES = {
  glb: { label: 'a GLB model', pattern: /^glTF/ },
  png: { label: 'a PNG picture', pattern: /^\x89PNG/ },
  jpeg: { label: 'a JPEG picture', pattern: /^\xff\xd8\xff/ },
  webp: { label: 'a WebP picture', pattern: /^RIFF.{4}WEBP/s },
  ktx: { label: 'a KTX texture', pattern: /^\xabKTX/ },
  dds: { label: 'a DDS texture', pattern: /^DDS / },
  gif: { label: 'a GIF picture', pattern: /^GIF8[79]a/ },
  bmp: { label: 'a BMP picture', pattern: /^BM(.{4}\0{4}|.{12}[\x0c-\x7c]\0{3})/s },
  tiff: { label: 'a TIFF picture', pattern: /^(II\*\0|MM\0\*)/ },
  psd: { label: 'a Photoshop picture', pattern: /^8BPS/ },
  avif: { label: 'an AVIF picture', pattern: /^.{4}ftypavi[fs]/s },
  font: { label: 'a font', pattern: /^(\0\x01\0\0\0|true\0|OTTO|ttcf|wOF[F2]|CFN[TA]\xff\xfe)/ },
  zip: { label: 'a ZIP archive', pattern: /^PK\x03\x04/ },
  blend: { label: 'a Blender project', pattern: /^BLENDER/ },
  fbx: { label: 'an FBX model', pattern: /^(Kaydara FBX|; FBX |\s*FBXHeaderExtension:)/m },
  ply: { label: 'a PLY model', pattern: /^ply\s/ },
  stl: { label: 'an STL model', pattern: /^solid\b.*\bfacet\b/s },
  collada: { label: 'a COLLADA model', pattern: /^\s*<.*COLLADA/s },
  html: { label: 'a web page', pattern: /^\s*<(!doctype html|html)/i },
  lfs: {
    label: 'a Git LFS pointer to a file that was not fetched',
    pattern: /^version \S+git-lfs/,
  },
  json: { label: 'JSON text', pattern: /^\s*\{\s*("|\}|$)/ },
  obj: { label: 'an OBJ model', pattern: /^[ \t]*(mtllib\s|v\s+[-+.\d])/m },
} as const satisfies Record<string, Signature>;
/* oxlint-enable no-control-regex */

export type FileType = keyof typeof SIGNATURES | SoundType | 'gltf' | 'tga' | 't3x';

const FILE_TYPES: Readonly<Record<FileType, Omit<Signature, 'pattern'>>> = {
  ...SIGNATURES,
  ...SOUND_SIGNATURES,
  gltf: { label: 'a glTF model' },
  tga: { label: 'a TGA picture' },
  t3x: { label: 'a .t3x texture' },
};

function eitherOf(formats: readonly { readonly name: string }[]): string {
  const names = formats.map(({ name }) => name);
  return `${names.slice(0, -1).join(', ')} or ${names.at(-1)!}`;
}

const ACCEPTED: Readonly<Record<AssetKind, string>> = {
  model: `a ${eitherOf(Object.values(MODEL_FORMATS))} model`,
  image: `a ${eitherOf(Object.values(CODECS))} picture`,
  font: 'a TTF, OTF, TTC, WOFF2, .bcfnt or .bcfna font',
  sound: 'a WAV, Ogg, FLAC, MP3, MIDI, .bcwav or .bcstm sound',
};

const IMPORTED_SOUNDS = new Set<FileType>(['wav', 'ogg', 'flac', 'mp3', 'midi', 'bcwav', 'bcstm']);

const HEAD_BYTES = 4096;
const COMMENT_BYTES = 1 << 17;

/** What a file is, by its content. */
export function fileTypeOf(bytes: Uint8Array): FileType | null {
  // These have no signature, and their pixels may happen to spell a line of a text format.
  if (isT3x(bytes)) return 't3x';
  if (isTga(bytes)) return 'tga';
  const type =
    signedSoundTypeOf(bytes) ?? matchSignature(bytes, HEAD_BYTES) ?? matchAfterComments(bytes);
  if (!type) return hasMpegFrames(bytes) ? 'mp3' : null;
  return type === 'json' && hasGltfKeys(bytes) ? 'gltf' : type;
}

/** What a file would import as. It may still turn out to be damaged. */
export function identifyAsset(bytes: Uint8Array): AssetKind | null {
  const type = fileTypeOf(bytes);
  if (!type) return null;
  if (type in MODEL_FORMATS) return 'model';
  if (type === 'font') return 'font';
  if (IMPORTED_SOUNDS.has(type)) return 'sound';
  return type in CODECS ? 'image' : null;
}

/** @throws FormatError when the bytes are not a model that can be read. */
export async function readerOf(bytes: Uint8Array): Promise<ModelReader> {
  const type = fileTypeOf(bytes);
  const format = type && MODEL_FORMATS[type];
  if (!format) throw wrongTypeError(bytes, 'model');
  return format.load();
}

/** Says what a file is instead of the kind wanted or, with no kind, instead of any asset. */
export function wrongTypeError(bytes: Uint8Array, wanted?: AssetKind): FormatError {
  return notAError(bytes, wanted ? ACCEPTED[wanted] : Object.values(ACCEPTED).join(', nor '));
}

/** `accepted` completes "it is not …". */
export function notAError(bytes: Uint8Array, accepted: string): FormatError {
  if (bytes.length === 0) return new FormatError('truncated', 'it is empty');
  const type = fileTypeOf(bytes);
  const actual = type ? `${FILE_TYPES[type].label}, ` : '';
  return new FormatError('wrong-type', `it is ${actual}not ${accepted}`);
}

/** An OBJ or an XML file may open with a whole licence. */
function matchAfterComments(bytes: Uint8Array): FileType | null {
  const hasComments = /^\s*[#<]/.test(asciiOf(latin1(bytes.subarray(0, HEAD_BYTES))));
  return hasComments ? matchSignature(bytes, COMMENT_BYTES) : null;
}

function matchSignature(bytes: Uint8Array, length: number): FileType | null {
  const head = latin1(bytes.subarray(0, length));
  const text = asciiOf(head);
  const types = Object.keys(SIGNATURES) as (keyof typeof SIGNATURES)[];
  const find = (start: string) => types.find((type) => SIGNATURES[type].pattern.test(start));
  return find(head) ?? find(text) ?? null;
}

/** Keys come in any order and the file may be cut short, so this searches instead of parsing. */
function hasGltfKeys(bytes: Uint8Array): boolean {
  const keys = /"(accessors|bufferViews|buffers|meshes|scenes)"\s*:|"asset"\s*:\s*\{/;
  const stride = 1 << 20;
  for (let start = 0; start < bytes.length; start += stride) {
    if (keys.test(asciiOf(latin1(bytes.subarray(start, start + stride + HEAD_BYTES))))) return true;
  }
  return false;
}

function latin1(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}

/** Without the byte-order mark and zeros, ASCII reads the same in UTF-8 and UTF-16. */
function asciiOf(raw: string): string {
  return raw.replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, '').replaceAll('\0', '');
}
