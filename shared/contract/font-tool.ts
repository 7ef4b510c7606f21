import type { FontTables } from '../formats/font/font-file.ts';
import type {
  FontRecipe,
  FontReport,
  FontSource,
  GridStyle,
  GridType,
  OrderSource,
  SourceKind,
} from './font.ts';

/** What the Font Converter may ask for a file as. */
export const FONT_FILE_ROLES = ['font', 'filter', 'order', 'groups'] as const;
export type FontFileRole = (typeof FONT_FILE_ROLES)[number];

export type FontOutput = 'bcfnt' | 'bcfna' | GridType;

/**
 * All that the Font Converter shows, which lasts between runs. Each file is one that `font.choose`
 * gave, and ends in its name.
 */
export interface FontJob {
  readonly recipe: FontRecipe;
  readonly output: FontOutput;
  readonly grid: GridStyle & { readonly order?: OrderSource<string> };
  readonly sample: string;
}

export const NEW_FONT_JOB: FontJob = {
  recipe: { sources: [] },
  output: 'bcfnt',
  grid: {},
  sample: 'The quick brown fox jumps over the lazy dog. 0123456789',
};

/** Glyph groups stay chosen while another output is tried, and then play no part. */
export const recipeOf = ({ recipe, output }: Pick<FontJob, 'recipe' | 'output'>): FontRecipe =>
  output === 'bcfna' ? { ...recipe, packed: true } : { ...recipe, groups: undefined };

/** What one of a recipe's sources turned out to be. */
export interface SourceFacts {
  readonly kind: SourceKind;
  /** The full name of each, for an outline font. */
  readonly faces: readonly string[];
  /** Those that a pixel font was drawn for. */
  readonly crispSizes: readonly number[];
  readonly licence?: string;
}

/** The label of the job that makes a preview. */
export const PREVIEW_JOB = 'Converting a font';

/** A font without its pixels, which `font.rows` gives as they are shown. */
export interface FontPreview {
  readonly id: number;
  readonly tables: FontTables;
  readonly sheets: number;
  readonly report: FontReport;
}

/** Begins what a recipe calls a file whose path the page could not see. */
export const DROPPED = 'dropped:';

export const isDropped = (file: string): boolean => file.startsWith(DROPPED);

export function filesOfSource(source: FontSource): string[] {
  if (!('file' in source)) return [];
  return [source.file, ...filesOfOrder(source.order)];
}

const filesOfOrder = (order?: OrderSource<string>) =>
  order && 'file' in order ? [order.file] : [];

export function filesOf({ recipe, grid }: Pick<FontJob, 'recipe'> & Partial<FontJob>): string[] {
  const { sources, filter, groups } = recipe;
  const lists = [filter?.files ?? [], groups ?? [], filesOfOrder(grid?.order)];
  return [...sources.flatMap(filesOfSource), ...lists.flat()];
}

/** What of a job can be opened again in another run. Fallbacks go if their font does. */
export function withoutDropped(job: FontJob): FontJob {
  const { sources, filter, groups, dropped } = job.recipe;
  const lasts = (source: FontSource) => !filesOfSource(source).some(isDropped);
  const hasFont = sources.slice(0, 1).every(lasts);
  const files = filter?.files?.filter((file) => !isDropped(file));
  const recipe = {
    ...job.recipe,
    sources: hasFont ? sources.filter(lasts) : [],
    dropped: hasFont ? dropped : undefined,
    filter: filter && { ...filter, files: files?.length ? files : undefined },
    groups: groups && isDropped(groups) ? undefined : groups,
  };
  const order = filesOfOrder(job.grid.order).some(isDropped) ? undefined : job.grid.order;
  return { ...job, recipe, grid: { ...job.grid, order } };
}
