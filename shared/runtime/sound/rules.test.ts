import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readBcwav, writeBcwav } from '../../formats/audio/bcwav.ts';
import { SoundModel } from '../testing/sound-model.ts';
import { sine, tone } from '../testing/tones.ts';
import { ArchivePlayer } from './archive-player.ts';
import { SeekableHandle } from './handle.ts';

const stereo = [sine(200), sine(300)];
const FILES = [
  { voices: 1, cost: 1, frames: 12, loops: false, sketch: {} },
  { voices: 1, cost: 2, frames: 9, loops: true, sketch: { signals: stereo } },
  { voices: 2, cost: 3, frames: 20, loops: true, sketch: { signals: stereo, encoding: 'adpcm' } },
  { voices: 1, cost: 1.5, frames: 40, loops: false, sketch: { kind: 'stream', encoding: 'adpcm' } },
].map(({ sketch, ...file }) => {
  const data = tone('', { ...sketch, seconds: file.frames / 60 });
  // Looped afterwards, since the encoder may move a loop and so lengthen the sound.
  const bytes = file.loops ? writeBcwav({ ...readBcwav(data.bytes), loopStart: 0 }) : data.bytes;
  return { ...file, data: { ...data, bytes } };
});
const [SOUNDS, HANDLES, PLAYERS] = [6, 3, 2];

const upTo = (max) => fc.integer({ min: 0, max });
const sound = fc.record({
  file: upTo(FILES.length - 1),
  priority: upTo(3),
  noDrop: upTo(5).map((n) => n === 3),
  player: fc.constantFrom(-1, -1, 0, 1),
  playerPriority: upTo(2),
});

const onHandle =
  (real, modelled) =>
  ({ handles, model }, { handle, n }) => {
    real(handles[handle], n);
    const held = model.held(handle);
    if (held) modelled(model, held, n);
  };
const inBoth = (method) =>
  onHandle(
    (handle, n) => handle[method](n),
    (model, held, n) => model[method](held, n),
  );
const play =
  (method) =>
  ({ archive, handles, model }, { sound, handle }) =>
    expect(archive[method](sound, handles[handle])).toBe(
      model.play(sound, handle, method === 'start'),
    );
const update = ({ archive, model }, { n }) => {
  archive.update(n);
  model.update(n);
};

const COMMANDS = {
  play: play('start'),
  playAgain: play('start'),
  prepare: play('prepare'),
  update,
  updateAgain: update,
  crowd({ archive, model }, { sound, n }) {
    for (let i = 0; i < 2 * n; i++)
      expect(archive.start(sound)).toBe(model.play(sound, undefined, true));
  },
  ...Object.fromEntries(['start', 'stop', 'pause', 'resume', 'fadeIn'].map((m) => [m, inBoth(m)])),
  seek: onHandle(
    (handle, n) => handle.seek((3 * n) / 60),
    (model, held, n) => model.seek(held, 3 * n),
  ),
  pitch: onHandle(
    (handle, n) => handle.setPitch((n + 1) / 4),
    (_, held, n) => (held.pitch = (n + 1) / 4),
  ),
  playerPriority: onHandle(
    (handle, n) => handle.setPlayerPriority(n % 3),
    (_, held, n) => (held.playerPriority = n % 3),
  ),
  id: onHandle(
    (handle, n) => handle.setId(n),
    (_, held, n) => (held.id = n),
  ),
  detach({ handles, model }, { handle }) {
    handles[handle].detach();
    model.detach(handle);
  },
  limit({ archive, model }, { handle, n }) {
    archive.players[handle % PLAYERS].limit = n;
    model.setLimit(handle % PLAYERS, n);
  },
  budget({ archive, model }, { n }) {
    archive.voices.budget = model.budget = n % 2 ? 5 * n : Infinity;
    model.keepToBudget();
  },
};

const command = fc.record({
  name: fc.constantFrom(...Object.keys(COMMANDS)),
  sound: upTo(SOUNDS - 1),
  handle: upTo(HANDLES - 1),
  n: upTo(7),
});

const seen = ({ archive: { voices, players }, handles }) => ({
  voices: voices.slots.flatMap((voice) => (voice ? [voice.name] : [])).sort(),
  load: voices.load,
  players: players.map((player) => player.soundCount),
  drops: voices.recentDrops.map(({ name, reason, winner }) =>
    `${name} ${reason} ${winner?.name ?? ''}`.trim(),
  ),
  handles: handles.map((handle) => [
    handle.isAttached,
    handle.isPrepared,
    handle.isPaused,
    handle.fadeFramesLeft,
    handle.pauseFadeFramesLeft,
    handle.id,
    // In quarter frames, and the same on either side of a loop's seam.
    Math.round(handle.position * 240) % Math.round(handle.duration * 240) || 0,
  ]),
});

const modelled = ({ model, handles }) => ({
  voices: model.voiced.flatMap(({ sound }) => Array(sound.voices).fill(sound.name)).sort(),
  load: model.load,
  players: model.limits.map((_, player) => model.inPlayer(player).length),
  drops: model.drops.slice(-64),
  handles: handles.map((_, handle) => {
    const it = model.held(handle);
    if (!it) return [false, false, false, 0, 0, undefined, 0];
    const position = (it.position % it.sound.frames) * 4;
    return [true, it.started === undefined, it.paused, it.fade, it.pauseFade, it.id, position];
  }),
});

test('voices, players and handles agree with a model of the rules after every call', () => {
  const reasons = new Set();
  const property = fc.property(
    fc.array(sound, { minLength: SOUNDS, maxLength: SOUNDS }),
    fc.array(command, { maxLength: 200, size: 'max' }),
    (drawn, commands) => {
      const sounds = drawn.map(({ file, ...rest }, i) => ({
        ...FILES[file],
        ...rest,
        name: `s${i}`,
      }));
      const limits = [2, 5];
      const world = {
        archive: new ArchivePlayer({
          sounds: sounds.map(({ data, ...rest }) => ({ ...data, ...rest })),
          players: limits.map((limit) => ({ name: '', limit })),
        }),
        handles: Array.from({ length: HANDLES }, () => new SeekableHandle()),
        model: new SoundModel(sounds, limits),
      };
      for (const each of commands) {
        COMMANDS[each.name](world, each);
        const [real, wanted] = [seen(world), modelled(world)];
        // Comparing text first is many times quicker.
        if (JSON.stringify(real) !== JSON.stringify(wanted)) expect(real).toEqual(wanted);
      }
      for (const drop of world.model.drops) reasons.add(drop.split(' ')[1]);
    },
  );
  fc.assert(property, { seed: 10, numRuns: 150 });
  expect(reasons.size, 'kinds of drop that came up').toBe(5);
});
