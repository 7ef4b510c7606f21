import { describe, expect, it } from 'vitest';
import { encodeSound } from '../../../formats/audio/encode.ts';
import { writeBcwav } from '../../../formats/audio/bcwav.ts';
import { DEFAULT_ENVELOPE, type BankRegion } from '../../../formats/audio/midi/bank.ts';
import { DRUMS } from '../../../formats/audio/midi/sequence.ts';
import {
  control,
  marker,
  midiFile,
  note,
  type TimedEvent,
} from '../../../formats/audio/midi/testing/files.ts';
import { readPackage } from '../../../formats/package/read.ts';
import type { SoundData } from '../../../formats/package/sound-data.ts';
import { writePackage } from '../../../formats/package/write.ts';
import { sceneOf } from '../../testing/scenes.ts';
import { ArchivePlayer } from '../archive-player.ts';
import { levelAt } from '../curve.ts';
import type { SoundOutput, VoiceMix, VoiceSource } from '../output.ts';
import { Voices } from '../voices.ts';
import { builtInDrum } from './built-in-drums.ts';
import { builtInKey } from './built-in-keys.ts';
import { SequenceHandle } from './sequence-handle.ts';

const SHARED = { volume: 1, priority: 64, noDrop: false, player: -1, playerPriority: 64 };

/** A second of stereo ADPCM, which takes two voices. */
const WAVE: SoundData = {
  ...SHARED,
  name: 'wave',
  kind: 'wave',
  bytes: writeBcwav(
    encodeSound({ sampleRate: 4000, channels: [0, 1].map(() => new Float32Array(4000)) }, 'adpcm'),
  ),
};

const REGION: BankRegion = {
  ...DEFAULT_ENVELOPE,
  ...{ program: 0, lowKey: 0, highKey: 127, wave: 1, rootKey: 60, volume: 1 },
};

interface Played {
  readonly source: VoiceSource;
  readonly from: number;
  readonly at: number;
  mix: VoiceMix;
  stoppedAt: number;
}

/** A prepared sequence, on an output that only keeps a record. */
function prepare(tracks: TimedEvent[][], data: Partial<SoundData> = {}) {
  const log: Played[] = [];
  const output = {
    time: 0,
    prepare() {},
    update() {},
    reset() {},
    play(source, from, mix, at) {
      const played = { source, from, mix, at, stoppedAt: Infinity };
      log.push(played);
      return {
        change: (next) => void (played.mix = next),
        stop: (time) => void (played.stoppedAt = Math.min(played.stoppedAt, time)),
      };
    },
  } satisfies SoundOutput;
  const voices = new Voices(output);
  const song = { ...SHARED, name: 'song', kind: 'sequence', bytes: midiFile(tracks) } as const;
  const player = new ArchivePlayer({ sounds: [{ ...song, ...data }, WAVE], players: [] }, voices);
  const handle = new SequenceHandle();
  player.prepare('song', handle);
  const heard = () => log.filter(({ at, stoppedAt }) => stoppedAt > at);
  return {
    voices,
    handle,
    heard,
    onsets: () => heard().map(({ at }) => Math.round(at * 1e6) / 1e3),
    runTo(seconds: number, step = 1 / 60) {
      while (output.time < seconds) {
        output.time = Math.min(seconds, output.time + step);
        voices.update();
      }
    },
  };
}

function play(...given: Parameters<typeof prepare>) {
  const rig = prepare(...given);
  rig.handle.start();
  return rig;
}

const beats = (...starts: number[]) => starts.flatMap((start) => note(start, start + 50, 60));
const chord = (start: number, end: number, count: number) =>
  Array.from({ length: count }, (_, index) => note(start, end, 40 + index)).flat();

