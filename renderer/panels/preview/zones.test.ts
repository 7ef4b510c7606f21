import { Matrix4 } from 'three';
import { expect, it } from 'vitest';
import { stereoPair } from '#shared/runtime/stereo.ts';
import { BLANK, markZones, zoneBorders } from './zones.ts';

const view = new Matrix4().makeRotationY(1).setPosition(3, -2, 7);
const lens = new Matrix4().makePerspective(-0.05, 0.05, 0.03, -0.03, 0.1, 1000);
const bordersOf = (projection, values, slider = 1) => {
  const { left, right } = stereoPair(view, projection, { depthLevel: 4, ...values }, { slider });
  return zoneBorders(left, right, 10 / 76.8);
};
const near = (...values) => values.map((value) => expect.closeTo(value, 2));

it('lets only what is in front pass the limit under Keep view', () => {
  // 10 mm × slider × (1 - 4 / distance) is -10 mm.
  expect(bordersOf(lens, {})).toEqual(near(0.1, 2, 4, 1000, 1000));
  expect(bordersOf(lens, {}, 0.25)).toEqual(near(0.1, 0.8, 4, 1000, 1000));
});

it('measures Realistic from the viewer', () => {
  const screen = (4 * 289) / 76.8;
  expect(bordersOf(lens, { stereoMethod: 'realistic' }).slice(1, 4)).toEqual(
    near((screen * 62) / 72, screen, (screen * 62) / 52),
  );
});

it('puts a flat picture wholly on the screen', () => {
  expect(bordersOf(lens, {}, 0)).toEqual(near(0.1, 0.1, 0.1, 1000, 1000));
  const box = new Matrix4().makeOrthographic(-2, 2, 1, -1, 1, 9);
  expect(bordersOf(box, {})).toEqual(near(1, 1, 1, 9, 9));
});

it('marks a glow, and what shows through glass, but not what is hidden', () => {
  const row = (...pixels) => ({ width: 1, height: 1, rgba: Uint8Array.from(pixels) });
  const [nothing, glow] = [row(BLANK, BLANK, BLANK, 0), row(200, BLANK, BLANK, 0)];
  const [glass, solid] = [row(BLANK, BLANK, BLANK, 100), row(BLANK, BLANK, BLANK, 255)];
  const zoneOf = (...layers) => markZones(solid, layers).shares.indexOf(1);
  expect(zoneOf(glow, nothing, solid)).toBe(0);
  expect(zoneOf(nothing, glass, solid, solid)).toBe(1);
  expect(zoneOf(nothing, glass, nothing, solid)).toBe(3);
  expect(zoneOf(undefined, nothing, solid, solid)).toBe(2);
  const half = row(BLANK, BLANK, BLANK, 128);
  expect(zoneOf(nothing, half, half, solid)).toBe(1);
  expect(zoneOf(nothing, nothing, nothing, nothing)).toBe(-1);
});
