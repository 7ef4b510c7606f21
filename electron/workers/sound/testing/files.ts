import { crcOf } from '../crc.ts';

export const u16 = (...values: number[]) => Buffer.from(Uint16Array.from(values).buffer);
export const u32 = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
export const cat = (...parts: (Uint8Array | string | number[])[]) =>
  Buffer.concat(
    parts.map((part) =>
      typeof part === 'string' ? Buffer.from(part, 'latin1') : Buffer.from(part),
    ),
  );

export const chunk = (id: string, body: Uint8Array, size = body.length) =>
  cat(id, u32(size), body, body.length % 2 ? [0] : []);

export const riff = (...chunks: Uint8Array[]) => chunk('RIFF', cat('WAVE', ...chunks));

export function fmt({ tag = 1, channels = 1, rate = 8000, bits = 16, mask = 0 } = {}) {
  const block = channels * Math.ceil(bits / 8);
  const extension = mask ? [u16(22, bits), u32(mask, tag, 0, 0, 0)] : [];
  const head = [u16(mask ? 0xfffe : tag, channels), u32(rate, rate * block), u16(block, bits)];
  return chunk('fmt ', cat(...head, ...extension));
}

export const smpl = (first: number, last: number, type = 0) =>
  chunk('smpl', u32(0, 0, 0, 60, 0, 0, 0, 1, 0, 0, type, first, last, 0, 0));

export const tone = (length: number) =>
  Array.from({ length }, (_, at) => Math.round(12_000 * Math.sin(at / 5)));

/** 16-bit mono at 8 kHz. */
export const wav = (samples: number[], ...more: Uint8Array[]) =>
  riff(fmt(), chunk('data', u16(...samples)), ...more);

export const comments = (...texts: string[]) =>
  cat(u32(0, texts.length), ...texts.map((text) => cat(u32(text.length), text)));

export const FLAC_BLOCK = 16;

function packed(samples: number[], bits: number) {
  const digits = (sample: number) => BigInt.asUintN(bits, BigInt(sample)).toString(16);
  return Buffer.from(samples.map((each) => digits(each).padStart(bits / 4, '0')).join(''), 'hex');
}

/** Mono at 8 kHz, in verbatim blocks of `FLAC_BLOCK`. Only its header states its rate and depth. */
export function flac(blocks: number[][], texts: string[] = [], bits = 16) {
  const shape = u32((8000 << 12) | ((bits - 1) << 4), blocks.length * FLAC_BLOCK).swap32();
  const info = cat([0, FLAC_BLOCK, 0, FLAC_BLOCK], Buffer.alloc(6), shape, Buffer.alloc(16));
  const frames = blocks.map((samples, number) => {
    const head = cat([0xff, 0xf8, 0x60, 0, number, FLAC_BLOCK - 1]);
    const body = cat(head, [crcOf(8, 7)(head), 2], packed(samples, bits));
    return cat(body, u16(crcOf(16, 0x8005)(body)).swap16());
  });
  const tags = comments(...texts);
  return cat('fLaC', [0, 0, 0, 34], info, [0x84, 0, 0, tags.length], tags, ...frames);
}

/** Silence at 48 kHz, 1152 samples a frame. `first` is the body of a frame to put before it. */
export function mp3(frames: number, first?: Uint8Array) {
  const frame = (body: Uint8Array = cat()) =>
    cat([0xff, 0xfb, 0x54, 0xc0], Buffer.alloc(17), body, Buffer.alloc(171 - body.length));
  return cat(first ? frame(first) : [], ...Array.from({ length: frames }, () => frame()));
}

export const id3 = (body: string) => cat('ID3', [3, 0, 0, 0, 0, 0, body.length], body);
