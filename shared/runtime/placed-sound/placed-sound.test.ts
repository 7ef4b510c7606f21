import { describe, expect, it } from 'vitest';
import { midiFile, note } from '../../formats/audio/midi/testing/files.ts';
import { buildSound } from '../../formats/package/testing/every-sound.ts';
import { Scene } from '../scene.ts';
import { animated, clip, track } from '../testing/animated.ts';
import { burst, effectData, ONE } from '../testing/effects.ts';
import { level, withSound } from '../testing/placed-sounds.ts';
import { sceneOf, turn } from '../testing/scenes.ts';

const [BLIP, LONG, LOOP] = [level(0.1), level(2), level(0.5, true)];
const EAR = { camera: { mode: 'rotate' } };
const placed = (sound, values = {}, node = {}, ...others) =>
  withSound(sceneOf([{ name: 'Fire', ...node }, EAR, ...others]), sound, values);
const voicesOf = (scene) => scene.sound.voices.slots.filter(Boolean);
const near = (value) => expect.closeTo(value, 5);

/** The frames at which a voice is newly taken. */
function starts(scene, frames, steps = 1) {
  const known = new Set(voicesOf(scene));
  const found = [];
  for (let n = 0; n < frames; n += steps) {
    scene.step(steps);
    for (const voice of voicesOf(scene)) if (!known.has(voice)) found.push(scene.frame);
    for (const voice of voicesOf(scene)) known.add(voice);
  }
  return found;
}

function heard(scene) {
  scene.step();
  return scene.soundNodes[0].handle.settings;
}

describe('place', () => {
  it.each([
    ['linear', [0, 0, -1], 1, 0, 0],
    ['linear', [4, 0, 0], 0.75, 1, 0],
    ['smooth', [-3, 0, -4], (5 / 8) ** 2, -0.6, 0],
    ['inverse', [3, 0, 4], (5 / 8) * (2 / 5), 0.6, 0.8],
    ['inverse', [0, 11, 0], 0, 0, 0],
    ['linear', [0.25, 0, 0], 1, 0.5, 0],
    ['linear', [0, 0, 0], 1, 0, 0],
  ])('hears a %s sound at %j', (falloff, position, volume, pan, surroundPan) => {
    expect(heard(new Scene(placed(LOOP, { falloff }, { position })))).toMatchObject({
      volume: near(volume),
      pan: near(pan),
      surroundPan: near(surroundPan),
    });
  });

  it('follows its node, its keys and a cut, and ignores a camera’s scale', () => {
    const turned = { ...EAR, rotation: turn([0, 1, 0], 90), scale: [3, 3, 3] };
    const keys = clip(
      'Main',
      9,
      track(0, 'node.position', [
        [1, 2, 0, 0],
        [2, 6, 0, 0],
      ]),
      track(0, 'sound.volume', [
        [2, 1],
        [3, 0.5],
      ]),
      track(0, 'sound.pitch', [[0, 2]]),
      track(
        0,
        'scene.camera',
        [
          [0, 0],
          [3, 1],
        ],
        'step',
      ),
    );
    const scene = new Scene(animated(placed(LOOP, {}, {}, turned), [keys]));
    expect(heard(scene)).toMatchObject({ volume: 1, pan: 1, pitch: 2 });
    expect(heard(scene)).toMatchObject({ volume: 0.5, pan: 1 });
    expect(heard(scene)).toMatchObject({ volume: 0.25, pan: near(0), surroundPan: near(1) });
    scene.soundNodes[0].set({ positioned: false });
    expect(heard(scene)).toMatchObject({ volume: 0.5, pan: 0, surroundPan: 0 });
  });

  it('gives up its voice while hidden, and comes back where it would have been', () => {
    const scene = new Scene(placed(LONG));
    scene.step();
    scene.nodes[0].visible = false;
    expect(starts(scene, 29)).toEqual([]);
    expect(voicesOf(scene)).toEqual([]);
    scene.nodes[0].visible = true;
    scene.step(30);
    expect(scene.soundNodes[0].handle.position).toBeCloseTo(1);
  });
});

describe('the timeline', () => {
  const keyed = (sound, keys, ...tracks) =>
    new Scene(
      animated(placed(sound, { plays: 'timeline' }), [
        clip('Main', 60, track(0, 'sound.playing', keys, 'step'), ...tracks),
      ]),
    );

  it('starts, restarts and stops, on every lap', () => {
    const scene = keyed(LONG, [
      [0, 1],
      [20, 1],
      [40, 0],
    ]);
    expect(starts(scene, 39)).toEqual([1, 20]);
    expect(voicesOf(scene)).toHaveLength(1);
    scene.step();
    expect(voicesOf(scene)).toEqual([]);
    expect(starts(scene, 90)).toEqual([61, 80, 121]);
  });

  it('plays a sound whole when a slow display passes its key', () => {
    const scene = keyed(LONG, [[5, 1]]);
    expect(starts(scene, 8, 4)).toEqual([8]);
    expect(scene.soundNodes[0].handle.position).toBe(0);
  });

  it('fires nothing for a scrub or a leap', () => {
    const scene = keyed(BLIP, [[10, 1]]);
    for (const frame of [9, 10, 11, 10, 30]) {
      scene.seek(frame);
      expect(voicesOf(scene)).toEqual([]);
    }
    expect(starts(scene, 120, 120)).toEqual([]);
  });

  it('picks up part-way: over the end of a lap, and through keyed pitch', () => {
    const from = (scene, frame) => {
      scene.seek(frame - 1);
      scene.step();
      return scene.soundNodes[0].handle.position;
    };
    expect(from(keyed(LONG, [[30, 1]]), 75)).toBeCloseTo(0.75);
    const rising = track(0, 'sound.pitch', [
      [0, 1],
      [60, 3],
    ]);
    expect(from(keyed(LONG, [[0, 1]], rising), 30)).toBeCloseTo(0.5 * 1.5);
    const tune = buildSound(midiFile([note(0, 2000, 60)]), { kind: 'sequence' });
    expect(from(keyed(tune, [[0, 1]]), 30)).toBeCloseTo(0.5);
  });
});

