import { expect, it } from 'vitest';
import { compileScene } from '#shared/compile/compile.ts';
import { createNode, type NodeOf } from '#shared/document/document.ts';
import { projectOf } from '#shared/document/testing/projects.ts';
import { cropOf } from './crop.ts';
import { Showing } from './showing.ts';

function posed(values: Partial<NodeOf<'emitter'>>) {
  const nodes = {
    fx: createNode('effect', 'Effect'),
    emitter: createNode('emitter', 'Emitter', { parent: 'fx', rate: 0, ...values }),
  };
  const showing = new Showing(compileScene(projectOf({ nodes })).data);
  showing.pose();
  return showing.scene;
}

it('shows a one-shot during its largest burst, however late that is', () => {
  const bursts = [
    { time: 0, count: 5 },
    { time: 2, count: 60 },
  ];
  const scene = posed({ timing: 'once', delay: 6, duration: 3, life: [0.5, 0.5], bursts });
  expect(scene.effects[0]?.count).toBe(60);
});

it('moves an effect that emits only by distance', () => {
  expect(posed({ perDistance: 20 }).effects[0]?.count).toBeGreaterThan(20);
});

it('crops to a square around what is seen, and passes over a stray', () => {
  const data = new Uint8ClampedArray(64 * 64 * 4).fill(50);
  const light = (x: number, y: number) => (data[(y * 64 + x) * 4] = 250);
  for (let x = 10; x < 30; x++) for (let y = 40; y < 50; y++) light(x, y);
  light(63, 0);
  expect(cropOf({ data, width: 64, height: 64 }, [50, 50, 50])).toEqual({ x: 8, y: 33, size: 24 });
});
