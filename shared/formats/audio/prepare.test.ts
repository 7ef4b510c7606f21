import { describe, expect, it } from 'vitest';
import { prepareSamples } from './prepare.ts';
import { snr, tones, worstError } from './testing/signals.ts';

const middle = (channel: Float32Array) => channel.subarray(300, -300);
const resampled = (channel: Float32Array, from: number, sampleRate: number) =>
  prepareSamples({ sampleRate: from, channels: [channel] }, { sampleRate }).channels[0];

describe('resampling', () => {
  it.each([
    [48000, 32728],
    [44100, 8000],
    [22050, 32728],
  ])('from %i to %i keeps the pass band, and adds nothing', (from, to) => {
    for (const share of [0.01, 0.5, 0.85]) {
      const hertz = [(share * Math.min(from, to)) / 2];
      const result = resampled(tones(hertz, from / 10, 0.5, from), from, to);
      expect(result).toHaveLength(Math.round(to / 10));
      expect(snr(middle(tones(hertz, result.length, 0.5, to)), middle(result))).toBeGreaterThan(85);
    }
  });

  it.each([16001, 17000, 23000])('lets no alias of %i Hz through', (hertz) => {
    const result = middle(resampled(tones([hertz], 3000, 1, 48000), 48000, 32000));
    expect(20 * Math.log10(Math.max(...result.map(Math.abs)))).toBeLessThan(-85);
  });

  it('turns a loud sound down instead of clipping it', () => {
    const square = Float32Array.from({ length: 900 }, (_, i) => (i % 100 < 50 ? 1 : -1));
    expect(Math.max(...resampled(square, 44100, 32000).map(Math.abs))).toBe(1);
  });

  it.each([
    [0, 4410, 44],
    [1234, 2001, 7],
    [10, 37, 1],
    [0, 3, 0],
  ])('keeps a loop from %i of %i samples seamless and in tune', (start, period, cycles) => {
    const wave = (at: number) => 0.5 * Math.cos((2 * Math.PI * cycles * at) / period);
    const channel = Float32Array.from({ length: start + period }, (_, i) => wave(i - start));
    const source = { sampleRate: 44100, channels: [channel], loop: { start, end: start + period } };
    const { channels, loop } = prepareSamples(source, { sampleRate: 32728 });
    const body = channels[0].subarray(loop!.start);
    expect(loop).toEqual({ start: Math.round((start * 32728) / 44100), end: channels[0].length });

    const exact = (period * 32728) / 44100;
    const turns = Math.round(body.length / exact);
    expect(Math.abs(1200 * Math.log2(body.length / turns / exact))).toBeLessThan(1);
    expect(turns === 1).toBe(period > 1000);
    const ideal = body.map((_, i) => wave((i * turns * period) / body.length));
    expect(worstError(ideal, body)).toBeLessThan(1e-4);
  });
});

describe('mixing', () => {
  const mix = (levels: number[], channels: number) =>
    prepareSamples(
      { sampleRate: 1, channels: levels.map((x) => Float32Array.of(x)) },
      { channels },
    ).channels.map(([x]) => x);

  it('averages stereo, and doubles mono', () => {
    expect(mix([1, 0.5], 1)).toEqual([0.75]);
    expect(mix([0.5], 2)).toEqual([0.5, 0.5]);
  });

  it('takes the centre and surrounds of 5.1 at -3 dB, and leaves out the bass', () => {
    const alone = (index: number) =>
      mix([0, 0, 0, 0, 0, 0].with(index, 1), 2)
        .map((x) => x.toFixed(3))
        .join(' ');
    expect([0, 1, 2, 3, 4, 5].map(alone)).toEqual([
      '0.414 0.000',
      '0.000 0.414',
      '0.293 0.293',
      '0.000 0.000',
      '0.293 0.000',
      '0.000 0.293',
    ]);
  });

  it.each([3, 4, 5, 6, 7, 8, 11])('does not clip %i channels at full scale', (count) => {
    const full = Array(count).fill(1);
    expect([...mix(full, 1), ...mix(full, 2)]).toEqual([1, 1, 1]);
  });
});

it("keeps, replaces or removes the source's loop, and refuses bad options", () => {
  const source = { sampleRate: 8000, channels: [new Float32Array(9)], loop: { start: 1, end: 5 } };
  expect(prepareSamples(source).channels[0]).toHaveLength(5);
  expect(prepareSamples(source, { loop: { start: 2, end: 7 } }).loop).toEqual({ start: 2, end: 7 });
  expect(prepareSamples(source, { loop: null })).toEqual({ ...source, loop: undefined });
  for (const options of [{ sampleRate: 0 }, { channels: 3 }, { loop: { start: 4, end: 4 } }]) {
    expect(() => prepareSamples(source, options)).toThrow(RangeError);
  }
});
