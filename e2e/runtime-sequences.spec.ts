import { expect, type JSHandle } from '@playwright/test';
import { writeBcwav } from '../shared/formats/audio/bcwav.ts';
import { encodeSound } from '../shared/formats/audio/encode.ts';
import { ANY_PROGRAM, DEFAULT_ENVELOPE } from '../shared/formats/audio/midi/bank.ts';
import {
  control,
  marker,
  midiFile,
  note,
  tempo,
  type TimedEvent,
} from '../shared/formats/audio/midi/testing/files.ts';
import type { Bench } from './runtime/bench.ts';
import { test } from './runtime/fixtures.ts';

const RATE = 32_000;

/** A looped cosine at the A of key 69. It begins at its peak, so its first sample can be found. */
const TONE = writeBcwav(
  encodeSound(
    {
      sampleRate: 8800,
      channels: [Float32Array.from({ length: 200 }, (_, at) => Math.cos((Math.PI * at) / 10) / 2)],
      loop: { start: 0, end: 200 },
    },
    'pcm16',
  ),
);
const REGION = { program: ANY_PROGRAM, lowKey: 0, highKey: 127, wave: 1, rootKey: 69, volume: 1 };
const TONE_BANK = [{ ...REGION, ...DEFAULT_ENVELOPE, release: 0.005 }];

/** An update's number, a method of the handle, and its arguments. Updates are 16 ms apart. */
type Call = [update: number, method: string, ...values: (number | boolean)[]];

interface Take {
  readonly seconds: number;
  readonly bank?: typeof TONE_BANK;
  readonly calls?: Call[];
}

async function render(bench: JSHandle<Bench>, tracks: TimedEvent[][], take: Take) {
  const sides = await bench.evaluate(
    async ({ runtime }, { midi, tone, rate, seconds, bank, calls = [] }) => {
      const context = new OfflineAudioContext(2, seconds * rate, rate);
      const common = { volume: 1, priority: 64, noDrop: false, player: -1, playerPriority: 64 };
      const sounds = [
        { ...common, name: 'song', kind: 'sequence', bytes: Uint8Array.from(midi), bank },
        { ...common, name: 'tone', kind: 'wave', bytes: Uint8Array.from(tone) },
      ] as const;
      const voices = new runtime.Voices(new runtime.WebAudioOutput(context));
      const handle = new runtime.SequenceHandle();
      const call = (update: number) => {
        for (const [at, method, ...values] of calls) {
          if (at === update) Reflect.apply(Reflect.get(handle, method), handle, values);
        }
      };
      new runtime.ArchivePlayer({ sounds, players: [] }, voices).prepare('song', handle);
      call(0);
      handle.start();
      for (let update = 1; update * 0.016 < seconds - 0.016; update++) {
        void context.suspend((update * 512 - 0.5) / rate).then(() => {
          voices.update();
          call(update);
          return context.resume();
        });
      }
      const buffer = await context.startRendering();
      // Playwright passes text far faster than it does long arrays.
      return [0, 1].map((side) => buffer.getChannelData(side).join());
    },
    { midi: [...midiFile(tracks)], tone: [...TONE], rate: RATE, bank: TONE_BANK, ...take },
  );
  return sides.map((side) => side.split(',').map(Number)) as [number[], number[]];
}

/** Between two times in milliseconds. */
const part = (samples: number[], from: number, to: number) =>
  samples.slice((from * RATE) / 1000, (to * RATE) / 1000);

const peakOf = (samples: number[]) => samples.reduce((most, x) => Math.max(most, Math.abs(x)), 0);

/** As a key, from the first and last upward crossings of zero. */
function keyOf(samples: number[]): number {
  const rises = samples.flatMap((x, at) => {
    const next = samples[at + 1] ?? 0;
    return x <= 0 && next > 0 ? [at + x / (x - next)] : [];
  });
  return 69 + 12 * Math.log2(((rises.length - 1) * RATE) / (rises.at(-1)! - rises[0]!) / 440);
}

