import { expect } from '@playwright/test';
import type { WebAudioOutput } from '../shared/runtime/index.ts';
import { sine, tone } from '../shared/runtime/testing/tones.ts';
import { expectSignal, largestStep, RATE, rms, test } from './runtime/sound.ts';

const { SQRT1_2, PI, cos, sin, tan, hypot, min } = Math;
const DECLICK = 0.005;
const GLIDE = 1 / 60;
const silence = () => 0;
/** A steady 0.5, so that the output is the gain itself. */
const level = tone('level', { signals: [() => 0.5], seconds: 0.05, loopFrom: 0 });

for (const kind of ['wave', 'stream'] as const) {
  test(`a ${kind} keeps its pitch and place through loops, bends, a seek and a pause`, async ({
    render,
  }) => {
    // It swells until its loop, so that going back to the wrong cycle would show.
    const swell = (hertz: number) => (at: number) => min(1, at / 0.2) * sine(hertz)(at);
    const signals = [swell(200), swell(150)];
    const music = tone('music', { kind, signals, sampleRate: 44100, seconds: 0.5, loopFrom: 0.2 });

    const { channels, connected } = await render([music], { frames: 180 }, (rig) => {
      const { archive, handle, frame } = rig;
      if (frame === 0) archive.start('music', handle);
      if (frame === 48) handle.setPitch(2.37);
      if (frame >= 72 && frame <= 96) handle.setPitch(frame / 128);
      if (frame === 108) handle.seek(0.1234);
      if (frame === 120) handle.pause();
      if (frame === 132) handle.resume();
      if (frame === 168) handle.stop();
    });

    const pitchIn = (frame: number) =>
      frame < 48 ? 1 : frame < 72 ? 2.37 : min(96, frame - (frame % 4)) / 128;
    const starts = [0];
    for (let frame = 0; frame < 108; frame++) starts.push(starts[frame]! + pitchIn(frame) / 60);
    const bent = (time: number) => {
      const frame = Math.floor(time * 60);
      return starts[frame]! + (time - frame / 60) * pitchIn(frame);
    };
    channels.forEach((heard, side) => {
      const signal = signals[side]!;
      expectSignal(heard, [0, 1.8], (time) => signal(bent(time)), 5e-4);
      expectSignal(heard, [1.8 + DECLICK, 2], (time) => signal(0.1234 + 0.75 * (time - 1.8)), 5e-4);
      expectSignal(heard, [2 + DECLICK, 2.2], silence);
      expectSignal(heard, [2.2 + DECLICK, 2.8], (time) => signal(0.1234 + 0.75 * (time - 2)), 5e-4);
      expectSignal(heard, [2.8 + DECLICK, 3], silence);
      const steepest = (0.5 * 2 * PI * 200 * 2.37) / RATE;
      expect(largestStep(heard)).toBeLessThan(1.02 * steepest);
    });
    expect(connected, 'the front bus and the master').toBe(2);
  });
}

test('the joins of a stream do not show under a vibrato, even near the top of its range', async ({
  render,
}) => {
  const sketch = { signals: [sine(4000)], sampleRate: 36000, seconds: 0.7, loopFrom: 0.31 };
  const sounds = [tone('wave', sketch), tone('stream', { ...sketch, kind: 'stream' })];
  const { channels } = await render(sounds, { frames: 180 }, ({ archive, frame }) => {
    if (frame === 0) [-1, 1].forEach((pan, sound) => archive.start(sound, undefined, { pan }));
    const pitch = 1 + Math.round(300 * Math.sin(frame)) / 1024;
    for (const voice of archive.voices.slots) voice?.set({ pitch });
  });
  const [wave, stream] = channels as [Float32Array, Float32Array];
  expect(rms(wave, [0, 3])).toBeGreaterThan(0.3);
  expectSignal(stream, [0, 3], (time) => wave[Math.round(time * RATE)]!);
});

test('a stream feeds itself with no update, in bounded memory, and ends on time', async ({
  render,
}) => {
  const sketch = { kind: 'stream', encoding: 'adpcm', sampleRate: 32728, seconds: 6 } as const;
  const options = { frames: 240, every: 20, updates: false };
  const heard = await render([tone('long', sketch)], options, ({ archive, frame }) => {
    if (frame === 0) archive.start('long', undefined, { pitch: 1.6, pan: -1 });
  });
  expectSignal(heard.channels[0]!, [0.01, 3.749], sine(320), 3e-3);
  expectSignal(heard.channels[0]!, [3.751, 4], silence);
  expect(heard.mostSources, 'of 12 chunks').toBeLessThanOrEqual(7);
});

