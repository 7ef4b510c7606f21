import { expect, it } from 'vitest';
import { codePageOf } from '../../formats/font/encodings.ts';
import { drawPixelFont } from './pixel-font.ts';

const { glyphs, ascent, lineFeed } = drawPixelFont();

it('has every printable character of CP1252', () => {
  const page = codePageOf('cp1252');
  const codes = Array.from({ length: 0x2200 }, (_, code) => code).filter(
    (code) => page.codeOf(code) !== undefined && !/\p{Cc}/u.test(String.fromCodePoint(code)),
  );
  expect(codes).toHaveLength(218);
  expect(codes.filter((code) => !glyphs.has(code))).toEqual([]);
});

it('keeps each glyph within its line, and unlike any other', () => {
  const seen = new Map();
  for (const [code, { top, width, height, pixels }] of glyphs) {
    expect(top).toBeLessThanOrEqual(ascent);
    expect(height - top).toBeLessThanOrEqual(lineFeed - ascent);
    const ink = [...pixels].flatMap((on, at) => (on ? [at - top * width] : []));
    const key = `${width} ${ink}`;
    seen.set(key, (seen.get(key) ?? '') + String.fromCodePoint(code));
  }
  expect([...seen.values()].filter(({ length }) => length > 1)).toEqual(['-\u00ad', ' \u00a0']);
});

it('centres an accent over its letter, a row apart', () => {
  const { pixels, top } = glyphs.get('ï'.codePointAt(0));
  const rows = Array.from(pixels, (on) => (on ? '#' : '.'))
    .join('')
    .match(/.../g);
  expect(rows.slice(0, top).join(' ')).toBe('#.# ... .#. .#. .#. .#. .#.');
});
