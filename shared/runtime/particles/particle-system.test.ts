import fc from 'fast-check';
import { Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { Scene } from '../scene.ts';
import { expectClose } from '../testing/close.ts';
import { sceneOf, turn, type NodeSketch } from '../testing/scenes.ts';
import { MAX_PARTICLES } from './limits.ts';

type Emitter = NonNullable<NodeSketch['emitter']>;

function playedTo(frame: number, emitter: Emitter, node: NodeSketch = {}): Scene {
  const scene = new Scene(sceneOf([{ ...node, emitter }]));
  scene.step(frame);
  return scene;
}

function live(scene: Scene) {
  const { count, placements, colors } = scene.emitters[0]!.particles;
  return { placements: placements.slice(0, count * 4), colors: colors.slice(0, count * 4) };
}

function positions(scene: Scene): Vector3[] {
  const { placements } = live(scene);
  return Array.from({ length: placements.length / 4 }, (_, at) =>
    new Vector3().fromArray(placements, at * 4),
  );
}

const share = <T>(items: T[], test: (item: T) => boolean) =>
  items.filter(test).length / items.length;

describe('motion', () => {
  test('particles born between steps lie on the exact parabola', () => {
    const scene = playedTo(60, { shape: 'box', rate: 7, speed: [3, 3], gravity: [1, -10, 0] });
    const ages = [0, 1, 2, 3, 4, 5, 6].map((number) => 1 - number / 7);
    const wanted = ages.flatMap((t) => [(t * t) / 2, 3 * t - 5 * t * t, 0, 1]);
    expectClose(live(scene).placements, wanted);
  });

  test("birth takes the node's transform, and gravity does not", () => {
    const node = { position: [5, 0, 0], rotation: turn([0, 0, 1], 90), scale: [-1, 2, 6] } as const;
    const scene = playedTo(60, { shape: 'box', rate: 1, gravity: [0, -2, 0], size: 0.5 }, node);
    expectClose(live(scene).placements, [3, -1, 0, 1.5]);
  });

  test('size and colour follow their keys, and hold beyond the end ones', () => {
    const scene = playedTo(60, {
      rate: 5,
      size: 2,
      sizeOverLife: [
        { time: 0.4, value: 1 },
        { time: 0.8, value: 3 },
      ],
      colorOverLife: [
        { time: 0, color: [0, 100, 255, 255] },
        { time: 1, color: [250, 100, 0, 0] },
      ],
    });
    const { placements, colors } = live(scene);
    expectClose(
      placements.filter((_, at) => at % 4 === 3),
      [6, 6, 4, 2, 2],
    );
    expect([...colors.slice(-4)]).toEqual([50, 100, 204, 204]);
  });

  test('a moved emitter leaves a trail until it is sought again', () => {
    const scene = playedTo(10, { speed: [0, 0] });
    scene.nodes[0]!.setPosition(9, 0, 0);
    scene.step(10);
    expect(share(positions(scene), ({ x }) => x === 9)).toBe(0.5);
    scene.seek(scene.frame);
    expect(share(positions(scene), ({ x }) => x === 9)).toBe(1);
  });
});

describe('counts', () => {
  test.each<[number, Emitter, number]>([
    [0, {}, 0],
    [1, { rate: 0.5 }, 1],
    [30, { rate: 100 }, 50],
    [600, { rate: 100, life: [2, 2] }, 200],
    [0, { rate: 100, life: [2, 2], prewarm: true }, 200],
    [600, { rate: 0 }, 0],
    [6e9, { rate: 100 }, 100],
  ])('at frame %d, %j has %d', (frame, emitter, count) => {
    expect(playedTo(frame, emitter).emitters[0]!.count).toBe(count);
  });

  test('lives are spread evenly over their range', () => {
    const { count } = playedTo(300, { rate: 5000, life: [1, 3] }).emitters[0]!;
    expect(count / 10_000).toBeCloseTo(1, 1);
  });

  test('an emitter over the limit thins out, with no gap among the young', () => {
    const scene = playedTo(0, { rate: 50_000, life: [30, 30], prewarm: true, shape: 'box' });
    expect(scene.emitters[0]!.count).toBe(MAX_PARTICLES - 1);
    expect(share(positions(scene), ({ y }) => y < 3)).toBeCloseTo(0.1);
  });
});

describe('shapes', () => {
  const starts = (emitter: Emitter) =>
    positions(playedTo(60, { rate: 20_000, speed: [0, 0], ...emitter }));
  const directions = (emitter: Emitter) =>
    positions(playedTo(60, { rate: 20_000, ...emitter })).map((point) => point.normalize());
  const expectShare = (points: Vector3[], test: (point: Vector3) => boolean, wanted: number) =>
    expect(Math.abs(share(points, test) - wanted)).toBeLessThan(wanted === 1 ? 1e-9 : 0.012);

  test('a point sends them evenly in every direction', () => {
    const sent = directions({ shape: 'point' });
    for (const axis of ['x', 'y', 'z'] as const) expectShare(sent, (d) => d[axis] > 0.5, 0.25);
  });

  test('a sphere fills its volume and sends them outwards', () => {
    const points = starts({ shape: 'sphere', radius: 2 });
    expectShare(points, (p) => p.length() <= 2.000001, 1);
    expectShare(points, (p) => p.length() < 1, 1 / 8);
    expectClose(directions({ shape: 'sphere', radius: 2 })[5]!, points[5]!.normalize().toArray());
  });

  test('a box fills its size about its centre', () => {
    const points = starts({ shape: 'box', boxSize: [2, 4, 6] });
    expectShare(points, ({ x, y, z }) => x * x <= 1 && y * y <= 4 && z * z <= 9, 1);
    expectShare(points, ({ x, y, z }) => x > 0.5 && y > 0 && z < 1.5, (1 / 4) * (1 / 2) * (3 / 4));
  });

  test('a cone starts them on a disc and sends them within its angle', () => {
    const points = starts({ shape: 'cone', radius: 2 });
    expectShare(points, (p) => p.y === 0 && p.length() <= 2.000001, 1);
    expectShare(points, (p) => p.length() < 1, 1 / 4);
    const sent = directions({ shape: 'cone', angle: 60 });
    expectShare(sent, ({ y }) => y > 0.49999, 1);
    expectShare(sent, ({ y }) => y > 0.75, 1 / 2);
  });
});

describe('determinism', () => {
  const VARIED: Emitter = { rate: 97.3, life: [0.2, 1.1], speed: [1, 4], gravity: [0, -3, 0] };

  test('seeking gives exactly what playing does', () => {
    const seconds = fc.integer({ min: 1, max: 120 }).map((n) => Math.fround(n / 60));
    const emitter = fc.record({
      seed: fc.nat(0xffff_ffff),
      rate: fc.integer({ min: 0, max: 3000 }).map((n) => Math.fround(n / 10)),
      life: fc.oneof(
        fc.tuple(seconds, seconds),
        seconds.map((life) => [life, life] as const),
      ),
      prewarm: fc.boolean(),
      shape: fc.constantFrom('point', 'sphere', 'box', 'cone'),
    });
    fc.assert(
      fc.property(emitter, fc.nat(300), (values, frame) => {
        const sketch = { ...VARIED, radius: 1, angle: 30, ...values };
        const [played, sought] = [playedTo(0, sketch), playedTo(400, sketch)];
        while (played.frame < frame) played.step();
        sought.seek(frame);
        expect(live(sought)).toEqual(live(played));
      }),
      { seed: 2, numRuns: 150 },
    );
  });

  test.each([24, 59, 60, 144])('two seconds on a %d Hz display is frame 120', (hertz) => {
    const scene = playedTo(0, VARIED);
    for (let tick = 0; tick < 2 * hertz; tick++) scene.advance(1 / hertz);
    expect(scene.frame).toBe(120);
    expect(live(scene)).toEqual(live(playedTo(120, VARIED)));
  });

  test('neighbouring seeds share no particle', () => {
    const xs = (seed: number) =>
      positions(playedTo(60, { seed, shape: 'sphere', radius: 1, speed: [0, 0] })).map((p) => p.x);
    expect(new Set([...xs(1), ...xs(2), ...xs(3)]).size).toBe(180);
  });

  test('the random stream is the documented one', () => {
    const mix = (value: bigint) => {
      let x = BigInt.asUintN(32, value);
      x = BigInt.asUintN(32, (x ^ (x >> 16n)) * 0x85ebca6bn);
      x = BigInt.asUintN(32, (x ^ (x >> 13n)) * 0xc2b2ae35n);
      return x ^ (x >> 16n);
    };
    const key = mix(mix(0xfedcba98n) + 7n);
    const r = (channel: bigint) => Number(mix(key + (channel + 1n) * 0x9e3779b9n) >> 8n) / 2 ** 24;
    const box = { seed: 0xfedcba98, shape: 'box', boxSize: [1, 1, 1], speed: [0, 0] } as const;
    expectClose(positions(playedTo(30, box))[7]!, [r(4n) - 0.5, r(5n) - 0.5, r(6n) - 0.5], 7);
  });
});