test('after a stall, a stream joins in where it should be', async ({ render }) => {
  const sketch = { kind: 'stream', sampleRate: 44100, seconds: 0.1, loopFrom: 0 } as const;
  const heard = await render([tone('a', sketch)], { frames: 200, every: 188 }, (rig) => {
    if (rig.frame > 0) return;
    rig.archive.start('a', undefined, { pan: -1, pitch: 1.01 });
    // An audio thread that runs ahead of the page, with no `ended` event getting through.
    const { context } = rig.archive.voices.output as WebAudioOutput;
    queueMicrotask(() => {
      const deadline = performance.now() + 5000;
      while (context.currentTime < 3 && performance.now() < deadline);
    });
  });
  expectSignal(heard.channels[0]!, [2.5, 3], silence);
  expectSignal(heard.channels[0]!, [3.15, 3.3], sine(202));
});

test('volume, pan and fades follow their lines, and never jump', async ({ render }) => {
  const { channels } = await render([{ ...level, volume: 0.5 }], { frames: 120 }, (rig) => {
    const { archive, handle, frame } = rig;
    if (frame === 0) {
      archive.start('level', handle, { fadeIn: 12 });
      handle.setVolume(2);
    }
    if (frame === 16) handle.setPan(0.5);
    if (frame === 24) handle.setPan(-1);
    if (frame === 32) handle.set({ volume: NaN, pan: NaN, pitch: NaN, lowPass: NaN });
    if (frame === 36) handle.pause(12);
    if (frame === 60) handle.resume(24);
    if (frame === 72) handle.pause(6);
    if (frame === 80) handle.resume();
    if (frame === 84) handle.setVolume(1);
    if (frame === 96) handle.stop(18);
  });
  const [left, right] = channels as [Float32Array, Float32Array];
  for (const side of channels) expectSignal(side, [0, 0.2], (time) => 2.5 * SQRT1_2 * time);
  expectSignal(left, [0.3, 0.4], () => 0.5 * cos((3 * PI) / 8));
  expectSignal(right, [0.3, 0.4], () => 0.5 * sin((3 * PI) / 8));
  expectSignal(right, [0.4 + GLIDE, 2], silence);

  const lines = [
    [0.4 + GLIDE, 0.5],
    [0.6, 0.5],
    [0.8, 0],
    [1, 0],
    [1.2, 0.25],
    [1.3, 0],
    [80 / 60, 0],
  ];
  lines.push(
    [80 / 60 + DECLICK, 0.5],
    [1.4, 0.5],
    [1.4 + GLIDE, 0.25],
    [1.6, 0.25],
    [1.9, 0],
    [2, 0],
  );
  for (let i = 1; i < lines.length; i++) {
    const [[from, a], [to, b]] = [lines[i - 1], lines[i]] as [[number, number], [number, number]];
    expectSignal(left, [from, to], (time) => a + ((b - a) * (time - from)) / (to - from));
  }
  expect(largestStep(left)).toBeLessThan((1.01 * 0.5) / (DECLICK * RATE));
});

test('filters have their textbook gains, and change without a click', async ({ render }) => {
  const sound = tone('a', { signals: [sine(1000)], sampleRate: RATE, seconds: 0.01, loopFrom: 0 });
  const { channels, connected } = await render([sound], { frames: 88 }, (rig) => {
    const { archive, handle, frame } = rig;
    if (frame === 0) archive.start('a', handle, { pan: -1, lowPass: 1000 });
    if (frame === 12) handle.setLowPass(250);
    if (frame === 24)
      handle.set({ lowPass: Infinity, biquad: { type: 'highpass', frequency: 2000 } });
    if (frame === 36) handle.setBiquad({ type: 'peaking', frequency: 1000, gain: -12 });
    if (frame === 48) handle.setBiquad({ type: 'lowpass', frequency: 1000, q: 0.5 });
    if (frame === 60) handle.setBiquad(null);
    if (frame === 72) handle.setBiquad({ type: 'notch', frequency: 1000 });
    if (frame === 84) handle.stop();
  });
  const warped = (cutoff: number) => tan((PI * 1000) / RATE) / tan((PI * cutoff) / RATE);
  const butterworth = (ratio: number) => 1 / hypot(1, ratio ** 2);
  const gains = [SQRT1_2, butterworth(warped(250)), butterworth(1 / warped(2000))];
  [...gains, 10 ** (-12 / 20), 0.5, 1, 0].forEach((gain, i) =>
    expect(rms(channels[0]!, [0.2 * i + 0.1, 0.2 * i + 0.2]) / (0.5 * SQRT1_2)).toBeCloseTo(
      gain,
      3,
    ),
  );
  expect(largestStep(channels[0]!)).toBeLessThan((1.02 * 0.5 * 2 * PI * 1000) / RATE);
  expect(connected, 'the two buses, and a voice with only its last filter').toBe(2 + 10);
});