describe('timing', () => {
  it.each([1 / 144, 1 / 60, 1 / 25])('places notes between updates %f s apart', (step) => {
    const { runTo, onsets } = play([beats(0, 7, 333, 901)]);
    runTo(1, step);
    expect(onsets()).toEqual([0, 7, 333, 901]);
  });

  it('goes round the loop without drift, after an introduction that plays once', () => {
    const marks = [marker(100, 'loopStart'), marker(400, 'loopEnd')];
    const { runTo, onsets, handle } = play([[...marks, ...beats(0, 100, 250, 400)]]);
    runTo(30.15);
    const laps = Array.from({ length: 100 }, (_, lap) => [100 + 300 * lap, 250 + 300 * lap]);
    expect(onsets()).toEqual([0, ...laps.flat(), 30_100]);
    expect(handle.position).toBeCloseTo(0.15, 9);
  });

  it.each([
    [true, [], [0, 150, 200, 350, 400]],
    [false, [control(0, 111, 0)], [0, 150]],
  ])('with loop %s overrides the file', (loop, marks, expected) => {
    const { runTo, onsets } = play([[...marks, ...beats(0, 150)]], { loop });
    runTo(0.45);
    expect(onsets()).toEqual(expected);
  });

  it('moves notes that already have a voice when the tempo changes', () => {
    const { runTo, onsets, heard, handle } = play([[...note(0, 120, 60), ...beats(130, 300)]]);
    runTo(0.1);
    handle.setTempo(0.1);
    runTo(0.29);
    expect(heard()[0]!.mix.envelope.at(-2)!.time).toBeCloseTo(0.3, 9);
    runTo(2.2);
    expect(onsets()).toEqual([0, 400, 2100]);
  });

  it('puts everything off by the length of a pause', () => {
    const { runTo, onsets, handle } = play([beats(120, 300)]);
    runTo(0.1);
    handle.pause();
    runTo(1.1);
    expect(handle.position).toBeCloseTo(0.1, 9);
    handle.resume();
    runTo(1.5);
    expect(onsets()).toEqual([1120, 1300]);
  });

  it('starts at an offset, inside held notes and with the controllers of that time', () => {
    const events = [...beats(0, 700), control(100, 10, 127), ...note(200, 900, 72)];
    const { runTo, onsets, heard, handle } = prepare([events], { bank: [REGION] });
    handle.seek(0.5);
    handle.start();
    runTo(0.3);
    expect(onsets()).toEqual([0, 200]);
    expect(heard()[0]!.from).toBeCloseTo(0.3 * 2 * 4000, 6);
    expect(heard()[0]!.mix.settings).toMatchObject({ pan: 1, pitch: 2 });
  });

  it('skips what a stall missed, but for notes that are still held', () => {
    const { runTo, onsets } = play([[...beats(200, 400, 600), ...note(500, 3000, 70)]]);
    runTo(2, 2);
    expect(onsets()).toEqual([2000]);
  });

  it('lets go of its handle after the last release, with no output too', () => {
    const { voices, handle } = play([note(0, 1000, 60)]);
    voices.output = undefined;
    voices.update(63);
    expect([handle.isAttached, voices.freeCount]).toEqual([true, 23]);
    voices.update(6);
    expect([handle.isAttached, voices.freeCount]).toEqual([false, 24]);
  });
});

describe('voices', () => {
  it.each([{}, { priority: 0 }, { noDrop: true }])('go from released notes first: %o', (data) => {
    const events = [...chord(0, 900, 23), ...note(10, 200, 90), ...note(220, 900, 91)];
    const { runTo, heard, voices } = play([events], data);
    runTo(0.25);
    expect(heard()).toHaveLength(25);
    expect(heard().flatMap(({ stoppedAt }, i) => (stoppedAt < Infinity ? [i] : []))).toEqual([23]);
    expect(voices.recentDrops).toEqual([]);
  });

  it('go from a released note to any other sound', () => {
    const { runTo, voices } = play([[...chord(0, 900, 23), ...note(10, 200, 90)]]);
    runTo(0.15);
    expect(voices.allocate({ priority: 1 })).toBeUndefined();
    runTo(0.21);
    expect(voices.allocate({ priority: 1 })).toBeDefined();
  });

  it('are dropped and refused without ending the sequence', () => {
    const { runTo, voices, onsets } = play([[...note(0, 900, 50), ...beats(200, 600)]]);
    const louder = voices.allocate({ priority: 100, count: 24 })!;
    runTo(0.4);
    louder.free();
    runTo(0.7);
    expect(voices.recentDrops.map(({ reason }) => reason)).toEqual(['voice-taken', 'no-voice']);
    expect(onsets()).toEqual([600]);
  });

  it('are not taken by a muted track, which comes back in mid-note', () => {
    const { runTo, voices, handle, onsets } = play([note(0, 900, 50), note(0, 900, 60)]);
    runTo(0.1);
    handle.setTrackMuted(1, true);
    runTo(0.2);
    expect([voices.freeCount, handle.isTrackMuted(1)]).toEqual([23, true]);
    handle.setTrackMuted(1, false);
    expect(onsets()).toEqual([0, 0, 200]);
  });
});

