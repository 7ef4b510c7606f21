import { describe, expect, test, vi } from 'vitest';
import { openSound } from '../../formats/audio/decode.ts';
import { tone } from '../testing/tones.ts';
import { ArchivePlayer } from './archive-player.ts';
import { SeekableHandle } from './handle.ts';
import { PLAIN } from './settings.ts';
import { Voices } from './voices.ts';

const beep = tone('beep');
const source = { reader: openSound(beep.bytes) };
const fill = (voices, request) =>
  Array.from({ length: voices.freeCount }, (_, user) => voices.allocate({ user, ...request }));

describe('a dropped voice', () => {
  test('is the oldest of the lowest, hears of it once, and can no longer be controlled', () => {
    const voices = new Voices();
    const onDrop = vi.fn();
    const [first] = fill(voices, { priority: 5, name: 'old', onDrop });
    expect(voices.allocate({ priority: 4 })).toBeUndefined();
    voices.update(30);
    const winner = voices.allocate({ priority: 5, name: 'new' });

    expect(onDrop.mock.calls).toEqual([[first, 0]]);
    expect(voices.recentDrops.at(-1)).toEqual({
      serial: 2,
      name: 'old',
      priority: 5,
      reason: 'voice-taken',
      winner: { name: 'new', priority: 5 },
      time: 0.5,
    });
    first.play(source);
    first.setPriority(99);
    first.free();
    expect([first.isActive, first.priority, first.cost]).toEqual([false, 5, 0]);
    expect(voices.slots[0]).toBe(winner);
  });

  test('may ask again from its callback, as may all its equals', () => {
    const voices = new Voices();
    const request = { priority: 5, onDrop: vi.fn(() => voices.allocate(request)) };
    fill(voices, request);
    expect(voices.allocate({ priority: 5 }).isActive).toBe(true);
    expect(request.onDrop).toHaveBeenCalledTimes(24);
    expect(new Set(voices.slots).size).toBe(24);
  });

  test('may play again from its callback while over budget', () => {
    const voices = new Voices();
    const onDrop = vi.fn(() => {
      voices.allocate({ priority: 1, onDrop }).play(source);
      voices.budget = 0;
    });
    voices.allocate({ priority: 1, onDrop }).play(source);
    voices.budget = 0;
    voices.update();
    expect(onDrop).toHaveBeenCalledTimes(2);
  });

  test('is told even if the callback before it throws, and no voice is lost', () => {
    const voices = new Voices();
    const onDrop = vi.fn(() => {
      throw new Error('oops');
    });
    fill(voices, { priority: 1, onDrop });
    expect(() => voices.allocate({ priority: 2, count: 2, noDrop: true })).toThrow('oops');
    expect(onDrop).toHaveBeenCalledTimes(2);
    expect(voices.freeCount).toBe(2);
  });
});

test('a pause puts off a scheduled start and end', () => {
  const voices = new Voices();
  const voice = voices.allocate({ priority: 1 });
  voice.play(source, { at: 0.25 });
  voice.free(0.5);
  voice.pause();
  voices.update(60);
  voice.resume();
  voices.update(29);
  expect(voice.position).toBeCloseTo(14 / 60);
  voices.update();
  expect(voice.isActive).toBe(false);
});

test('filters and sends add to the load', () => {
  const voices = new Voices();
  const biquad = { type: 'notch', frequency: 500 };
  voices.allocate({ priority: 1 }).play(source, { lowPass: 900, biquad, reverbSend: 1 });
  expect(voices.load).toBe(2);
});

test('sounds go on while the output cannot play, and are heard from there when it can', () => {
  const playback = { change: vi.fn(), stop: vi.fn() };
  const play = vi.fn(() => playback);
  const output = { time: undefined, prepare() {}, play, update() {}, reset: vi.fn() };
  const archive = new ArchivePlayer({ sounds: [beep], players: [] }, new Voices(output));
  const handle = new SeekableHandle();
  archive.start('beep', handle);
  archive.update(15);
  expect(play).not.toHaveBeenCalled();

  output.time = 100;
  archive.update(15);
  expect(play.mock.calls).toEqual([[expect.anything(), 4200, expect.anything(), 100]]);
  output.time = 100.25;
  archive.update(1);
  expect(handle.position).toBe(0.75);

  output.time = undefined;
  archive.update(6);
  expect(output.reset).toHaveBeenCalledOnce();
  expect(handle.position).toBeCloseTo(0.85);
});

test('bad numbers are ignored, or held to their range', () => {
  const archive = new ArchivePlayer({ sounds: [beep], players: [] });
  const handle = new SeekableHandle();
  archive.start('beep', handle, { fadeIn: NaN });
  const all = (value) => Object.fromEntries(Object.keys(PLAIN).map((key) => [key, value]));
  handle.set({ ...all(NaN), biquad: { type: 'notch', frequency: NaN } });
  handle.seek(0.5);
  handle.seek(NaN);
  handle.setPlayerPriority(NaN);
  archive.voices.budget = NaN;
  for (const frames of [NaN, -5, Infinity]) archive.update(frames);
  expect(handle).toMatchObject({ settings: PLAIN, position: 0.5, playerPriority: 64 });

  handle.set(all(-Infinity));
  handle.seek(-1);
  expect(handle.position).toBe(0);
  expect(handle.settings).toMatchObject({ volume: 0, pitch: 1 / 256, pan: -1, lowPass: 10 });
  handle.stop(NaN);
  expect([handle.isAttached, archive.voices.freeCount]).toEqual([false, 24]);
});

test('a missing or damaged sound is named, and takes the place of no other', () => {
  const cut = { ...beep, name: 'cut', player: 0, bytes: beep.bytes.subarray(0, 100) };
  const sounds = [{ ...beep, player: 0 }, cut];
  const archive = new ArchivePlayer({ sounds, players: [{ name: 'one', limit: 1 }] });
  archive.start('beep');
  expect(() => archive.start('boop')).toThrow('There is no sound "boop".');
  expect(() => archive.start('cut')).toThrow(/the sound "cut" cannot be played, as .+/);
  expect(archive.voices.slots[0].name).toBe('beep');
});