test('surround pan reaches the rear speakers, and in stereo is quieter', async ({ render }) => {
  const gains = async (channels: number) => {
    const heard = await render([level], { frames: 4, channels }, ({ archive }) => {
      archive.start('level', undefined, { pan: 1, surroundPan: 2 / 3 });
    });
    return heard.channels.map((channel) => 2 * channel.at(-1)!);
  };
  const near = (...wanted: number[]) => wanted.map((gain) => expect.closeTo(gain, 3));
  expect(await gains(6)).toEqual(near(0, 0.5, 0, 0, 0, sin(PI / 3)));
  expect(await gains(4)).toEqual(near(0, 0.5, 0, sin(PI / 3)));
  expect(await gains(2)).toEqual(near(0, 1 / 3 + (2 / 3) * SQRT1_2));
});

test('the sends reach the delay and the reverb', async ({ render }) => {
  const blip = (at: number) => (at >= 0 && at < 0.02 ? sine(200)(at) : 0);
  const sounds = [tone('blip', { signals: [blip], sampleRate: RATE, seconds: 0.02 })];
  const delay = { frames: 24, delaySeconds: 0.1, delayFeedback: 0.5 };
  const echoes = await render(sounds, delay, ({ archive, handle, frame }) => {
    if (frame > 0) return;
    archive.start('blip', handle, { pan: -1 });
    handle.setMainSend(0.25);
    handle.setEffectSend('delay', 0.8);
  });
  expectSignal(echoes.channels[0]!, [0, 0.4], (time) =>
    [0.25, 0.8, 0.4, 0.2].reduce((sum, gain, i) => sum + gain * blip(time - 0.1 * i), 0),
  );

  const click = tone('click', {
    signals: [(at) => (at ? 0 : 0.5)],
    sampleRate: RATE,
    seconds: 0.01,
  });
  const room = await render([click], { frames: 40, reverbSeconds: 0.6 }, ({ archive, frame }) => {
    if (frame === 0) archive.start('click', undefined, { pan: -1, mainSend: 0, reverbSend: 0.5 });
  });
  const tail = room.channels[0]!;
  expectSignal(tail, [0, 0.014], silence, 1e-6);
  expect(rms(tail, [0, 2 / 3]) * Math.sqrt(tail.length), 'its energy').toBeCloseTo(0.25, 3);
  const fall = 20 * Math.log10(rms(tail, [0.05, 0.2]) / rms(tail, [0.35, 0.5]));
  expect(Math.abs(fall - 30), 'decibels lost in half its time').toBeLessThan(1.5);
});

test('drops are heard: for a voice, for the budget, and never of a no-drop sound', async ({
  render,
}) => {
  const steady = (name: string, height: number, priority: number, noDrop = false) =>
    tone(name, { signals: [() => height], seconds: 0.05, loopFrom: 0, priority, noDrop });
  const sounds = [
    steady('kept', 1 / 4, 0, true),
    steady('low', 1 / 8, 10),
    steady('crowd', 1 / 128, 20),
    steady('high', 1 / 16, 30),
  ];
  const { channels } = await render(sounds, { frames: 32 }, ({ archive, frame }) => {
    const start = (name: string) => archive.start(name, undefined, { pan: -1 });
    if (frame === 0) ['kept', 'low', ...Array<string>(22).fill('crowd')].forEach(start);
    if (frame === 8) ['high', 'low'].forEach(start);
    if (frame === 16) archive.voices.budget = 4;
    if (frame === 24) archive.voices.budget = 0;
  });
  [1 / 8 + 22 / 128, 1 / 16 + 22 / 128, 1 / 16 + 2 / 128, 0].forEach((others, i) =>
    expectSignal(channels[0]!, [(8 * i) / 60 + DECLICK, (8 * i + 8) / 60], () => 1 / 4 + others),
  );
});
