import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MEMBER_SIZES } from '../../formats/package/members.ts';
import { Scene } from '../scene.ts';
import { animated, clip, track } from '../testing/animated.ts';
import { effectData, ONE, positions, snapshot } from '../testing/effects.ts';
import { randomEffect } from '../testing/random-effects.ts';
import { turn } from '../testing/scenes.ts';

/** Nodes, as `effectData` lays them out. */
const [PARENT, EFFECT, EMITTER] = [0, 1, 2];
const STILL = { speed: [0, 0], life: [20, 20], shape: 'point' };
const BY_DISTANCE = { ...STILL, rate: 0, perDistance: 4 };
const MEMBERS = Object.keys(MEMBER_SIZES).filter((member) => member.startsWith('emitter.'));

const text = (effect) => JSON.stringify(snapshot(effect));
const ramp = (target, member, frames, from, to) =>
  track(target, member, [
    [0, ...from],
    [frames, ...to],
  ]);

function keyed(emitters, frames, tracks, settings = {}) {
  const data = animated(effectData(emitters), [clip('Main', frames, ...tracks)], settings);
  const reports = [];
  const scene = new Scene(data, { particles: { onReport: ({ code }) => reports.push(code) } });
  const [effect] = scene.effects;
  return { scene, effect, emitter: effect.emitters[0], reports };
}

const xsOf = (emitter) => positions(emitter).map(({ x }) => x);
const near = (numbers, digits = 3) => numbers.map((each) => expect.closeTo(each, digits));

describe('keyed values', () => {
  const BASE = {
    rate: 90,
    perDistance: 2,
    shape: 'cone',
    radius: 0.5,
    angle: 20,
    height: 0.2,
    collision: 'bounce',
    planePoint: [0, -0.125, 0],
  };
  const NEEDS = {
    length: { shape: 'line' },
    boxSize: { shape: 'box' },
    vortexCenter: { vortex: 90 },
    attractor: { attraction: 2 },
  };

  test.each(MEMBERS)('%s acts just as the same value unkeyed', (member) => {
    const field = member.split('.')[1];
    const size = MEMBER_SIZES[member];
    const value = /olor/.test(field) ? [10, 99, 200] : [[12], [0.25, 0.5], [3, 0.5, 1]][size - 1];
    const base = { ...BASE, otherColor: [250, 0, 0], ...NEEDS[field] };
    const [byKeys, bySetting, neither] = [
      [base, track(EMITTER, member, [[0, ...value]])],
      [{ ...base, [field]: size === 1 ? value[0] : value }],
      [base],
    ].map(([sketch, ...tracks]) => {
      const slide = ramp(PARENT, 'node.position', 40, [0, 0, 0], [2, 0, 0]);
      const { scene, effect } = keyed([sketch], 40, [slide, ...tracks]);
      scene.step(30);
      return text(effect);
    });
    expect(byKeys).toBe(bySetting);
    expect(byKeys).not.toBe(neither);
  });

  test('births follow the integral of the rate, through loops and seeks', () => {
    // 120 t a second gives 60 t² by each time, and 240 a lap.
    const rising = ramp(EMITTER, 'emitter.rate', 120, [0], [240]);
    const { scene, emitter } = keyed([{ ...STILL, rate: 0 }], 120, [rising]);
    for (const frame of [1, 31, 100, 119, 173, 1000]) {
      scene.seek(frame);
      expect(emitter.count).toBe(
        Math.floor(frame / 120) * 240 + Math.ceil((frame % 120) ** 2 / 60),
      );
    }
  });

  test('a force that starts later moves living particles from then on', () => {
    const keys = [
      [0, 0, 0, 0],
      [30, 8, 0, 0],
    ];
    const { scene, emitter } = keyed([ONE], 99, [track(EMITTER, 'emitter.gravity', keys, 'step')]);
    scene.step(90);
    expect(xsOf(emitter)).toEqual(near([4]));
  });

  test('streams and the budget allow for the peak between keys', () => {
    const keys = [
      [0, 0, 0, 4e4],
      [60, -4e4, 0, 0],
    ];
    const humps = (count) =>
      Array.from({ length: count }, (_, at) => track(EMITTER + at, 'emitter.rate', keys, 'cubic'));
    const idle = Array(40).fill({ rate: 0, life: [9, 9] });
    expect(keyed(idle, 60, []).reports).toEqual([]);
    expect(keyed(idle, 60, humps(40)).reports).toEqual(['over-budget']);

    const slide = ramp(PARENT, 'node.position', 10, [0, 0, 0], [1e4, 0, 0]);
    expect(keyed(Array(40).fill(BY_DISTANCE), 10, [slide]).reports).toEqual(['over-budget']);
  });

  test('an edit to the keys shows at the same frame', () => {
    const dataWith = (x) =>
      animated(effectData([BY_DISTANCE]), [
        clip('Main', 60, ramp(PARENT, 'node.position', 60, [0, 0, 0], [x, 0, 0])),
      ]);
    const [edited, fresh] = [new Scene(dataWith(6)), new Scene(dataWith(-6))];
    for (const scene of [edited, fresh]) scene.step(40);
    edited.update(dataWith(-6));
    expect(text(edited.effects[0])).toBe(text(fresh.effects[0]));
  });
});

