import fc from 'fast-check';
import { expect, it } from 'vitest';
import { charactersToDraw } from './characters.ts';
import { layoutText } from './layout.ts';

/** Every character advances by 10, and a glyph's index is its code. */
function fontWithout(lacking = '') {
  const has = (code) => !lacking.includes(String.fromCodePoint(code));
  return {
    tables: { lineFeed: 20, ascent: 15, layout: { baseline: 12 } },
    has,
    glyph(code) {
      const index = has(code) ? code : 63;
      return { index, left: -1, width: index === 32 ? 0 : 8, advance: 10 };
    },
  };
}

const font = fontWithout();
const linesOf = (text, columns = 0) =>
  layoutText(font, text, { wrapWidth: columns * 10 })
    .lines.map((line) => line.text)
    .join('|');
const places = (text, options?) => layoutText(font, text, options).glyphs.map(({ x, y }) => [x, y]);
const drawn = (text, lacking?) =>
  String.fromCodePoint(...layoutText(fontWithout(lacking), text).glyphs.map((g) => g.glyph.index));

it('moves the pen by advances, and hangs cells from the baseline', () => {
  expect(places('a b\nc', { lineSpacing: 1.5 }).join(' ')).toBe('-1,3 19,3 -1,33');
  expect(places('a\tb\t\tc').join(' ')).toBe('-1,3 39,3 119,3');
});

it.each([
  ['left', 'top', [0, 0, 0]],
  ['center', 'middle', [-15, -20, -5]],
  ['right', 'bottom', [-30, -40, -10]],
  ['left', 'baseline', [0, -15, 0]],
])('aligns %s and %s', (align, verticalAlign, [x, y, second]) => {
  const layout = layoutText(font, 'abc\nd', { align, verticalAlign });
  expect(layout).toMatchObject({ x, y, width: 30, height: 40, lines: [{ x }, { x: second }] });
});

it('breaks lines however they are spelt', () => {
  expect(linesOf('a\r\nb\rc\nd\ve\ff\u0085g\u2028h\u2029\ni')).toBe('a|b|c|d|e|f|g|h||i');
});

it.each([
  ['one two   three', 7, 'one two|three'],
  ['  one two', 6, '  one|two'],
  ['one   ', 3, 'one'],
  ['well-known', 8, 'well-|known'],
  ['is at -12', 8, 'is at|-12'],
  ['a 10\u00a0km', 6, 'a|10\u00a0km'],
  ['a x\u2011ray', 6, 'a|x\u2011ray'],
  ['hy\u00adphen\u00adate', 7, 'hy\u00adphen-|ate'],
  ['hy\u00adphen\u00adate', 6, 'hy-|phen-|ate'],
  ['ab\u200bcde', 4, 'ab|cde'],
  ['a abcdefgh', 3, 'a|abc|def|gh'],
  ['abc', 0.5, 'a|b|c'],
  ['日本語の文章', 4, '日本語の|文章'],
  ['日本語だ。次', 4, '日本語|だ。次'],
  ['これはちょっと', 4, 'これは|ちょっと'],
  ['あのコーヒー', 3, 'あの|コー|ヒー'],
  ['彼は、「はい」', 4, '彼は、|「はい」'],
  ['新しいGame機', 5, '新しい|Game機'],
  ['𠮷𠮷𠮷', 2, '𠮷𠮷|𠮷'],
  ['e\u0301e\u0301e\u0301', 2, 'e\u0301e\u0301|e\u0301'],
])('wraps %j at %d columns', (text, columns, lines) => {
  expect(linesOf(text, columns)).toBe(lines);
});

it('draws each character in the best spelling that the font has', () => {
  expect(drawn('e\u0301か\u3099\u1112\u1161\u11ab')).toBe('éが한');
  expect(drawn('e\u0301', 'é')).toBe('e\u0301');
  expect(drawn('\uf900')).toBe('\uf900');
  expect(drawn('\ufeff❤\ufe0f\u0000')).toBe('❤');
  expect(drawn('a😀b\u00a0\u2011', '😀\u00a0\u2011')).toBe('a?b-');
  expect(String.fromCodePoint(...charactersToDraw('e\u0301\t\n\u00ad'))).toBe('é -');
});

it('keeps every glyph, in order and within the width', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'ab -。「っ日𠮷\t\n\u00a0'), size: 'medium' });
  const holds = (text, wrapWidth) => {
    const { glyphs, lines } = layoutText(font, text, { wrapWidth });
    expect(String.fromCodePoint(...glyphs.map(({ glyph }) => glyph.index))).toBe(drawn(text));
    // An indent and one character stay together, whatever the width.
    const long = lines.filter((line) => [...line.text.replace(/^[ \t]+/, '')].length > 1);
    expect(long.filter(({ width }) => width > wrapWidth)).toEqual([]);
  };
  fc.assert(fc.property(texts, fc.integer({ min: 1, max: 90 }), holds), { seed: 9 });
});
