import { describe, expect, it } from 'vitest';
import { convertSound, type SoundConversion } from './convert.ts';
import { decodeSoundFile } from './decode.ts';
import { readDeviceSound } from './device.ts';
import { peakOf } from './gain.ts';
import { cat, chunk, fmt, riff, smpl, tone, u16, wav } from './testing/files.ts';

const AS_IT_IS = { sampleRate: 'file', channels: 'file', loop: 'file', gain: 0 } as const;
const convert = (bytes: Uint8Array, options: Partial<SoundConversion> = {}) =>
  convertSound(bytes, { container: 'bcwav', ...AS_IT_IS, ...options }, () => {});
const heard = async (bytes: Uint8Array, options?: Partial<SoundConversion>) =>
  decodeSoundFile((await convert(bytes, options)).bytes, () => {});

const looped = wav(tone(300), smpl(30, 199));

describe('converting a sound', () => {
  it('keeps every sample that plays, and says what it drops', async () => {
    const { bytes, warnings } = await convert(looped, { container: 'bcstm' });
    const { channels, loop, sampleRate } = await heard(bytes, { container: 'wav' });
    expect(Array.from(channels[0]!, (sample) => sample * 32768)).toEqual(tone(200));
    expect([loop, sampleRate]).toEqual([{ start: 30, end: 200 }, 8000]);
    expect(warnings).toEqual(['the 0.0125 s after its loop would never play, and was left out']);
  });

  it("keeps a WAV's depth, and what follows its loop", async () => {
    const deep = riff(fmt({ bits: 24 }), chunk('data', cat([1, 2, 3, 4, 5, 200, 7, 8, 9])));
    expect(cat((await convert(deep, { container: 'wav' })).bytes)).toEqual(deep);
    expect((await heard(looped, { container: 'wav' })).channels[0]).toHaveLength(300);
  });

  it('copies ADPCM between containers, with or without its loop', async () => {
    const { bytes } = await convert(looped, { encoding: 'adpcm' });
    const wave = readDeviceSound(bytes);
    const stream = (await convert(bytes, { container: 'bcstm' })).bytes;
    expect(readDeviceSound(stream)).toEqual(wave);
    const once = await convert(stream, { loop: 'off' });
    expect(readDeviceSound(once.bytes)).toEqual({ ...wave, loopStart: undefined });
  });

  it("counts a custom loop in the source's samples", async () => {
    const loop = { start: 100, end: Infinity };
    expect((await heard(looped, { loop, sampleRate: 4000 })).loop).toEqual({ start: 50, end: 150 });
    await expect(convert(looped, { loop: { start: 0, end: 301 } })).rejects.toThrow(
      'the loop does not fit in its 300 samples',
    );
  });

  it('mixes down by the channel mask', async () => {
    const third = (mask: number) =>
      riff(fmt({ channels: 3, mask }), chunk('data', u16(0, 0, 9000)));
    const [centre, bass] = [0b111, 0b1011].map((mask) => heard(third(mask), { channels: 'auto' }));
    expect(peakOf((await centre!).channels)).toBeGreaterThan(0.1);
    expect((await bass!).channels).toEqual([Float32Array.of(0), Float32Array.of(0)]);
  });

  it('applies gain, warns of clipping, and normalises', async () => {
    const quarter = wav([8192, -4096]);
    expect(peakOf((await heard(quarter, { gain: -6.0206 })).channels)).toBe(0.125);
    expect((await convert(quarter, { gain: 18 })).warnings[0]).toMatch('6.0 dB over full scale');
    expect(peakOf((await heard(quarter, { gain: 'normalise' })).channels)).toBeCloseTo(0.99, 4);
    expect(peakOf((await heard(wav([0]), { gain: 'normalise' })).channels)).toBe(0);
  });
});
