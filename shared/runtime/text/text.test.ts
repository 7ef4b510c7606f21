import { Raycaster, Vector3 } from 'three';
import { expect, it } from 'vitest';
import { sceneTotals } from '../../compile/totals.ts';
import { noiseFont } from '../../formats/package/testing/every-text.ts';
import { writePackage } from '../../formats/package/write.ts';
import { Scene } from '../scene.ts';
import { animated, clip, track } from '../testing/animated.ts';
import { sceneOf } from '../testing/scenes.ts';
import { withTexts } from '../testing/texts.ts';

const signs = (...texts) => withTexts(sceneOf([{ name: 'Sign', position: [1, 2, 3] }]), texts);

it('counts a text in the world in bounds and rays, and no other', () => {
  const scene = new Scene(signs({ place: 'world', size: 5 }, { place: 'top', size: 50 }));
  const box = () => [...scene.bounds().min, ...scene.bounds().max];
  const distances = (x, y) =>
    new Raycaster(new Vector3(x, y, 10), new Vector3(0, 0, -1))
      .intersectObject(scene.root)
      .map(({ distance }) => distance);
  expect(box()).toEqual([1, -3, 3, 9, 2, 3]);
  expect([distances(8, 1), distances(2, -2), distances(10, 1)]).toEqual([[7], [7], []]);

  scene.findText('Sign').set({ text: 'A', size: 10, verticalAlign: 'baseline' });
  expect(box()).toEqual([1, -1, 3, 9, 9, 3]);
  scene.texts[0].set({ faceCamera: true });
  expect(box()[5]).toBeCloseTo(3 + Math.hypot(8, 7));
  scene.nodes[0].visible = false;
  expect(scene.bounds().isEmpty()).toBe(true);
});

it('follows keys, and wraps again only as its size changes', () => {
  const ramp = (member, from, to) =>
    track(0, member, [
      [0, ...from],
      [10, ...to],
    ]);
  const keys = clip(
    'Keys',
    10,
    ramp('text.color', [0, 0, 0], [100, 50, 20]),
    ramp('text.alpha', [0], [1]),
    ramp('text.size', [1], [3]),
    ramp('text.position', [0, 0], [10, -20]),
    ramp('text.depth', [0], [-4]),
  );
  const scene = new Scene(animated(signs({ wrapWidth: 20 }), [keys]));
  const [text] = scene.texts;
  const { layout } = text;
  text.set({ smooth: true });
  expect(text.layout).toBe(layout);
  scene.seek(5);
  expect(text.values).toMatchObject({
    color: [50, 25, 10],
    alpha: 0.5,
    size: 2,
    position: [5, -10],
    depth: -2,
  });
  expect([layout.lines.length, text.layout.lines.length]).toEqual([1, 2]);
});

it('totals two triangles a glyph, a draw a sheet, and the font', () => {
  const data = signs({ text: 'AE\nA' }, { text: '' });
  expect(sceneTotals(data)).toEqual({ triangles: 6, draws: 2, bytes: data.fonts[0].bytes.length });
});

it('refuses a font that a console could not use', () => {
  const write = (font) => () => writePackage({ ...signs(), fonts: [font] });
  expect(write(noiseFont('a8', 8, 'sjis'))).toThrow('fonts[0] has its codes in sjis');
  expect(write({ name: '', bytes: noiseFont().bytes.slice(0, 99) })).toThrow(
    'fonts[0] is not a usable .bcfnt: it ends',
  );
});
