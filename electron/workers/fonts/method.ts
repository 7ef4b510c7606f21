import type { RasterOptions } from '#shared/contract/outline-font.ts';
import { FormatError } from '#shared/formats/errors.ts';
import type { Glyph } from '#shared/formats/font/glyphs.ts';
import { plainPen, type Drawer, type Pen } from './drawer.ts';
import { drawDots } from './loose-grid.ts';
import type { OpenFace } from './open-face.ts';
import { tonesOf } from './pages.ts';

export type Style = Omit<RasterOptions, 'face' | 'characters'>;

export interface Method {
  readonly pen: Pen;
  readonly draw: (indices: readonly number[]) => Glyph[];
}

export const pixelSizeOf = ({ grid, looseGrid }: OpenFace): number | undefined =>
  grid ? Math.round(grid) : looseGrid?.size;

function scaleAcross(face: OpenFace, { size, averageWidth }: Style): number {
  const usual = (face.averageWidth * size) / face.unitsPerEm;
  // Widths are asked for in whole pixels, and the nearest to the font's own means no scaling.
  return !averageWidth || averageWidth === Math.round(usual) ? 1 : averageWidth / usual;
}

/** A glyph taller than the line sets every cell's height, so hinting may not add a row to it. */
function drawHinted(drawer: Drawer, indices: readonly number[], pen: Pen): Glyph[] {
  const { lineFeed } = drawer.lineMetrics(pen);
  return drawer.draw(indices, pen).map((glyph, at) => {
    if (glyph.height <= lineFeed) return glyph;
    const [plain = glyph] = drawer.draw(indices.slice(at, at + 1), { ...pen, hinted: false });
    return plain.height < glyph.height ? { ...plain, advance: glyph.advance } : glyph;
  });
}

/** A strike of the size comes first, then a pixel font's grid, then the outlines as asked. */
export function methodFor(face: OpenFace, style: Style): Method {
  const { drawer, grid, looseGrid, hasOutlines } = face;
  const { size, levels = 256, hinted = true } = style;
  const hasStrike = face.strikes.includes(size);
  if (!hasOutlines && !hasStrike) {
    const cause = `it has no outlines, only bitmaps of ${face.strikes.join(', ')} pixels`;
    throw new FormatError('unsupported', cause);
  }
  const using = (pen: Pen): Method => ({ pen, draw: (indices) => drawer.draw(indices, pen) });
  const scaleX = scaleAcross(face, style);
  const strikes = hasStrike && (!hasOutlines || (hinted && scaleX === 1));
  const tall = size / (pixelSizeOf(face) ?? NaN);
  const wide = tall * scaleX;
  // Reading a loose grid moves edges, as hinting does.
  const keepsDots = !strikes && (hinted || !looseGrid);
  if (keepsDots && Number.isInteger(tall) && Number.isInteger(wide)) {
    const pen = { ...plainPen(grid ? grid * tall : size), scaleX, tones: tonesOf(2) };
    if (!looseGrid) return using(pen);
    return { pen, draw: (indices) => drawDots(drawer, indices, looseGrid, wide, tall) };
  }
  const pen = { size, scaleX, hinted, oneBit: levels === 2, strikes, tones: tonesOf(levels) };
  return hinted && !strikes
    ? { pen, draw: (indices) => drawHinted(drawer, indices, pen) }
    : using(pen);
}
