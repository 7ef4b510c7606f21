import { isDropped, recipeOf, type FontJob } from '#shared/contract/font-tool.ts';
import type { FontSource, OrderSource } from '#shared/contract/font.ts';
import { fileNameOf } from '../../ui/format.ts';
import { codeOf } from '../characters.ts';

type Flag = readonly [name: string, value: string | number | boolean | undefined];

const quoted = (word: string) =>
  /^[\w+,./:@-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;

const pathOf = (file: string) => (isDropped(file) ? `./${fileNameOf(file)}` : file);
const fontOf = (source: FontSource) => ('file' in source ? pathOf(source.file) : source.installed);
const orderOf = (order: OrderSource<string> | undefined) =>
  order && ('file' in order ? pathOf(order.file) : order.builtIn);
const isSet = (value: unknown): boolean =>
  typeof value === 'object' && value ? Object.values(value).some(isSet) : value !== undefined;

function flagsOf(job: FontJob): Flag[] {
  const recipe = recipeOf(job);
  const { sources, filter, dropped, sheetPixels, alternate } = recipe;
  const [font, ...fallbacks] = sources;
  const file = font && 'file' in font ? font : undefined;
  const ofOutput: Flag[] =
    job.output === 'bcfnt' || job.output === 'bcfna'
      ? [
          ['--bleed', recipe.bleed],
          ['--encoding', recipe.encoding],
          ['--groups', recipe.groups && pathOf(recipe.groups)],
          ['--sheet', sheetPixels && sheetPixels / 1024],
          ['--alternate', alternate !== undefined && codeOf(alternate)],
          ['--line-feed', recipe.lineFeed],
        ]
      : [['--output-order', orderOf(job.grid.order)]];
  return [
    ['-o', `font.${job.output}`],
    ['--face', file?.face],
    ['--order', orderOf(file?.order)],
    ...fallbacks.map((each): Flag => ['--fallback', fontOf(each)]),
    ['--size', recipe.size],
    ['--levels', recipe.levels],
    ['--ranges', filter?.ranges],
    ['--text', filter?.text],
    ...(filter?.files ?? []).map((each): Flag => ['--chars', pathOf(each)]),
    ['--text-encoding', filter?.encoding],
    ['--drop', dropped?.map(codeOf).join()],
    ['--format', recipe.format],
    ['--spacing', recipe.spacing],
    ['--fixed-width', recipe.fixedWidth],
    ['--average-width', recipe.averageWidth],
    ['--no-hinting', recipe.softwareSmoothing],
    ...ofOutput,
  ];
}

/** The `diorama font` command for a POSIX shell, and the settings that it has no flag for. */
export function commandLineOf(job: FontJob): { command: string; omitted: string[] } {
  const { sources, defaults } = job.recipe;
  const flags = flagsOf(job).flatMap(([name, value]) => {
    if (value === undefined || value === false || value === '') return [];
    return value === true ? name : [name, String(value)];
  });
  const words = ['diorama', 'font', ...sources.slice(0, 1).map(fontOf), ...flags];

  const isFont = job.output === 'bcfnt' || job.output === 'bcfna';
  const { order, grid = true, ...style } = job.grid;
  const lacks = {
    'default widths': isFont && isSet(defaults),
    'the grid’s lines, sizes and colours': !isFont && (!grid || isSet(style)),
    'a fallback’s face or letter order': sources
      .slice(1)
      .some((each) => 'file' in each && (each.face || each.order)),
  };
  const omitted = Object.entries(lacks).flatMap(([what, isLacking]) => (isLacking ? what : []));
  return { command: words.map(quoted).join(' '), omitted };
}
