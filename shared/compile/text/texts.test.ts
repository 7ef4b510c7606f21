import { describe, expect, it } from 'vitest';
import { createDocument, createNode } from '../../document/document.ts';
import { copyNodes, pasteNodes } from '../../document/edits/copy.ts';
import { removeAsset } from '../../document/edits/library.ts';
import { after, counter, projectOf } from '../../document/testing/projects.ts';
import { resolveProject } from '../../document/resolve.ts';
import { charactersOf } from '../../formats/font/glyphs-of.ts';
import { fontOf } from '../../formats/package/fonts.ts';
import { compileScene } from '../compile.ts';

const text = (values) => ({ sign: createNode('text', 'Sign', values) });
const compiled = (values, parts = {}) => compileScene(projectOf({ nodes: text(values), ...parts }));
const link = (name) => ({ kind: 'font', name, path: `${name}.ttf` });
const assets = { main: link('Main'), spare: link('Spare') };
const keyed = (tracks) => {
  const keys = (values) => values.map((value, at) => ({ frame: at * 10, value, ease: 'linear' }));
  const sign = Object.fromEntries(Object.entries(tracks).map(([name, each]) => [name, keys(each)]));
  return { animations: { intro: { name: 'Intro', frames: 10, loop: true, tracks: { sign } } } };
};

describe('texts', () => {
  it('ships only the built-in glyphs that are needed, and names those that it lacks', () => {
    const { data, problems } = compiled({ text: 'baa\n海', extra: '1' });
    expect(String.fromCodePoint(...charactersOf(fontOf(data.fonts[0]).tables).keys())).toBe(
      '1ab\ufffd',
    );
    expect(problems.map(({ message }) => message)).toEqual([
      '“Sign” needs U+6D77 "海", which the built-in font lacks. Give it another font.',
    ]);
  });

  it('shows nothing while a font loads, and the built-in one once it is lost', () => {
    const document = { ...createDocument(), assets, nodes: text({ font: 'main' }) };
    const shown = (states) => compileScene(resolveProject(document, new Map(states)));
    expect(shown([]).data.texts[0].text).toBe('');
    const lost = shown([['main', { status: 'failed', message: 'Main.ttf: it is gone' }]]);
    expect(lost.data.texts[0].text).toBe('Text');
    expect(lost.problems).toMatchObject([
      { severity: 'error', fix: { type: 'locate', id: 'main' } },
    ]);
  });

  it('holds stereo depth, and its keys, to the parallax limit', () => {
    // Both eyes shift, and 400 pixels span 76.8 mm: 26 make 9.98 mm.
    expect(compiled({ place: 'top', depth: 26 }).problems).toEqual([]);
    expect(compiled({ place: 'bottom', depth: 99 }).problems).toEqual([]);
    expect(compiled({ place: 'top', depth: -27 }).problems).toMatchObject([
      { fix: { values: { depth: -26 } } },
    ]);
    expect(compiled({ place: 'top' }, keyed({ depth: [0, 50] })).problems[0].message).toContain(
      '19.2 mm',
    );
  });

  it('ships the keys that suit its place', () => {
    const parts = keyed({
      size: [1, 2],
      zoom: [3, 4],
      offset: [
        [0, 0],
        [5, 6],
      ],
    });
    const tracks = (place) =>
      compiled({ place }, parts).data.clips[0].tracks.map(({ member, values }) => [
        member,
        ...values,
      ]);
    expect(tracks('world')).toEqual([['text.size', 1, 2]]);
    expect(tracks('top')).toEqual([
      ['text.size', 3, 4],
      ['text.position', 0, 0, 5, 6],
    ]);
  });

  it('lets go of a removed font, and brings it back with its fallback when pasted', () => {
    const fonts = { main: { fallback: 'spare' }, spare: { size: 9, fallback: 'main' } };
    const start = projectOf({ assets, fonts, nodes: text({ font: 'main' }) });
    const removed = after(start, removeAsset('main'));
    expect(removed.document.fonts).toEqual({ spare: { size: 9 } });
    expect(removed.nodes.get('sign').font).toBeNull();
    const { edit } = pasteNodes(copyNodes(start, ['sign']), counter());
    expect(after(projectOf({}), edit).document).toMatchObject({ assets, fonts });
  });
});
