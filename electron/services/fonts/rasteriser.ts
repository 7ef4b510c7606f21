import type { FontDescription, RasterOptions } from '#shared/contract/outline-font.ts';
import type { GlyphSet } from '#shared/formats/font/glyphs.ts';
import type { Converter } from '../converter.ts';
import { badFile } from '../failures.ts';
import type { Task } from '../task.ts';

type Workers = Pick<Converter, 'run'>;

export function describeFont(
  _workers: Workers,
  name: string,
  _bytes: Uint8Array,
  _face: number,
  _task: Task,
): Promise<FontDescription> {
  return Promise.reject(badFile(name, 'outline fonts cannot be read yet'));
}

export function rasterise(
  _workers: Workers,
  name: string,
  _bytes: Uint8Array,
  _options: RasterOptions,
  _task: Task,
): Promise<GlyphSet> {
  return Promise.reject(badFile(name, 'outline fonts cannot be read yet'));
}
