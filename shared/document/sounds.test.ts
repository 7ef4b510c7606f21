import { describe, expect, it } from 'vitest';
import { compileScene } from '../compile/compile.ts';
import { readMidi } from '../formats/audio/midi/read.ts';
import { midiFile, note } from '../formats/audio/midi/testing/files.ts';
import { createDocument } from './document.ts';
import { removeAsset, renameAsset } from './edits/library.ts';
import { removePlayer, setBankRow, setPlayer, setSoundSettings } from './edits/sound-settings.ts';
import { resolveProject } from './resolve.ts';
import { after } from './testing/projects.ts';

const bytes = midiFile([note(0, 500, 60)]);
const lasting = (seconds) => ({ sampleRate: 1000, length: 1000 * seconds });
const SOURCES = {
  short: lasting(10),
  long: lasting(11),
  tune: { sequence: readMidi(bytes), bytes },
};

const ids = Object.keys(SOURCES);
const link = (name) => ({ kind: 'sound', name, path: name });
const state = (id) => ({
  status: 'loaded',
  hash: id,
  source: { kind: 'sound', warnings: [], ...SOURCES[id] },
});
const START = resolveProject(
  { ...createDocument(), assets: Object.fromEntries(ids.map((id) => [id, link(id)])) },
  new Map(ids.map((id) => [id, state(id)])),
);
const kinds = ({ sounds }) => ids.map((id) => sounds.get(id).kind);
const ship = (id) => setSoundSettings(id, { alwaysShip: true });

describe('sound assets', () => {
  it('stream when long, unless a bank plays them', () => {
    expect(kinds(START)).toEqual(['wave', 'stream', 'sequence']);
    const banked = after(START, setBankRow('tune', 0, { wave: 'long' }), ship('tune'));
    expect(kinds(banked)).toEqual(['wave', 'wave', 'sequence']);
    expect(compileScene(banked).soundIds).toEqual(['tune', 'long']);

    const { soundIds, data } = compileScene(
      after(banked, setSoundSettings('long', { kind: 'stream' })),
    );
    expect(soundIds).toEqual(['tune']);
    expect(data.warnings).toEqual([expect.stringContaining('“long”, which is not a wave')]);
  });

  it('are built again for a new format, and not for a new volume or name', () => {
    const keyAfter = (edit) => after(START, edit).sounds.get('short').key;
    const { key } = START.sounds.get('short');
    expect(keyAfter(setSoundSettings('short', { volume: 2 }))).toBe(key);
    expect(keyAfter(renameAsset('short', 'Bell'))).toBe(key);
    expect(keyAfter(setSoundSettings('short', { channels: 'mono' }))).not.toBe(key);
  });

  it('fit a custom loop to a file that has become shorter, and say so', () => {
    const loop = { loop: 'custom', loopStart: 500, loopEnd: 12_000 } as const;
    const project = after(START, setSoundSettings('short', loop), ship('short'));
    expect(project.sounds.get('short').plan.recipe.loop).toEqual({ start: 500, end: 10_000 });
    expect(compileScene(project).data.warnings).toEqual([
      expect.stringContaining('changed to fit'),
    ]);
  });

  it('leave nothing behind when they or their players are removed', () => {
    const project = after(
      START,
      setPlayer('a', {}),
      setPlayer('b', { limit: 0 }),
      setSoundSettings('long', { player: 'a' }),
      ship('short'),
      setBankRow('tune', 0, { wave: 'short', lowKey: 40 }),
      setBankRow('tune', 0, { highKey: 30 }),
      removePlayer('a'),
      removeAsset('short'),
    );
    const { sounds, banks, players } = project.document;
    expect(sounds).toEqual({});
    expect(banks.tune).toMatchObject([{ wave: null, lowKey: 30, highKey: 30 }]);
    expect(players).toEqual({ b: { name: 'Player 2', limit: 1 } });
  });
});
