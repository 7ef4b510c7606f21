import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { builtInFontWith } from '#shared/built-in/font-subset.ts';
import { createDocument, createNode } from '#shared/document/document.ts';
import { resolveProject } from '#shared/document/resolve.ts';
import { charactersOf } from '#shared/formats/font/glyphs-of.ts';
import { fontOf } from '#shared/formats/package/fonts.ts';
import { readPackage } from '#shared/formats/package/read.ts';
import { windowInProject } from '../testing/window.ts';

const FILES = {
  'game/Letters.bcfnt': builtInFontWith('abcdef').bytes,
  'game/Digits.bcfnt': builtInFontWith('0123456789').bytes,
  'game/Cut.bcfnt': builtInFontWith('xyz').bytes.subarray(0, 40),
};
const spelt = (font) => String.fromCodePoint(...charactersOf(fontOf(font).tables).keys());

describe('linked fonts', () => {
  it('builds what ships from a font and its fallback, and still can once its file breaks', async () => {
    const { folder, window } = await windowInProject(FILES);
    const { imported, errors } = await window
      .choosing(...Object.keys(FILES))
      .call('assets.link', {});
    expect(errors).toEqual([expect.stringMatching(/^Cut\.bcfnt: /)]);
    const [letters, digits] = imported;
    const document = {
      ...createDocument(),
      assets: { letters: letters.link, digits: digits.link },
      fonts: {
        letters: { fallback: 'digits', extra: 'f', ranges: 'U+38-39' },
        digits: { fallback: 'letters' },
      },
      nodes: { sign: createNode('text', 'Sign', { font: 'letters', text: 'cab\n1z' }) },
    };
    await window.exportAs('out.dpak', document);
    const { fonts, warnings } = readPackage(readFileSync(folder.path('out.dpak')));
    expect(fonts.map(spelt)).toEqual(['189abcf\ufffd']);
    expect(warnings).toEqual([expect.stringContaining('needs U+007A "z", which')]);

    writeFileSync(folder.path('game/Letters.bcfnt'), '');
    const states = new Map([
      ['letters', letters.state],
      ['digits', digits.state],
    ]);
    const build = (id) =>
      window.call('assets.buildFont', resolveProject(document, states).fonts.get(id).plan);
    expect(Buffer.from((await build('letters')).bytes)).toEqual(Buffer.from(fonts[0].bytes));
    expect(spelt(await build('digits'))).toBe('\ufffd');
  });
});
