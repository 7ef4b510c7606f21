import { describe, expect, it } from 'vitest';
import { peaksOf } from '#shared/formats/audio/peaks.ts';
import { risingZeroNear } from '#shared/formats/audio/zero-crossing.ts';
import { wavePath } from './outline.ts';
import { formatTime, zoomed } from './span.ts';

describe('the waveform', () => {
  it('shows a click of one sample in its own column, from peaks', () => {
    const samples = new Float32Array(100_001);
    samples[62_500] = 0.5;
    samples[100_000] = -1;
    const { span, channels } = peaksOf([samples]);
    const path = wavePath({ values: channels[0], span }, 0, samples.length, 4);
    expect(path.match(/[\d.]+ -?(0\.5|1\.0)00/g)).toEqual(['2.5 -0.500', '3.5 1.000']);
  });

  it('snaps to where a tone rises through zero, and not where it falls', () => {
    const tone = Float32Array.from({ length: 400 }, (_, at) =>
      Math.sin((at + 0.5) * Math.PI * 0.02),
    );
    expect(risingZeroNear([tone], 149, 60)).toBe(100);
    expect(risingZeroNear([tone], 101, 100, [1])).toBe(200);
    expect(risingZeroNear([tone], 150, 10)).toBeUndefined();
  });

  it('zooms about a time, and stays within the sound', () => {
    expect(zoomed({ from: 0, to: 8 }, 2, 6, 8)).toEqual({ from: 3, to: 7 });
    expect(zoomed({ from: 3, to: 7 }, 0.25, 6, 8)).toEqual({ from: 0, to: 8 });
  });

  it('carries a rounded time into the minutes', () => {
    expect(formatTime(119.9996)).toBe('2:00.000');
  });
});
