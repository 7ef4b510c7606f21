import { basename } from 'node:path';
import type {
  FontRecipe,
  FontSource,
  GlyphRecipe,
  GridRecipe,
  OrderSource,
  TextEncoding,
} from '#shared/contract/font.ts';
import { listCharacters, parseRanges } from '#shared/formats/font/ranges.ts';
import { withConverter } from '../../services/converter.ts';
import { FontConverter } from '../../services/fonts/font-converter.ts';
import { pathReader } from '../../services/fonts/font-files.ts';
import { orderBeside, saveFont, saveGrid } from '../../services/fonts/save-font.ts';
import { hasExtension, isFile } from '../../services/paths.ts';
import type { Task } from '../../services/task.ts';
import type { Conversion } from '../font/classic.ts';
import { fontWarnings, gridWarnings } from '../font/report.ts';
import { filterNamed, fontNamed, gridTypeOf } from '../font/values.ts';
import { inForeground } from '../foreground.ts';
import { print, printWarnings } from '../terminal.ts';

type SameAsRecipe = 'size' | 'format' | 'levels' | 'averageWidth' | 'spacing' | 'fixedWidth';
type OfOutput = 'bleed' | 'encoding' | 'groups' | 'alternate' | 'lineFeed';

export interface FontFlags extends Pick<FontRecipe, SameAsRecipe | OfOutput> {
  readonly output: string;
  readonly chars?: readonly string[];
  readonly ranges?: string;
  readonly text?: readonly string[];
  readonly textEncoding?: TextEncoding;
  readonly drop?: string;
  readonly dropOutsized?: boolean;
  readonly fallback?: readonly string[];
  readonly face?: number;
  readonly order?: OrderSource<string>;
  readonly outputOrder?: OrderSource<string>;
  readonly hinting: boolean;
  readonly sheet?: number;
  readonly json?: boolean;
}

export async function runFont(input: string, flags: FontFlags): Promise<void> {
  const { output, chars = [], ranges, text, textEncoding, drop = '', fallback = [] } = flags;
  const { size, format, levels, averageWidth, spacing, fixedWidth } = flags;
  const isFiltered = chars.length > 0 || ranges !== undefined || text !== undefined;
  const glyphs: GlyphRecipe = {
    sources: await Promise.all([sourceOf(input, flags), ...fallback.map((name) => sourceOf(name))]),
    filter: isFiltered
      ? { ...filterNamed(chars), encoding: textEncoding, ranges, text: text?.join('\n') }
      : undefined,
    dropped: [...parseRanges(drop)],
    size,
    format,
    levels,
    averageWidth,
    softwareSmoothing: !flags.hinting,
    spacing: fixedWidth ? 'fixed' : spacing,
    fixedWidth,
  };
  const type = gridTypeOf(output);
  const { bleed, encoding, groups, sheet: sheetPixels, alternate, lineFeed } = flags;
  const packed = hasExtension(output, 'bcfna');
  const font = { ...glyphs, bleed, encoding, groups, packed, sheetPixels, alternate, lineFeed };
  const report = await (type
    ? writeGrid({ ...glyphs, type, order: flags.outputOrder }, output)
    : writeFont(font, output, flags.dropOutsized));
  if (size !== undefined && !report.sources.some(({ kind }) => kind === 'outline')) {
    printWarnings([`${input}: --size does nothing to a bitmap font`]);
  }
  if (flags.json) print(JSON.stringify(report, null, 2).split('\n'));
}

export async function runFontConvert(conversion: Conversion): Promise<void> {
  const { output } = conversion;
  await ('grid' in conversion
    ? writeGrid(conversion.grid, output)
    : writeFont(conversion.font, output));
}

async function sourceOf(
  name: string,
  { face, order }: Pick<FontFlags, 'face' | 'order'> = {},
): Promise<FontSource> {
  const source = fontNamed(name);
  if (!('file' in source)) return source;
  const beside = (await isFile(orderBeside(name))) ? { file: orderBeside(name) } : undefined;
  return { ...source, face, order: order ?? beside };
}

function writing<Value>(
  output: string,
  work: (fonts: FontConverter, task: Task) => Promise<Value>,
): Promise<Value> {
  return inForeground(`Writing ${basename(output)}`, (task) =>
    withConverter((converter) => work(new FontConverter(converter, 'here'), task)),
  );
}

async function writeFont(recipe: FontRecipe, output: string, dropsOutsized = false) {
  const { font, outsized } = await writing(output, async (fonts, task) => {
    const read = pathReader();
    const trial = dropsOutsized ? await fonts.font(recipe, read, task) : undefined;
    const found = trial?.report.outsized?.characters ?? [];
    const dropped = [...(recipe.dropped ?? []), ...found];
    const saved = await saveFont(fonts, { ...recipe, dropped }, output, task, read);
    return { font: saved, outsized: found };
  });
  if (outsized.length > 0) printWarnings([`dropped as outsized: ${listCharacters(outsized)}`]);
  printWarnings(fontWarnings(font));
  if (hasExtension(output, font.type === 'bcfna' ? 'bcfnt' : 'bcfna')) {
    const groups = font.type === 'bcfna' ? 'glyph groups' : 'no glyph groups';
    printWarnings([`${output}: it has ${groups}, so it is a .${font.type} in spite of its name`]);
  }
  return font.report;
}

async function writeGrid(recipe: GridRecipe, output: string) {
  const grid = await writing(output, (fonts, task) => saveGrid(fonts, recipe, output, task));
  printWarnings(gridWarnings(grid));
  return grid.report;
}
