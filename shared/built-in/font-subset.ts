import { writeBcfnt } from '../formats/font/bcfnt.ts';
import { buildFont } from '../formats/font/build-font.ts';
import type { GlyphSet } from '../formats/font/glyphs.ts';
import type { FontData } from '../formats/package/scene-data.ts';
import { drawPixelFont } from './pixel-font/pixel-font.ts';

let whole: GlyphSet | undefined;
let last: { characters: string; data: FontData } | undefined;

/** The built-in font with only these characters, and its alternate. It is small enough to build on any edit. */
export function builtInFontWith(characters: string): FontData {
  if (last?.characters === characters) return last.data;
  const set = (whole ??= drawPixelFont());
  const isKept = (code: number) =>
    code === set.alternate || characters.includes(String.fromCodePoint(code));
  const glyphs = new Map([...set.glyphs].filter(([code]) => isKept(code)));
  const data = { name: 'Built-in', bytes: writeBcfnt(buildFont({ ...set, glyphs }).file) };
  last = { characters, data };
  return data;
}
