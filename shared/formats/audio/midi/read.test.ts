import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { refusalOf } from '../../testing/expectations.ts';
import { ANY_PROGRAM, DEFAULT_ENVELOPE, regionOf, type BankRegion } from './bank.ts';
import { describeSequence } from './describe.ts';
import { isMidi, readMidi } from './read.ts';
import { DRUMS } from './sequence.ts';
import {
  ascii,
  chunk,
  control,
  header,
  marker,
  meta,
  midiFile,
  note,
  tempo,
  track,
  type TimedEvent,
} from './testing/files.ts';

const read = (...events: TimedEvent[]) => readMidi(midiFile([events]));
const spansOf = (bytes: ArrayLike<number>) =>
  readMidi(Uint8Array.from(bytes)).notes.map(({ key, start, end }) => [key, start, end]);
const spans = (...events: TimedEvent[]) => spansOf(midiFile([events]));
const oneTrack = (...body: number[]) => [...header(1, 1), ...chunk('MTrk', body)];
const SONG = [...midiFile([note(0, 500, 60)])];

describe('time', () => {
  it('follows tempo changes in any track, also within a note', () => {
    const file = midiFile([note(500, 1500, 60), [tempo(0, 60), tempo(1000, 240)]]);
    expect(spansOf(file)).toEqual([[60, 1, 2.25]]);
    expect(readMidi(file)).toMatchObject({ duration: 2.25, tempo: 60 });
  });

  it.each([
    [0xe728, 1000, 1],
    [0xe804, 48, 0.5],
    [0xe350, 2400, 1.001],
  ])('counts SMPTE division %i whatever the tempo', (division, ticks, seconds) => {
    const sequence = readMidi(midiFile([[tempo(0, 60), ...note(0, ticks, 60)]], { division }));
    expect(sequence.duration).toBeCloseTo(seconds, 9);
    expect(sequence.tempo).toBeUndefined();
  });
});

describe('the file', () => {
  it('keeps running status across other events, and ends notes at velocity 0', () => {
    const others = [0, 0xff, 0x01, 1, 65, 0, 0xf0, 2, 0x7e, 0xf7, 0, 0xf8];
    const body = [0, 0xd0, 9, 0, 0x90, 60, 99, 100, 60, 0, ...others, 0, 62, 99, 0x81, 0x48, 62, 0];
    expect(spansOf(oneTrack(...body))).toEqual([
      [60, 0, 0.1],
      [62, 0.1, 0.3],
    ]);
  });

  it.each([
    ['RIFF', [...ascii('RIFF\0\0\0\0RMIDDISP\x01\0\0\0a\0data'), SONG.length, 0, 0, 0, ...SONG]],
    ['MacBinary', [...new Uint8Array(128), ...SONG]],
    ['an unknown chunk', [...header(1, 1), ...chunk('XFIH', [1]), ...track(note(0, 500, 60))]],
    ['padding', [...SONG, 0x1a, 0x1a]],
    ['a longer header', [...chunk('MThd', [...SONG.slice(8, 14), 0, 0]), ...SONG.slice(14)]],
  ])('is read with %s', (_, bytes) => {
    expect(isMidi(Uint8Array.from(bytes))).toBe(true);
    expect(spansOf(bytes)).toEqual([[60, 0, 0.5]]);
  });

  it.each([
    ['wrong-type', 'it is not a MIDI file', ascii('RIFF\0\0\0\0WAVE')],
    ['truncated', 'it ends 3 bytes early, in track 1 of 1', SONG.slice(0, -3)],
    ['truncated', 'it ends before track 2 of 2', [...header(1, 2), ...track([])]],
    ['truncated', 'before any MIDI data', ascii('RIFF\0\0\0\0RMID')],
    ['unsupported', 'format 2', [...midiFile([[], []], { format: 2 })]],
    ['corrupt', '0 ticks to a quarter note', [...midiFile([[]], { division: 0 })]],
    ['corrupt', 'no SMPTE time of 1 frames', [...midiFile([[]], { division: 0xff04 })]],
    ['corrupt', 'tempo at tick 5 has no value', oneTrack(5, 0xff, 0x51, 3, 0, 0, 0)],
    ['corrupt', 'track 1 has data before any status', oneTrack(0, 60, 100)],
    ['corrupt', 'track 1 ends inside an event', oneTrack(0, 0xff, 1, 9, 65)],
    ['corrupt', 'has 200 where a value up to 127 belongs', oneTrack(0, 0x90, 60, 200)],
    ['corrupt', 'more than four bytes', oneTrack(0x80, 0x80, 0x80, 0x80, 0)],
  ])('is refused as %s: %s', (code, cause, bytes) => {
    const refusal = refusalOf(() => spansOf(bytes));
    expect(refusal).toMatchObject({ code, message: expect.stringContaining(cause) });
  });

  it('gives a sound sequence or a FormatError, whichever byte is damaged', () => {
    const events = [tempo(0, 100), meta(0, 3, ascii('Lead')), control(9, 64, 127)];
    const file = midiFile([events, [...note(0, 300, 60), ...note(200, 400, 64)]]);
    const survives = (at: number, value: number) => {
      refusalOf(() => {
        const { notes, duration } = readMidi(file.map((byte, i) => (i === at ? value : byte)));
        expect(notes.every(({ start, end }) => start <= end && end <= duration)).toBe(true);
        expect(Number.isFinite(duration)).toBe(true);
      });
    };
    fc.assert(fc.property(fc.nat(file.length - 1), fc.nat(255), survives), {
      seed: 1,
      numRuns: 300,
    });
  });

  it.each([
    ['Flûte', '466cc3bb7465'],
    ['Flûte', '466cfb7465'],
    ['Bässe', '42e473736500000000'],
    ['Piano', '5069616e6f0000000000'],
    ['ピアノ', '83738341836d'],
    ['主旋律', '8ee590f997a5'],
    ['피아노', 'c7c7bec6b3eb'],
    ['小提琴', 'd0a1cce1c7d9'],
    ['Скрипка', 'd1eaf0e8efeae0'],
    ['Барабаны', 'c1e0f0e0e1e0edfb'],
    ['Bass', 'fffe4200610073007300'],
  ])('names a track %s from %s', (name, hex) => {
    expect(read(meta(0, 3, [...Buffer.from(hex, 'hex')])).trackNames).toEqual([name]);
  });

  it.each([
    [{ start: 0.1, end: 0.3 }, [marker(100, 'loopStart'), marker(300, 'LOOP END')]],
    [{ start: 0.1, end: 0.3 }, [marker(100, '['), marker(300, ']')]],
    [{ start: 0.2, end: 0.5 }, [control(200, 111, 0)]],
    [{ start: 0, end: 0.4 }, [marker(400, 'loop_end')]],
    [undefined, [marker(300, 'loopStart'), marker(100, 'loopEnd')]],
    [undefined, [marker(100, 'Drum loop starts')]],
  ])('marks the loop %o', (loop, marks) => {
    expect(read(...note(0, 500, 60), ...marks).loop).toEqual(loop);
  });
});

