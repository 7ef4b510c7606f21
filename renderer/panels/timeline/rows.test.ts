import { expect, it } from 'vitest';
import { setKey } from '#shared/document/edits/keys.ts';
import { after, cartProject } from '#shared/document/testing/projects.ts';
import { Axis, frameTicks } from './axis.ts';
import { marksPath } from './marks.ts';
import { rowsOf, shownTracks } from './rows.ts';

const project = after(
  cartProject(),
  setKey({ target: 'source/Paint', property: 'slot0.offset' }, 0, [0, 0]),
  setKey({ target: 'source/Paint', property: 'slot1.offset' }, 0, [0, 0]),
  setKey({ target: 'source/Paint', property: 'stage2.alpha' }, 0, 1),
  setKey({ target: 'model/Wheel', property: 'rotation' }, 0, [0, 0, 0]),
  setKey({ target: 'model', property: 'position' }, 0, [0, 0, 0]),
);
const labels = (only) =>
  rowsOf(project, shownTracks(project, only), [], new Map()).map(({ label }) => label);

it('lists objects in the outliner’s order, and tells texture slots and stages apart', () => {
  expect(labels(null).join()).toBe(
    'All,Cart,Position,Wheel,Rotation,Paint,Texture 1 offset,Texture 2 offset,Stage 2 constant alpha',
  );
});

it('counts a model’s parts and materials as its own, but not a part’s children', () => {
  expect(labels(['model'])).toEqual(labels(null));
  expect(labels(['model/Body'])).toEqual(labels(null).slice(-4));
});

it('zooms about the pointer, and numbers the ruler in parts of a second', () => {
  const time = new Axis([0, 120], 480);
  expect(time.zoomed(0.5, 120, [8, 1000])).toEqual([15, 75]);
  expect(frameTicks(time)).toEqual([0, 15, 30, 45, 60, 75, 90, 105, 120]);
});

it('draws no more keys than there is room for', () => {
  const marks = Array.from({ length: 50_000 }, (_, at) => ({ x: at / 8, y: 0, ease: 'step' }));
  expect(marksPath(marks, 5, 400).match(/M/g)).toHaveLength(203);
});
