import { asUtf8 } from '../model-text.ts';
import { parseNumber } from '../number-text.ts';
import type { Warnings } from '../warnings.ts';
import { Scanner } from './scanner.ts';

/** A material's statements, by their keywords in lower case. */
export type Statements = ReadonlyMap<string, string>;

export interface LibraryMaterial {
  readonly statements: Statements;
  /** Whether its colours are linear light, as Blender writes them. */
  readonly linear: boolean;
}

export interface TextureMap {
  readonly uri: string;
  readonly options: ReadonlyMap<string, readonly string[]>;
}

const BLENDER_HEADING = /^\s*#\s*blender/i;
const HEADING_LENGTH = 32;
const NUMBER = String.raw`[-+]?[.,]?\d[\d.,]*(?:e[-+]?\d+)?`;
const OPTION = new RegExp(
  String.raw`(?:^|\s)-(?:(o|s|t|mm|bm|boost|texres)((?:\s+${NUMBER}(?=\s|$)){1,3})` +
    String.raw`|(blendu|blendv|cc|clamp|imfchan|type|colorspace)\s+(\S+))`,
  'gi',
);

/** The materials of a library, by name. */
export function parseMtl(bytes: Uint8Array, warnings?: Warnings): Map<string, LibraryMaterial> {
  const text = asUtf8(bytes, warnings);
  const linear = BLENDER_HEADING.test(String.fromCharCode(...text.subarray(0, HEADING_LENGTH)));
  const scanner = new Scanner(text);
  const materials = new Map<string, LibraryMaterial>();
  let statements = new Map<string, string>();
  while (scanner.nextStatement()) {
    const keyword = scanner.word().toLowerCase();
    if (keyword === 'newmtl') {
      statements = new Map();
      materials.set(scanner.rest(), { statements, linear });
    } else statements.set(keyword, scanner.rest());
  }
  return materials;
}

/** Options may stand before or after the file's name, which may hold spaces. */
export function parseMap(statement: string | undefined): TextureMap | undefined {
  const options = new Map<string, string[]>();
  const rest = statement?.replace(OPTION, (_, ...groups: (string | undefined)[]) => {
    const name = groups[0] ?? groups[2]!;
    options.set(name.toLowerCase(), (groups[1] ?? groups[3]!).trim().split(/\s+/));
    return '';
  });
  const uri = unquoted(rest?.trim() ?? '');
  // Blender writes a lone dot for a picture that has no file.
  return uri === '' || uri === '.' ? undefined : { uri, options };
}

/** The finite numbers that `words` begin with. */
export function leadingNumbers(words: readonly string[] = []): number[] {
  const numbers = words.map((word) => parseNumber(Buffer.from(word), 0, word.length) ?? NaN);
  const end = numbers.findIndex((value) => !Number.isFinite(value));
  return end < 0 ? numbers : numbers.slice(0, end);
}

/** The libraries that an OBJ names, found without reading its geometry. */
export function librariesOf(text: Buffer): string[] {
  const uris = new Set<string>();
  for (let at = text.indexOf('mtllib'); at >= 0; at = text.indexOf('mtllib', at + 1)) {
    let before = at - 1;
    while (text[before] === 32 || text[before] === 9) before--;
    if (before >= 0 && text[before] !== 10 && text[before] !== 13) continue;
    const scanner = new Scanner(text.subarray(at));
    if (!scanner.nextStatement() || scanner.word() !== 'mtllib') continue;
    // A space ends a name only after the extension.
    for (const name of scanner.rest().split(/(?<=\.mtl"?)\s+/i)) if (name) uris.add(unquoted(name));
  }
  return [...uris];
}

const unquoted = (name: string) => name.replace(/^"(.*)"$/, '$1');
