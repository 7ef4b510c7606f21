import { bytesOf, joined } from '#shared/formats/bytes.ts';
import type { Size } from '#shared/formats/photo/pixels.ts';
import { readWasm } from '../wasm.ts';
import { ByteCursor, endsEarly } from './byte-cursor.ts';
import type { Decoder } from './codecs.ts';
import { damaged, FIRST_FRAME_ONLY } from './notes.ts';
import { toByte } from './samples.ts';

/** The decoder is shown no others, so that a damaged or huge profile or comment does no harm. */
const PIXEL_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND'];
/** By the colour type. */
const SAMPLES_A_PIXEL = [1, 0, 3, 1, 2, 0, 4];
const BEST_DEFLATE_RATIO = 1032;

interface Chunk {
  readonly type: string;
  readonly body: Uint8Array;
  /** From its length through its checksum. */
  readonly whole: Uint8Array;
}

export const decodePng: Decoder = async (bytes, size, { warn }) => {
  const chunks = chunksOf(bytes);
  const ofType = (wanted: string) => chunks.filter(({ type }) => type === wanted);
  const [header, another] = ofType('IHDR');
  if (header?.body.length !== 13 || another) throw damaged('PNG');
  const [depth = 0, colorType = 0] = header.body.subarray(8);
  const rawBytes = (size.width * size.height * depth * (SAMPLES_A_PIXEL[colorType] ?? 0)) / 8;
  const packedBytes = ofType('IDAT').reduce((sum, { body }) => sum + body.length, 0);
  if (packedBytes * BEST_DEFLATE_RATIO < rawBytes) throw endsEarly('PNG');

  const kept = chunks.filter(({ type }) => PIXEL_CHUNKS.includes(type)).map(({ whole }) => whole);
  const rgba = await decodePixels(joined([bytes.subarray(0, 8), ...kept]), depth);
  if (ofType('fdAT').length > 0) warn?.(FIRST_FRAME_ONLY);
  return { ...size, rgba };
};

function chunksOf(bytes: Uint8Array): Chunk[] {
  const file = new ByteCursor(bytes, 'PNG', 'big');
  file.skip(8);
  const chunks: Chunk[] = [];
  while (file.left > 0 && chunks.at(-1)?.type !== 'IEND') {
    const start = bytes.length - file.left;
    const length = file.u32();
    const [type, body] = [file.tag(), file.take(length)];
    chunks.push({ type, body, whole: bytes.subarray(start, file.skip(4) + 4) });
  }
  return chunks;
}

let starting: Promise<unknown> | undefined;

async function decodePixels(file: Uint8Array, depth: number): Promise<Uint8Array> {
  const { init, decode } = await import('@jsquash/png/decode.js');
  await (starting ??= readWasm('@jsquash/png/codec/pkg/squoosh_png_bg.wasm').then(init));
  const buffer = file.buffer as ArrayBuffer;
  try {
    if (depth !== 16) {
      return bytesOf(((await decode(buffer)) as Size & { data: Uint8ClampedArray }).data);
    }
    // Asked for 8 bits, the decoder would drop the low byte instead of rounding.
    const { data } = await decode(buffer, { bitDepth: 16 });
    const rgba = new Uint8Array(data.length);
    for (let at = 0; at < rgba.length; at++) rgba[at] = toByte(data[at]!, 0xffff);
    return rgba;
  } catch (cause) {
    throw damaged('PNG', cause);
  }
}
