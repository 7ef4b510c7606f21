import { bytesOf, joined, viewOf } from '#shared/formats/bytes.ts';
import { FormatError } from '#shared/formats/errors.ts';
import { framed, type Size } from '#shared/formats/photo/pixels.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import { readWasm } from '../wasm.ts';
import { ByteCursor } from './byte-cursor.ts';
import type { Decoder } from './codecs.ts';
import { damaged, FIRST_FRAME_ONLY } from './notes.ts';
import { webpChunkSize } from './picture-size.ts';

const HAS_ALPHA = 0x10;
/** The bytes that a bitstream takes to state its size. */
const SIZE_BYTES = { 'VP8 ': 10, VP8L: 5 };

interface Frame extends Size {
  readonly left: number;
  readonly top: number;
  readonly type: keyof typeof SIZE_BYTES;
  readonly bitstream: Uint8Array;
  /** A lossy picture keeps its alpha apart. */
  readonly alpha?: Uint8Array;
  readonly isAnimated: boolean;
}

export const decodeWebp: Decoder = async (bytes, canvas, { warn }) => {
  const frame = firstFrame(bytes);
  const { left, top, width, height, isAnimated } = frame;
  const fills = width === canvas.width && height === canvas.height;
  const fits = left + width <= canvas.width && top + height <= canvas.height;
  if (!fits || !(fills || isAnimated)) {
    const sizes = `${width}×${height} frame does not match its ${canvas.width}×${canvas.height}`;
    throw new FormatError('corrupt', `its ${sizes} WebP canvas`);
  }
  const picture = await decodeStill(stillOf(frame));
  if (isAnimated) warn?.(FIRST_FRAME_ONLY);
  return fills ? picture : framed(picture, canvas, left, top);
};

function firstFrame(bytes: Uint8Array): Frame {
  let chunks = new ByteCursor(bytes, 'WebP', 'little');
  chunks.skip(12);
  let place = { left: 0, top: 0, isAnimated: false };
  let alpha: Uint8Array | undefined;
  for (;;) {
    const type = chunks.tag();
    const length = chunks.u32();
    if (type === 'ANMF') {
      chunks = chunks.part(length);
      const header = Buffer.from(chunks.take(16));
      const [left, top] = [header.readUIntLE(0, 3) * 2, header.readUIntLE(3, 3) * 2];
      place = { left, top, isAnimated: true };
      continue;
    }
    const body = chunks.take(length);
    if (type === 'VP8 ' || type === 'VP8L') {
      if (length < SIZE_BYTES[type]) throw damaged('WebP');
      return { ...place, ...webpChunkSize(type, viewOf(body)), type, bitstream: body, alpha };
    }
    if (type === 'ALPH') alpha = body;
    chunks.skip(length & 1);
  }
}

/** A file of one frame. The decoder reads no animation, and so sees only the size that was checked. */
function stillOf({ width, height, type, bitstream, alpha }: Frame): Uint8Array {
  const canvas = Buffer.alloc(10);
  canvas[0] = HAS_ALPHA;
  canvas.writeUIntLE(Math.max(width - 1, 0), 4, 3);
  canvas.writeUIntLE(Math.max(height - 1, 0), 7, 3);
  const extras = alpha && type === 'VP8 ' ? [chunk('VP8X', canvas), chunk('ALPH', alpha)] : [];
  return chunk('RIFF', joined([Buffer.from('WEBP'), ...extras, chunk(type, bitstream)]));
}

function chunk(type: string, body: Uint8Array): Uint8Array {
  const header = Buffer.alloc(8, type);
  header.writeUInt32LE(body.length, 4);
  return joined([header, body, new Uint8Array(body.length & 1)]);
}

async function decodeStill(file: Uint8Array): Promise<Picture> {
  const { init, default: decode } = await import('@jsquash/webp/decode.js');
  const wasmBinary = await readWasm('@jsquash/webp/codec/dec/webp_dec.wasm');
  try {
    // It starts afresh each time: that frees its heap, and survives an abort.
    void init({ wasmBinary });
    const { width, height, data } = (await decode(file.buffer as ArrayBuffer)) as Size & {
      data: Uint8ClampedArray;
    };
    return { width, height, rgba: bytesOf(data) };
  } catch (cause) {
    throw damaged('WebP', cause);
  }
}
