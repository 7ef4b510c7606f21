import { describe, expect, it } from 'vitest';
import { crc32 } from '../package/crc32.ts';
import { seededBytes } from '../testing/seeded-bytes.ts';
import { writeBcwav } from './bcwav.ts';
import { decodeSound } from './decode.ts';
import { encodeSound } from './encode.ts';
import { prepareSamples } from './prepare.ts';
import type { Loop, SoundEncoding } from './sound.ts';
import { byFormula, RATE, snr, tones, worstError } from './testing/signals.ts';

const encode = (channel: Float32Array, encoding: SoundEncoding = 'adpcm', loop?: Loop) =>
  encodeSound({ sampleRate: RATE, channels: [channel], loop }, encoding);

describe('PCM', () => {
  const samples = Float32Array.of(0, 0.5, -1, 1, -7, NaN, 0.006);

  it('is signed, rounded and clamped', () => {
    expect([...encode(samples, 'pcm8').channels[0].bytes]).toEqual([0, 64, 128, 127, 128, 0, 1]);
    const { buffer } = encode(samples, 'pcm16').channels[0].bytes;
    expect([...new Int16Array(buffer)]).toEqual([0, 16384, -32768, 32767, -32768, 0, 197]);
  });

  it('keeps a loop where it is, and drops what follows', () => {
    expect(encode(samples, 'pcm16', { start: 1, end: 4 })).toMatchObject({
      loopStart: 1,
      length: 4,
    });
  });
});

it.each(['pcm8', 'pcm16', 'adpcm'] as const)('keeps silence silent as %s', (encoding) => {
  const silence = new Float32Array(100);
  expect(decodeSound(encode(silence, encoding)).channels).toEqual([silence]);
});

describe('ADPCM', () => {
  it.each([
    ['a low tone', [30], 0.9, 70],
    ['a high tone', [15000], 0.9, 45],
    ['a tone at full scale', [1000], 1, 55],
    ['a quiet tone', [440], 0.01, 48],
    ['a chord', [440, 554, 659], 0.9, 45],
    ['tones four octaves apart', [220, 880, 3520], 0.9, 35],
    ['twelve harmonics', Array.from({ length: 12 }, (_, k) => 110 * (k + 1)), 1, 45],
    ['tones all over the band, which two taps cannot predict', [300, 4700, 11000, 15000], 1, 21],
  ])('keeps %s', (_, hertz, peak, decibels) => {
    const source = tones(hertz, 3001, peak);
    const sound = encode(source);
    const [decoded] = decodeSound(sound).channels;
    expect(snr(source, decoded)).toBeGreaterThan(decibels);
    const byTheFormat = byFormula(sound.channels[0], source.length).map((y) => y / 32768);
    expect(worstError(decoded, byTheFormat)).toBe(0);
  });

  it.each([
    [0, 0],
    [1, 2],
    [13, 8],
    [14, 8],
    [17, 11],
  ])('stores %i samples in %i bytes', (length, bytes) => {
    expect(encode(tones([440], length)).channels[0].bytes).toHaveLength(bytes);
  });

  it('gives the same bytes on every machine, resampling included', () => {
    const channel = Float32Array.from(seededBytes(2000, 1), (byte) => byte / 128 - 1);
    const source = { sampleRate: 22050, channels: [channel], loop: { start: 99, end: 1900 } };
    const sound = encodeSound(prepareSamples(source, { sampleRate: 32728 }), 'adpcm');
    expect(crc32(writeBcwav(sound))).toMatchInlineSnapshot(`261209909`);
  });

  it.each([
    [0, 1000, [1]],
    [0, 1001, [13]],
    [0, 75, [1]],
    [500, 75, [1, 2, 3]],
    [13, 1003, [13, 29, 97]],
    [1400, 999, [40, 50, 60]],
  ])('loops from %i for %i samples with no click', (start, period, harmonics) => {
    const hertz = harmonics.map((harmonic) => (harmonic * RATE) / period);
    const sound = encode(tones(hertz, start + period), 'adpcm', { start, end: start + period });
    const {
      length,
      loopStart: from = NaN,
      channels: [channel],
    } = sound;
    expect([from % 14, length - from]).toEqual([0, period]);

    const first = byFormula(channel, length);
    expect(channel.adpcm).toMatchObject({
      start: { header: channel.bytes[0], previous: 0, beforeThat: 0 },
      loop: {
        header: channel.bytes[(from / 14) * 8],
        previous: first[from - 1],
        beforeThat: first[from - 2],
      },
    });

    // With the stored context, every turn is the first. With the running history, none is worse.
    const ideal = tones(hertz, length)
      .subarray(from)
      .map((x) => x * 32768);
    const noise = worstError(ideal.subarray(14, -28), first.slice(from + 14));
    expect(noise).toBeLessThan(600);
    for (let turn = 0, heard = first.slice(from); turn < 20; turn++) {
      expect(worstError(ideal, heard)).toBeLessThan(3 * noise + 4);
      heard = byFormula(channel, length, { from, history: heard.slice(-2) });
    }
  });

  it('leaves a loop where it is when that is a frame, reached alike from both sides', () => {
    const sound = encode(tones([320], 440), 'adpcm', { start: 140, end: 440 });
    expect(sound).toMatchObject({ loopStart: 140, length: 440 });
  });

  it.each([1, 2, 15])('keeps the length of a loop of %i', (period) => {
    const sound = encode(tones([320], 200), 'adpcm', { start: 100, end: 100 + period });
    expect(sound.length - sound.loopStart!).toBe(period);
  });
});

it('refuses a loop outside the sound, and uneven channels', () => {
  expect(() => encode(tones([440], 9), 'adpcm', { start: 2, end: 10 })).toThrow('2 to 10');
  const channels = [new Float32Array(2), new Float32Array(3)];
  expect(() => encodeSound({ sampleRate: RATE, channels }, 'pcm8')).toThrow('equal length');
});