describe('a keyed node', () => {
  const slide = ramp(PARENT, 'node.position', 10, [0, 0, 0], [1.1, 0, 0]);

  test('leaves particles evenly along its way, and none on the jump back', () => {
    const { scene, emitter } = keyed([BY_DISTANCE], 10, [slide]);
    scene.seek(20);
    expect(xsOf(emitter)).toEqual(near([0.25, 0.5, 0.75, 1, 0.15, 0.4, 0.65, 0.9]));
  });

  test('emits nothing on the way between stepped keys', () => {
    const hop = {
      ...ramp(PARENT, 'node.position', 5, [0, 0, 0], [9, 0, 0]),
      interpolation: 'step',
    };
    const { scene, emitter } = keyed([{ ...BY_DISTANCE, rate: 60 }], 10, [hop]);
    scene.seek(8);
    expect(xsOf(emitter)).toEqual([0, 0, 0, 0, 0, 9, 9, 9]);
  });

  test('keeps its count by distance over a long way', () => {
    const far = ramp(PARENT, 'node.position', 6000, [0, 0, 0], [70, 0, 0]);
    const { scene, emitter } = keyed([{ ...BY_DISTANCE, life: [99, 99] }], 6000, [far]);
    scene.seek(5400);
    expect(Math.abs(emitter.count - 63 * 4)).toBeLessThan(3);
  });

  test('follows the arc of a bone that the game begins to turn, however many steps at once', () => {
    const swing = ramp(PARENT, 'node.rotation', 15, turn([0, 0, 1], 0), turn([0, 0, 1], 150));
    const data = animated(effectData([{ ...STILL, rate: 60 }]), [clip('Swing', 15, swing)], {
      node: PARENT,
      playing: [],
    });
    const scene = new Scene(data);
    scene.nodes[EFFECT].setPosition(2, 0, 0);
    scene.seek(0);
    scene.animators[0].play('Swing');
    scene.step(15);
    const arc = Array.from({ length: 15 }, (_, n) => 2 * Math.cos((n * Math.PI) / 18));
    expect(xsOf(scene.emitters[0])).toEqual(near(arc, 2));
  });

  test('shares the game’s own movement among an update’s steps', () => {
    const rise = ramp(EMITTER, 'node.position', 60, [0, 0, 0], [0, 1, 0]);
    const { scene, emitter } = keyed([{ ...STILL, rate: 60 }], 60, [rise]);
    scene.nodes[PARENT].setPosition(4, 0, 0);
    scene.step(4);
    expect(xsOf(emitter)).toEqual(near([0, 1, 2, 3]));
  });
});

