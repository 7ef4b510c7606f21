import { smallestBy } from '#shared/compile/texture/choose-format.ts';
import { layoutOf } from '#shared/compile/texture/levels.ts';
import { lossesIn, type Loss } from '#shared/compile/texture/losses.ts';
import type { ProjectTexture } from '#shared/document/textures.ts';
import type { TextureFormat } from '#shared/formats/package/scene-data.ts';
import { FACE_COUNT } from '#shared/formats/texture/cube.ts';
import { levelOffset, maxLevels } from '#shared/formats/texture/levels.ts';
import { FORMATS_BY_SIZE, isEtc1 } from '#shared/formats/texture/texel-formats.ts';
import type { Examined, Figures } from '../store/examination.ts';

export interface FormatRow {
  readonly format: TextureFormat;
  /** With the mip levels that ship. */
  readonly bytes: number;
  readonly psnr: number | undefined;
  /** The figure is the fast encode's, and the best will improve on it. */
  readonly isDraft: boolean;
  readonly losses: readonly Loss[];
}

export function formatRows(
  { source, recipe }: Pick<ProjectTexture, 'source' | 'recipe'>,
  { examination, fast, best }: Examined,
): FormatRow[] {
  const { width, height } = layoutOf(source.picture, recipe);
  const levels = recipe.mipmaps ? maxLevels(width, height) : 1;
  return FORMATS_BY_SIZE.map((format) => ({
    format,
    bytes: levelOffset({ format, width, height }, levels) * (recipe.cube ? FACE_COUNT : 1),
    psnr: best[format] ?? fast[format],
    isDraft: isEtc1(format) && best[format] === undefined,
    losses: examination ? lossesIn(format, examination.needs) : [],
  }));
}

/** What `smallest` picks, once every figure that it goes by has arrived. */
export function smallestOf(fast: Figures, floor: number): TextureFormat | undefined {
  const isKnown = FORMATS_BY_SIZE.every((format) => fast[format] !== undefined);
  return isKnown ? smallestBy((format) => fast[format]!, floor) : undefined;
}