describe('effects', () => {
  const sounding = (emitters, values, sound = BLIP) => {
    const data = effectData(emitters);
    const node = { node: 2, plays: 'effect', effect: 0, emitter: 0, near: 50, far: 60, ...values };
    const scene = new Scene(withSound(data, sound, node));
    scene.listener = scene.nodes[0];
    return scene;
  };
  const BRIEF = { ...ONE, timing: 'once', duration: 0.1, life: [0.24, 0.24] };
  const FALLING = {
    ...ONE,
    speed: [6, 6],
    collision: 'die',
    planePoint: [0, 1.05, 0],
    planeNormal: [0, -1, 0],
  };

  it.each([
    ['start', [{ delay: 0.5 }], {}, [31]],
    ['start', [{ delay: 0.5 }], { emitter: -1 }, [1]],
    ['start', [{ enabled: false }], {}, []],
    ['burst', [{ ...burst(5), timing: 'loop', duration: 0.4 }], {}, [1, 25, 49]],
    ['birth', [{ rate: 600, prewarm: true }], { interval: 0.4 }, [1, 25, 49]],
    ['death', [BRIEF], {}, [15]],
    ['collision', [FALLING], {}, [11]],
    ['death', [FALLING], {}, [11]],
    ['burst', [BRIEF, { trigger: 'death', source: 0, count: [9, 9] }], { emitter: 1 }, [15]],
  ])('plays at a %s (%#)', (event, emitters, values, frames) => {
    expect(starts(sounding(emitters, { event, ...values }), 60)).toEqual(frames);
  });

  it('is heard where the particle was, and not for what a seek replays', () => {
    const scene = sounding([FALLING], { event: 'collision', near: 0.05, far: 2.05 });
    starts(scene, 11);
    expect(scene.soundNodes[0].handle.settings.volume).toBeCloseTo(0.5);
    scene.seek(12);
    expect(starts(scene, 5)).toEqual([]);
    expect(voicesOf(scene)).toEqual([]);
  });

  it.each(['start', 'burst'])('plays each pooled copy’s %s, and lets it ring out', (event) => {
    const scene = sounding([BRIEF], { event, interval: 9, near: 1 }, LONG);
    scene.effects[0].detach();
    const pool = scene.createPool('Effect', 1);
    pool.spawn({ position: [-3, 0, 0] });
    expect(starts(scene, 30)).toEqual([1]);
    pool.spawn({ position: [3, 0, 0] });
    expect(starts(scene, 30)).toEqual([31]);
    expect(pool.size).toBe(1);
    expect(voicesOf(scene)).toHaveLength(2);
  });

  it('ends a loop with its effect', () => {
    const scene = sounding([BRIEF], { emitter: -1 }, LOOP);
    expect(starts(scene, 14)).toEqual([1]);
    scene.step();
    expect(voicesOf(scene)).toEqual([]);
  });

  it('does not restart for an edit of the effect', () => {
    const scene = sounding([{ rate: 5 }], {}, LOOP);
    starts(scene, 9);
    scene.update(sounding([{ rate: 6 }], {}, LOOP).data);
    expect(starts(scene, 9)).toEqual([]);
    expect(voicesOf(scene)).toHaveLength(1);
  });
});

it('waits for the game, which can also start a sound by name', () => {
  const scene = new Scene(placed(LOOP, { plays: 'game' }));
  expect(starts(scene, 5)).toEqual([]);
  expect([scene.findSoundNode('Fire').play(), scene.sound.start('Sound')]).toEqual([true, true]);
  scene.seek(0);
  scene.nodes[0].visible = false;
  expect(heard(scene).volume).toBe(0);
  expect(voicesOf(scene)).toHaveLength(2);
  scene.dispose();
  expect(voicesOf(scene)).toEqual([]);
});

it('carries on through edits, until its sound is another or gone', () => {
  const scene = new Scene(placed(LONG));
  starts(scene, 29);
  const [voice] = voicesOf(scene);
  scene.update(placed({ ...LONG, volume: 0.5 }, { pitch: 1 }, { name: 'Renamed' }));
  expect(starts(scene, 1)).toEqual([]);
  expect(voicesOf(scene)[0]).toBe(voice);
  expect(heard(scene).volume).toBe(0.5);

  scene.update(placed(level(1)));
  expect(starts(scene, 1)).toEqual([32]);
  expect(scene.soundNodes[0].handle.position).toBeCloseTo(32 / 60);
  scene.update(sceneOf([EAR]));
  expect(voicesOf(scene)).toEqual([]);
});
