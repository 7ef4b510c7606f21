import { describe, expect, it } from 'vitest';
import { tagAt, viewOf } from '../bytes.ts';
import { expectSameBytes, refusalOf } from '../testing/expectations.ts';
import { seededBytes } from '../testing/seeded-bytes.ts';
import { readBcstm, writeBcstm } from './bcstm.ts';
import { readBcwav, writeBcwav } from './bcwav.ts';
import { decodeSound, openSound } from './decode.ts';
import type { EncodedSound, SoundEncoding } from './sound.ts';
import { encodedBytes } from './stored-sound.ts';
import { byFormula, worstError } from './testing/signals.ts';

const NULL = [0, 2 ** 32 - 1];
const BLOCK = 14336;

/** Noise. As ADPCM it never forgets its history, so that a wrong seek shows. */
function noise(encoding: SoundEncoding, length: number, count: number): EncodedSound {
  const channels = Array.from({ length: count }, (_, seed) => {
    const bytes = seededBytes(encodedBytes(encoding, length), seed);
    if (encoding !== 'adpcm') return { bytes };
    for (let at = 0; at < bytes.length; at += 8) bytes[at] &= 0x70;
    const coefficients = Int16Array.from({ length: 16 }, (_, i) => (i % 2 ? -2048 : 0));
    const start = { header: bytes[0], previous: 0, beforeThat: 0 };
    return {
      bytes,
      adpcm: { coefficients, start, loop: { header: 3, previous: -5, beforeThat: 6 } },
    };
  });
  return { encoding, sampleRate: 32728, length, loopStart: 14, channels };
}

const words = (file: Uint8Array, at: number, length: number) =>
  Array.from({ length }, (_, i) => viewOf(file).getUint32(at + 4 * i, true));

function patched(file: Uint8Array, at: number, ...values: number[]) {
  const copy = file.slice();
  values.forEach((value, i) => viewOf(copy).setUint32(at + 4 * i, value, true));
  return copy;
}

describe.each([
  ['.bcwav', writeBcwav, readBcwav],
  ['.bcstm', writeBcstm, readBcstm],
])('a %s', (_, write, read) => {
  it.each([
    ['pcm8', 8192, 1],
    ['pcm16', 4097, 6],
    ['adpcm', BLOCK + 3, 3],
  ] as const)('holds %s', (encoding, length, count) => {
    const sound = noise(encoding, length, count);
    const back = read(write(sound));
    const described = ({ channels, ...format }: EncodedSound) => [
      format,
      channels.map(({ adpcm }) => adpcm),
    ];
    expect(described(back)).toEqual(described(sound));
    back.channels.forEach(({ bytes }, index) =>
      expectSameBytes(bytes, sound.channels[index].bytes),
    );
  });

  it('may be empty', () => {
    const sound = { ...noise('pcm16', 0, 2), loopStart: undefined };
    expect(read(write(sound))).toEqual(sound);
  });

  it('is not written from channels of the wrong size', () => {
    expect(() => write({ ...noise('pcm8', 99, 1), length: 98 })).toThrow('not 98 samples of pcm8');
  });

  it('says what is wrong with it', () => {
    const file = write(noise('adpcm', 300, 2));
    const cause = (bytes: Uint8Array) => refusalOf(() => read(bytes))?.message;
    expect(cause(file.subarray(0, -40))).toBe('it ends 40 bytes early');
    expect(cause(file.subarray(0, 30))).toBe('it ends inside its header');
    expect(cause(patched(file, 0, 0))).toMatch(/^it is not a \.bc/);
    expect(cause(patched(file, 4, 0xfffe))).toMatch('big-endian');
    expect(cause(patched(file, 0x40, 0))).toBe('its INFO block is not where its header says');
  });

  it('is read or refused, however it is damaged', () => {
    let refused = 0;
    for (const encoding of ['pcm16', 'adpcm'] as const) {
      const file = write(noise(encoding, 100, 3));
      for (let seed = 0; seed < 500; seed++) {
        const [low, high, value, kind] = seededBytes(4, seed);
        const damaged = file.with((low + 256 * high) % 0x1a0, [0, 3, 255, value][kind % 4]);
        if (refusalOf(() => decodeSound(read(damaged)))) refused++;
      }
    }
    expect(refused).toBeGreaterThan(100);
  });
});

