import { expect } from '@playwright/test';
import { writePackage } from '../shared/formats/package/write.ts';
import { animated, clip, track } from '../shared/runtime/testing/animated.ts';
import { level, withSound } from '../shared/runtime/testing/placed-sounds.ts';
import { sceneOf } from '../shared/runtime/testing/scenes.ts';
import { test } from './runtime/fixtures.ts';

const keys = clip(
  'Main',
  60,
  track(
    0,
    'sound.playing',
    [
      [6, 1],
      [48, 0],
    ],
    'step',
  ),
  track(
    0,
    'node.position',
    [
      [0, -3, 0, -4],
      [30, 2, 0, 0],
    ],
    'step',
  ),
);
const data = withSound(sceneOf([{}, { camera: { mode: 'rotate' } }]), level(0.1, true), {
  plays: 'timeline',
});
const bytes = [...writePackage(animated(data, [keys]))];

test('a packaged scene is heard from its camera, and a player makes and ends its own context', async ({
  bench,
}) => {
  const { levels, jump, player } = await bench.evaluate(async ({ runtime, load }, bytes) => {
    const RATE = 30_720; // A frame is four whole blocks of samples.
    const context = new OfflineAudioContext(2, RATE, RATE);
    const scene = load(bytes);
    scene.sound.voices.output = new runtime.WebAudioOutput(context);
    for (let frame = 1; frame < 60; frame++) {
      void context.suspend(frame / 60).then(() => {
        // As the studio does on every edit.
        if (frame > 12 && frame < 24) scene.update({ ...scene.data });
        scene.step();
        return context.resume();
      });
    }
    const rendered = await context.startRendering();
    const channels = [0, 1].map((at) => rendered.getChannelData(at));
    const edited = channels[0].subarray(RATE * 0.2, RATE * 0.45);

    const [made, Real] = [[], AudioContext];
    window.AudioContext = class extends Real {
      constructor() {
        super();
        made.push(this);
      }
    };
    const played = new runtime.Player(document.createElement('canvas'), load(bytes), {
      muted: true,
    });
    const state = () => [made.length, played.scene.sound.voices.output !== undefined];
    const player = [state()];
    for (const act of [() => (played.muted = false), () => played.pause(), () => played.play()]) {
      act();
      player.push(state());
    }
    const closed = new Promise((resolve) => {
      made[0].onstatechange = () => made[0].state === 'closed' && resolve();
    });
    played.dispose();
    window.AudioContext = Real;
    await closed;
    return {
      levels: [0.09, 0.3, 0.7, 0.9].map((time) =>
        channels.map((each) => each[Math.round(time * RATE)]),
      ),
      jump: Math.max(...edited) - Math.min(...edited),
      player,
    };
  }, bytes);

  // Equal-power panning of a half: five away at a pan of -0.6, and then near and hard right.
  const [gain, angle] = [(0.5 * 5) / 8, (0.2 * Math.PI) / 2];
  const wanted = [
    [0, 0],
    [gain * Math.cos(angle), gain * Math.sin(angle)],
    [0, 0.5],
    [0, 0],
  ];
  expect(levels).toEqual(wanted.map((pair) => pair.map((each) => expect.closeTo(each, 3))));
  expect(jump).toBeLessThan(1e-4);
  expect(player).toEqual([
    [0, false],
    [1, true],
    [1, false],
    [1, true],
  ]);
});
