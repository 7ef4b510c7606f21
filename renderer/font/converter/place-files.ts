import type { FontJob } from '#shared/contract/font-tool.ts';
import type { FontSource } from '#shared/contract/font.ts';

const FONT = /\.(ttf|otf|ttc|otc|woff2?|bcfnt|bcfna)$/i;
const GRID = /\.(bmp|tga|png)$/i;

export const isGrid = (source: FontSource): source is Extract<FontSource, { file: string }> =>
  'file' in source && GRID.test(source.file);

/** A grid starts with the commonest order, so that there is something to see. */
export const sourceFor = (file: string): FontSource =>
  GRID.test(file) ? { file, order: { builtIn: 'ascii' } } : { file };

/** Another font has other outsized glyphs, and perhaps a size of its own. Fallbacks stay. */
export function withFont(job: FontJob, [font, ...more]: readonly FontSource[]): FontJob {
  if (!font) return job;
  const sources = [font, ...job.recipe.sources.slice(1), ...more];
  return { ...job, recipe: { ...job.recipe, sources, dropped: undefined } };
}

/** Puts each dropped file where its name says that it belongs. */
export function placeFiles(before: FontJob, files: readonly string[]): FontJob {
  const isSource = (file: string) => FONT.test(file) || GRID.test(file);
  let job = withFont(before, files.filter(isSource).map(sourceFor));
  for (const file of files.filter((each) => !isSource(each))) {
    const { recipe } = job;
    const [font] = recipe.sources;
    if (/\.xggp$/i.test(file)) {
      job = { ...job, output: 'bcfna', recipe: { ...recipe, groups: file } };
    } else if (/\.xlor$/i.test(file) && font && isGrid(font)) {
      const sources = recipe.sources.with(0, { ...font, order: { file } });
      job = { ...job, recipe: { ...recipe, sources } };
    } else {
      const filtered = [...new Set([...(recipe.filter?.files ?? []), file])];
      job = { ...job, recipe: { ...recipe, filter: { ...recipe.filter, files: filtered } } };
    }
  }
  return job;
}
