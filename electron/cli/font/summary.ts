import { basename } from 'node:path';
import { FormatError } from '#shared/formats/errors.ts';
import { readBcfnt } from '#shared/formats/font/bcfnt.ts';
import { sheetBytes } from '#shared/formats/font/cells.ts';
import { nameCharacter } from '#shared/formats/font/encodings.ts';
import { charactersOf } from '#shared/formats/font/glyphs-of.ts';
import { isBcfna, readBcfna } from '#shared/formats/font/packed/bcfna.ts';
import { listCharacters } from '#shared/formats/font/ranges.ts';
import { withConverter } from '../../services/converter.ts';
import { naming } from '../../services/failures.ts';
import { isBitmapFont, isOutlineFont } from '../../workers/fonts/identify.ts';
import { charactersOfFile } from '../../workers/fonts/lists/text-characters.ts';
import { readGlyphGroups, readLetterOrder } from '../../workers/fonts/lists/xml-lists.ts';
import { inForeground } from '../foreground.ts';
import { counted, section } from '../summary-text.ts';

interface Description {
  readonly summary: object;
  readonly lines: readonly string[];
}

const MOST_LISTED = 24;

const characterLine = (characters: readonly number[]) =>
  `${counted(characters.length, 'character')}: ${listCharacters(characters, MOST_LISTED)}`;

/** For `inspect`: a font of any kind, or one of the XML lists. */
export function describeFontFile(file: string, bytes: Uint8Array): Promise<Description> {
  if (isOutlineFont(bytes)) return describeOutlines(file, bytes);
  const isBitmap = isBitmapFont(bytes) || /\.bcfn[ta]$/i.test(file);
  if (isBitmap) return naming(file, () => describeBitmapFont(bytes));
  return naming(file, () => {
    if (!/\.(ttf|otf|[to]tc|woff2?)$/i.test(file)) return describeList(file, bytes);
    throw new FormatError('wrong-type', 'it is not a TTF, OTF, TTC, WOFF or WOFF2 font');
  });
}

function describeBitmapFont(bytes: Uint8Array): Description {
  const packed = isBcfna(bytes) ? readBcfna(bytes) : undefined;
  const file = packed?.file ?? readBcfnt(bytes);
  const { encoding, lineFeed, ascent, defaults, layout, sheets } = file;
  const { format, sheetWidth, sheetHeight, cellWidth, cellHeight, baseline } = layout;
  const indices = charactersOf(file);
  const alternate = [...indices].find(([, index]) => index === file.alternate)?.[0] ?? null;
  const groups = [...(packed?.sheetsOfGroup ?? [])].map(([name, own]) => ({ name, sheets: own }));
  const summary = {
    type: packed ? 'bcfna' : 'bcfnt',
    encoding,
    characters: indices.size,
    glyphs: new Set(indices.values()).size,
    lineFeed,
    ascent,
    alternate,
    defaults,
    ...layout,
    sheets: sheets.length,
    maps: file.maps.map(({ method, first, last }) => ({ method, first, last })),
    groups,
    fileBytes: bytes.length,
    sheetBytes: sheets.length * sheetBytes(layout),
    warnings: encoding === 'unicode' ? [] : ['libctru looks every code up as Unicode.'],
  };
  const lines = [
    `${packed ? 'Packed font' : 'Font'}: ${encoding}, ${counted(summary.fileBytes, 'byte')}`,
    characterLine([...indices.keys()]),
    `Alternate: ${alternate === null ? `glyph ${file.alternate}` : nameCharacter(alternate)}`,
    `Cell: ${cellWidth}×${cellHeight}, baseline ${baseline}, line feed ${lineFeed}`,
    `Sheets: ${sheets.length} of ${sheetWidth}×${sheetHeight}, ${format}, ${counted(summary.sheetBytes, 'byte')}`,
    ...section(
      'Groups',
      groups.map((each) => `${each.name}: ${counted(each.sheets.length, 'sheet')}`),
    ),
    ...section('Warnings', summary.warnings),
  ];
  return { summary, lines };
}

async function describeOutlines(file: string, bytes: Uint8Array): Promise<Description> {
  const { faces, characters, pixelSize, strikes } = await inForeground(
    `Reading ${basename(file)}`,
    (task) => withConverter((converter) => converter.describeFont(file, bytes, 0, task)),
  );
  const summary = { type: 'outlines', faces, characters: characters.length, pixelSize, strikes };
  const lines = [
    `Outline font: ${counted(bytes.length, 'byte')}`,
    characterLine([...characters]),
    ...(pixelSize ? [`Pixel font: crisp at ${pixelSize} pixels and its multiples`] : []),
    ...(strikes.length > 0 ? [`Bitmaps: at ${strikes.join(', ')} pixels`] : []),
    ...section(
      'Faces',
      faces.map(({ fullName }, index) => `${index}: ${fullName}`),
    ),
  ];
  return { summary: { ...summary, warnings: [] }, lines };
}

function describeList(file: string, bytes: Uint8Array): Description {
  const { kind: type, encoding, characters } = charactersOfFile(file, bytes);
  const summary = { type, characters: characters.size, warnings: [] };
  const listed = characterLine([...characters]);
  if (type === 'letter-order') {
    const { columns, rows } = readLetterOrder(bytes);
    const lines = [`Letter order: ${columns}×${rows} cells, in ${encoding}`, listed];
    return { summary: { ...summary, columns, rows }, lines };
  }
  if (type !== 'glyph-groups') return { summary, lines: [`Letter list: in ${encoding}`, listed] };
  const groups = [...readGlyphGroups(bytes)].map(([name, own]) => ({ name, characters: own.size }));
  const rows = groups.map((each) => `${each.name}: ${counted(each.characters, 'character')}`);
  const lines = [`Glyph groups: in ${encoding}`, listed, ...section('Groups', rows)];
  return { summary: { ...summary, groups }, lines };
}
