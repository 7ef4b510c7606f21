import { create } from 'zustand';
import { NEW_FONT_JOB, type FontJob } from '#shared/contract/font-tool.ts';
import type { FontFilter, FontRecipe } from '#shared/contract/font.ts';

export const useFontJob = create<FontJob>(() => NEW_FONT_JOB);

export const fontJob = useFontJob.getState;

export function changeRecipe(change: Partial<FontRecipe>): void {
  useFontJob.setState({ recipe: { ...fontJob().recipe, ...change } });
}

/** A part that is emptied goes, since a filter with no parts keeps everything. */
export function changeFilter(change: Partial<FontFilter>): void {
  const parts = Object.entries({ ...fontJob().recipe.filter, ...change });
  changeRecipe({ filter: Object.fromEntries(parts.filter(([, part]) => part?.length)) });
}

export function changeGrid(change: Partial<FontJob['grid']>): void {
  useFontJob.setState({ grid: { ...fontJob().grid, ...change } });
}