test('a spawned copy plays the keys within it from its own start, each time', () => {
  const tracks = [
    ramp(EMITTER, 'emitter.rate', 60, [0], [200]),
    ramp(EMITTER, 'node.position', 60, [0, 0, 0], [3, 0, 0]),
  ];
  const { scene, effect } = keyed([BY_DISTANCE], 60, tracks);
  const pool = scene.createPool('Effect');
  scene.step(25);
  const placed = text(effect);
  for (let round = 0; round < 2; round++) {
    const copy = pool.spawn({ seed: effect.seed });
    scene.step(25);
    expect(text(copy)).toBe(placed);
    copy.detach();
  }
});

test('with keys, seeking equals playing at any display rate, bit for bit', () => {
  const number = fc.integer({ min: -20, max: 90 }).map((n) => n / 7);
  const trackOn = (target, members) =>
    fc
      .record({
        target,
        member: fc.constantFrom(...members),
        interpolation: fc.constantFrom('step', 'linear', 'cubic'),
        times: fc.uniqueArray(fc.nat(70), { minLength: 1, maxLength: 3 }),
        numbers: fc.array(number, { minLength: 36, maxLength: 36 }),
      })
      .map(({ target, member, interpolation, times, numbers }) => {
        const size = MEMBER_SIZES[member] * (interpolation === 'cubic' ? 3 : 1);
        const keys = times.sort((a, b) => a - b).map((time) => [time, ...numbers.splice(0, size)]);
        return track(target, member, keys, interpolation);
      });
  const moves = trackOn(fc.nat(2), ['node.position', 'node.rotation', 'node.scale']);
  const trial = fc.record({
    emitters: randomEffect(),
    bones: fc.array(moves, { minLength: 2, maxLength: 2 }),
    values: fc.array(trackOn(fc.integer({ min: 2, max: 3 }), MEMBERS), { maxLength: 5 }),
    others: fc.subarray([0, 1, 2]),
    rate: trackOn(fc.constant(EMITTER), ['emitter.rate']),
    move: moves,
    loop: fc.boolean(),
    frame: fc.oneof(fc.nat(150), fc.integer({ min: 500, max: 620 })),
    hertz: fc.constantFrom(7, 24, 144),
  });
  const switches = track(
    PARENT,
    'animator.clip',
    [
      [9, 1],
      [30, 0],
    ],
    'step',
  );
  let withParticles = 0;
  fc.assert(
    fc.property(trial, ({ emitters, bones, values, others, rate, move, loop, frame, hertz }) => {
      const clips = bones.map((bone, at) => clip(`${at}`, 33.5, bone));
      const model = animated(effectData(emitters), clips, { node: PARENT, speed: 1.25, fade: 12 });
      const tracks = [...values, ...others.map((at) => [rate, move, switches][at])];
      const data = animated(model, [clip('Main', 50, ...tracks)], { loop });
      const particles = { maxStreamLength: 80, maxEmissionPerStep: 6, onReport: () => undefined };
      const [stepped, displayed, sought] = [0, 1, 2].map(() => new Scene(data, { particles }));
      while (displayed.frame < frame) displayed.advance(1 / hertz);
      while (stepped.frame < displayed.frame) stepped.step();
      sought.step(177);
      sought.seek(stepped.frame);
      const state = ({ effects, nodes }) =>
        text(effects[0]) + JSON.stringify(nodes.map(({ worldMatrix }) => worldMatrix));
      if (stepped.effects[0].count > 0) withParticles++;
      expect(state(displayed)).toBe(state(stepped));
      expect(state(sought)).toBe(state(stepped));
    }),
    { seed: 5, numRuns: 40, endOnFailure: true },
  );
  expect(withParticles).toBeGreaterThan(15);
}, 60_000);

test('a far frame is reached without playing up to it', () => {
  const tracks = [
    ramp(EMITTER, 'emitter.rate', 60, [0], [120]),
    ramp(PARENT, 'node.position', 60, [0, 0, 0], [6, 0, 0]),
  ];
  const { scene, emitter } = keyed([{ ...BY_DISTANCE, life: [1, 1] }], 60, tracks);
  scene.seek(6e12);
  expect(Math.abs(emitter.count - (60 + 24))).toBeLessThan(2);
});