describe('a channel', () => {
  it('ends overlapping notes of one key oldest first, and a stuck note with the file', () => {
    expect(spans(...note(0, 200, 60), ...note(100, 300, 60), [150, 0x90, 61, 9])).toEqual([
      [60, 0, 0.2],
      [60, 0.1, 0.3],
      [61, 0.15, 0.3],
    ]);
  });

  it('holds notes with the pedal until it lifts or their key is struck again', () => {
    const pedal = [control(50, 64, 127), control(400, 64, 0)];
    expect(
      spans(...pedal, ...note(0, 100, 60), ...note(200, 250, 60), ...note(300, 600, 64)),
    ).toEqual([
      [60, 0, 0.2],
      [60, 0.2, 0.4],
      [64, 0.3, 0.6],
    ]);
  });

  it('obeys all notes off, which the pedal outlasts, and all sound off', () => {
    const held = [control(0, 64, 127), ...note(0, 900, 60), control(100, 123, 0)];
    expect(spans(...held.slice(1))).toEqual([[60, 0, 0.1]]);
    expect(spans(...held, control(200, 120, 0))).toEqual([[60, 0, 0.2]]);
  });

  it('gives each note the program of its time, and drums to channel 10 of any port', () => {
    const first: TimedEvent[] = [...note(0, 9, 60), [1, 0xc0, 40], ...note(2, 9, 62)];
    const second = [meta(0, 0x21, [1]), ...note(3, 9, 60), ...note(4, 9, 36, { channel: 9 })];
    const { notes } = readMidi(midiFile([first, second]));
    expect(notes.map(({ program }) => program)).toEqual([0, 40, 0, DRUMS]);
  });

  it('resolves volume, expression, pan, and bend within its range', () => {
    const { changes } = read(
      control(0, 7, 127),
      control(1, 11, 64),
      control(2, 10, 0),
      [3, 0xe0, 0, 0x60],
      ...[control(4, 101, 0), control(4, 100, 0), control(4, 6, 12)],
      ...[control(5, 99, 1), control(5, 6, 3)],
      control(6, 121, 0),
    );
    const decibels = (gain: number) => Math.round(20 * Math.log10(gain));
    expect(changes.map(({ gain, pan, bend }) => [decibels(gain), pan, bend])).toEqual([
      [0, 0, 0],
      [-12, 0, 0],
      [-12, -1, 0],
      [-12, -1, 1],
      [-12, -1, 6],
      [0, -1, 0],
    ]);
  });
});

const region = (program: number, lowKey: number, highKey: number, wave: number): BankRegion => ({
  ...DEFAULT_ENVELOPE,
  ...{ program, lowKey, highKey, wave, rootKey: 60, volume: 1 },
});

it("prefers a program's own region to one for any, which leaves out the drums", () => {
  const bank = [region(ANY_PROGRAM, 0, 100, 0), region(5, 60, 72, 1), region(DRUMS, 36, 36, 2)];
  const waves = (program: number, ...keys: number[]) =>
    keys.map((key) => regionOf(bank, { program, key })?.wave);
  expect(waves(5, 59, 60, 72, 73, 101)).toEqual([0, 1, 1, 0, undefined]);
  expect(waves(DRUMS, 36, 37)).toEqual([2, undefined]);
});

it('describes a format 0 file by its channels', () => {
  const events = [
    ...[meta(0, 3, ascii('Song')), meta(0, 0x20, [9]), meta(0, 3, ascii('Kit'))],
    ...[...note(0, 100, 60), ...note(100, 300, 64), ...note(100, 200, 67)],
    ...note(150, 150, 36, { channel: 9 }),
  ];
  const sequence = readMidi(midiFile([events], { format: 0 }));
  expect(describeSequence(sequence, [region(0, 0, 64, 0)])).toMatchObject({
    duration: 0.3,
    tracks: [
      { track: 0, name: 'Track 1', noteCount: 3, programs: [0] },
      { track: 9, name: 'Kit', noteCount: 1, programs: [DRUMS] },
    ],
    programs: [
      { program: 0, lowKey: 60, highKey: 67, noteCount: 3, builtInCount: 1 },
      { program: DRUMS, lowKey: 36, highKey: 36, noteCount: 1, builtInCount: 1 },
    ],
    peak: { notes: 3, time: 0.15 },
  });
});