/** Expects sound to begin out of silence within a sample of each time, and at no other. */
function expectOnsets(samples: number[], milliseconds: number[]): void {
  const onsets: number[] = [];
  let lastHeard = -Infinity;
  for (const [at, x] of samples.entries()) {
    if (Math.abs(x) < 1e-3) continue;
    if (at - lastHeard > 100) onsets.push(at);
    lastHeard = at;
  }
  expect(onsets).toHaveLength(milliseconds.length);
  for (const [index, time] of milliseconds.entries()) {
    expect(Math.abs(onsets[index]! - (time * RATE) / 1000), `${time} ms`).toBeLessThanOrEqual(1);
  }
}

const beats = (...starts: number[]) => starts.flatMap((start) => note(start, start + 20, 69));

test('a sequence is in tune, in time, and mixed by its file and its handle', async ({ bench }) => {
  await test.step('the built-in instrument is within a cent across the keyboard', async () => {
    const keys = [28, 44, 45, 60, 69, 92, 93, 108];
    for (let pair = 0; pair < keys.length; pair += 2) {
      const tracks = [0, 1].map((channel) => [
        control(0, 10, channel * 127, channel),
        ...note(0, 900, keys[pair + channel]!, { channel }),
      ]);
      const sides = await render(bench, tracks, { seconds: 0.6, bank: [] });
      for (const [side, samples] of sides.entries()) {
        expect(Math.abs(keyOf(part(samples, 400, 600)) - keys[pair + side]!)).toBeLessThan(0.01);
      }
    }
  });

  await test.step('notes start on their sample, through a tempo map and a loop', async () => {
    const conductor = [marker(100, 'loopStart'), tempo(100, 240), marker(300, 'loopEnd')];
    const [left] = await render(bench, [conductor, beats(3, 41, 100, 206)], { seconds: 0.39 });
    expectOnsets(left, [3, 41, 100, 153, 200, 253, 300, 353]);
  });

  await test.step('the handle seeks, changes tempo and pauses, and the pitch stays', async () => {
    const calls: Call[] = [
      [0, 'seek', 1],
      [5, 'setTempo', 0.5],
      [12, 'pause'],
      [17, 'resume'],
    ];
    const [left] = await render(bench, [beats(500, 1010, 1090, 1150)], { seconds: 0.4, calls });
    expectOnsets(left, [10, 100, 300]);
    expect(keyOf(part(left, 101, 139))).toBeCloseTo(69, 1);
  });

  await test.step('velocity, volume, expression, bend and the pedal shape a note', async () => {
    const events: TimedEvent[] = [
      ...[control(0, 7, 127), control(0, 10, 0), control(0, 64, 127)],
      ...note(0, 10, 81, { velocity: 90 }),
      ...[control(100, 7, 64), control(100, 11, 100), control(300, 64, 0)],
      [200, 0xe0, 0, 0],
    ];
    const [left, right] = await render(bench, [events], { seconds: 0.35 });
    const level = 0.5 * (90 / 127) ** 2;
    expect(peakOf(part(left, 50, 100))).toBeCloseTo(level, 2);
    expect(peakOf(part(left, 150, 200))).toBeCloseTo(level * (6400 / 127 ** 2) ** 2, 3);
    expect(keyOf(part(left, 50, 100))).toBeCloseTo(81, 2);
    expect(keyOf(part(left, 240, 300))).toBeCloseTo(79, 2);
    expect(peakOf([...right, ...part(left, 306, 350)])).toBeLessThan(1e-4);
  });

  await test.step("tracks are muted and turned down alone, under the handle's mix", async () => {
    const tracks = [0, 1].map((channel) => [
      ...[control(0, 7, 127, channel), control(0, 10, channel * 127, channel)],
      ...note(0, 900, 69, { channel }),
    ]);
    const calls: Call[] = [
      [5, 'setTrackMuted', 0, true],
      [5, 'setTrackVolume', 1, 0.5],
      [10, 'setTrackMuted', 0, false],
      [15, 'setVolume', 0.4],
      [15, 'setPitch', 2],
      [20, 'stop', 2],
    ];
    const sides = await render(bench, tracks, { seconds: 0.4, calls });
    const levels = sides.map((side) =>
      [30, 110, 190, 270, 360].map((from) => peakOf(part(side, from, from + 40)).toFixed(2)),
    );
    expect(levels).toEqual([
      ['0.50', '0.00', '0.50', '0.20', '0.00'],
      ['0.50', '0.25', '0.25', '0.10', '0.00'],
    ]);
    expect(keyOf(part(sides[0], 270, 310))).toBeCloseTo(81, 1);
  });
});