describe('a bank', () => {
  it("plays a region's wave with its root, volume and envelope, and leaves the rest", () => {
    const envelope = { attack: 0.1, decay: 0.1, sustain: 0.5, release: 0.2 };
    const bank = [{ ...REGION, ...envelope, lowKey: 48, rootKey: 72, volume: 0.5 }];
    const events = [control(0, 7, 127), ...note(0, 300, 60), ...note(0, 300, 47)];
    const { heard, voices } = play([events], { bank });
    expect(heard().map(({ source }) => source.reader.encoding)).toEqual(['adpcm', 'pcm16']);
    expect(voices.freeCount).toBe(21);
    const { mix } = heard()[0]!;
    expect(mix.settings).toMatchObject({ pitch: 0.5, volume: 0.5 });
    const levels = [0.05, 0.15, 0.25, 0.4, 0.5].map((time) => levelAt(mix.envelope, time));
    expect(levels).toEqual([0.5, 0.75, 0.5, 0.25, 0].map((level) => expect.closeTo(level, 9)));
  });

  it('lets a drum ring out after a note of no length', () => {
    const bank = [{ ...REGION, program: DRUMS }];
    const { runTo, handle, heard } = play([note(0, 0, 60, { channel: 9 })], { bank });
    runTo(0.95);
    expect([handle.isAttached, levelAt(heard()[0]!.mix.envelope, 0.95)]).toEqual([true, 1]);
    runTo(1.05);
    expect(handle.isAttached).toBe(false);
  });
});

it.each([undefined, true, false])('keeps loop %s through a package', (loop) => {
  const song = { ...SHARED, name: 'song', kind: 'sequence', bytes: midiFile([[]]), loop } as const;
  const { sounds } = readPackage(writePackage({ ...sceneOf([]), sounds: [song] }));
  expect(sounds.map((sound) => sound.loop)).toEqual([loop]);
});

it('names a damaged sequence and the cause', () => {
  expect(() => prepare([], { bytes: midiFile([beats(0)]).slice(0, -1) })).toThrow(
    'the sound "song" cannot be played, as it ends 1 byte early, in track 1 of 1',
  );
});

describe('the built-in instrument', () => {
  it.each([0, 60, 80, 127])('loops on whole cycles of the root of key %i', (key) => {
    const { samples, rootKey } = builtInKey(key);
    const loop = samples.channels[0]!.subarray(samples.loop!.start);
    const rises = loop.filter((value, at) => value > 1e-4 && loop.at(at - 1)! <= 1e-4).length;
    expect((rises * samples.sampleRate) / loop.length).toBe(440 * 2 ** ((rootKey - 69) / 12));
  });

  it('has a drum for every key, which dies away', () => {
    const waves = new Set(Array.from({ length: 128 }, (_, key) => builtInDrum(key).samples));
    for (const { channels } of waves) {
      expect(channels[0]!.some((value) => Math.abs(value) > 0.1)).toBe(true);
      expect(Math.abs(channels[0]!.at(-1)!)).toBeLessThan(1e-4);
    }
  });
});