it('lays out a .bcwav', () => {
  const file = writeBcwav(noise('pcm16', 20, 2));
  expect(words(file, 4, 10)).toEqual([
    0x40feff, 0x2010000, 0x140, 2, 0x7000, 0x40, 0x60, 0x7001, 0xa0, 0xa0,
  ]);
  expect(words(file, 0x48, 10)).toEqual([0x101, 32728, 14, 20, 0, 2, 0x7100, 0x14, 0x7100, 0x28]);
  expect(words(file, 0x70, 10)).toEqual([0x1f00, 0x18, ...NULL, 0, 0x1f00, 0x58, ...NULL, 0]);
});

it('reads IMA-ADPCM as PCM16, and does not play it', () => {
  const file = patched(writeBcwav(noise('adpcm', 28, 1)), 0x48, 3, 8000, 0, 4);
  const [data] = words(file, 0x24, 1);
  const ima = patched(patched(file, 0x7c, 100), data + 0x20, 0x0f77);
  const sound = readBcwav(ima);
  expect(sound).toMatchObject({ encoding: 'pcm16', wasIma: true });
  expect([...new Int16Array(sound.channels[0].bytes.buffer)]).toEqual([111, 141, 78, 87]);
  expect(refusalOf(() => openSound(ima))?.code).toBe('unsupported');
});

describe('an ADPCM stream', () => {
  const sound = noise('adpcm', 3 * BLOCK + 15, 2);
  const file = writeBcstm(sound);
  const [seek, , , data] = words(file, 0x24, 4);
  const decoded = sound.channels.map((channel) => byFormula(channel, sound.length));

  function errorAt(reader: ReturnType<typeof openSound>, channel: number, from: number) {
    const part = new Float32Array(Math.min(100, sound.length - from));
    reader.read(channel, from, part);
    return worstError(
      part.map((x) => x * 32768),
      decoded[channel].slice(from, from + 100),
    );
  }

  it('is laid out in blocks, with a seek table of decoded samples', () => {
    expect(words(file, 0x60, 14)).toEqual([
      0x20102,
      32728,
      14,
      sound.length,
      4,
      0x2000,
      BLOCK,
      10,
      15,
      0x20,
      4,
      BLOCK,
      0x1f00,
      0x18,
    ]);
    expect([tagAt(file, seek), tagAt(file, data)]).toEqual(['SEEK', 'DATA']);
    const entries = [0, 1, 2, 3].flatMap((block) =>
      decoded.flatMap((y) => [y[block * BLOCK - 1] ?? 0, y[block * BLOCK - 2] ?? 0]),
    );
    expect([...new Int16Array(file.buffer, seek + 8, 16)]).toEqual(entries);
    expect(file.slice(-0x20, -0x16)).toEqual(sound.channels[1].bytes.slice(-10));
  });

  it.each([
    ['its own seek table', file],
    ['a wrong seek table', patched(file, seek + 16, 1, 2, 3, 4, 5, 6)],
    ['no seek table', patched(file, 0x20, 0)],
  ])('seeks exactly with %s', (_, bytes) => {
    const reader = openSound(bytes);
    for (const from of [2 * BLOCK + 5, 2 * BLOCK + 105, 3 * BLOCK, 7, BLOCK - 51, 0, BLOCK]) {
      expect([errorAt(reader, 1, from), errorAt(reader, 0, from)]).toEqual([0, 0]);
    }
    expect(() => reader.read(0, sound.length, new Float32Array(1))).toThrow(RangeError);
  });

  it('does not decode the early blocks to reach a late one', () => {
    expect(errorAt(openSound(file.slice().fill(0, data + 0x20, data + 0x4020)), 0, 3 * BLOCK)).toBe(
      0,
    );
  });

  it('may be of a later version, with no tracks and its stream info elsewhere', () => {
    const small = noise('adpcm', 50, 1);
    const old = writeBcstm(small);
    const [, infoBytes, , , , , dataAt, dataBytes] = words(old, 0x18, 8);
    const info = new Uint8Array(infoBytes + 0x60);
    info.set(old.subarray(0x40, 0x40 + infoBytes));
    info.copyWithin(infoBytes, 0x20, 0x58).fill(0xee, 0x20, 0x58);
    const moved = patched(info, 4, info.length, 0x4100, infoBytes - 8, ...NULL);
    const later = patched(
      Uint8Array.of(...old, ...moved),
      8,
      0x2030100,
      old.length + info.length,
      2,
      0x4002,
      dataAt,
      dataBytes,
      0x4000,
      old.length,
      info.length,
    );
    expect(readBcstm(later)).toEqual(small);
  });
});
