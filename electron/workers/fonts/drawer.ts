import { FormatError } from '#shared/formats/errors.ts';
import type { Glyph } from '#shared/formats/font/glyphs.ts';
import type { CanvasKit, Font, Owned, Paint } from './canvaskit.ts';
import { cutGlyph, pagesOf, tonesOf, type Box, type Page } from './pages.ts';
import { writeSfnt, type Tables } from './sfnt.ts';

/** How outlines become pixels. */
export interface Pen {
  readonly size: number;
  readonly scaleX: number;
  readonly hinted: boolean;
  /** FreeType's one-bit rasteriser, which keeps strokes that are thinner than a pixel. */
  readonly oneBit: boolean;
  /** Whether a bitmap strike of this size is drawn in place of the outlines. */
  readonly strikes: boolean;
  /** What each coverage from 0 to 255 is stored as. */
  readonly tones: Uint8Array;
}

export interface LineMetrics {
  readonly ascent: number;
  readonly lineFeed: number;
}

/** Skia's `kAlias`, which CanvasKit takes but does not name. */
const ONE_BIT_EDGING = { value: 0 };
/** Too little to move any coverage. */
const NO_BLUR = 1e-4;
/** Metrics that are whole pixels by design come back a little off. */
const ROUNDING_ERROR = 0.02;

const EVERY_TONE = tonesOf(256);

/** Draws the outlines just as they are. */
export function plainPen(size: number): Pen {
  return { size, scaleX: 1, hinted: false, oneBit: false, strikes: false, tones: EVERY_TONE };
}

/** One face in CanvasKit's memory, until it is closed. */
export class Drawer {
  readonly #kit: CanvasKit;
  readonly #typeface: Owned;

  constructor(kit: CanvasKit, tables: Tables) {
    const sfnt = writeSfnt(tables, (length) => kit.Malloc(Uint8Array, length).toTypedArray());
    const typeface = kit.Typeface._MakeTypefaceFromData(sfnt.byteOffset, sfnt.length);
    if (!typeface) throw new FormatError('corrupt', 'its outlines or their metrics are damaged');
    this.#kit = kit;
    this.#typeface = typeface;
  }

  lineMetrics(pen: Pen): LineMetrics {
    const { ascent, descent, leading } = this.#using(pen, (font) => font.getMetrics());
    const height = descent - ascent + Math.max(leading, 0);
    if (!(height > 0)) return { ascent: Math.ceil(pen.size), lineFeed: Math.ceil(pen.size) };
    return {
      ascent: Math.max(Math.ceil(-ascent - ROUNDING_ERROR), 0),
      lineFeed: Math.max(Math.round(height), 1),
    };
  }

  /** A glyph that FreeType cannot load comes back empty, with no advance. */
  draw(indices: readonly number[], pen: Pen): Glyph[] {
    return this.#using(pen, (font, paint) => {
      const ids = Uint16Array.from(indices);
      // With the paint that draws them, so that Skia measures each glyph only once.
      const bounds = font.getGlyphBounds(ids, paint, new Float32Array(ids.length * 4));
      const advances = font.getGlyphWidths(ids, paint, new Float32Array(ids.length));
      const boxes = indices.map((index, at): Box => {
        const left = Math.floor(bounds[at * 4] ?? 0);
        const top = -Math.floor(bounds[at * 4 + 1] ?? 0);
        return {
          index,
          left,
          top,
          width: Math.ceil(bounds[at * 4 + 2] ?? 0) - left,
          height: Math.ceil(bounds[at * 4 + 3] ?? 0) + top,
          advance: Math.max(Math.round(advances[at] ?? 0), 0),
        };
      });
      return pagesOf(boxes).flatMap((page) => this.#drawPage(page, font, paint, pen.tones));
    });
  }

  close(): void {
    this.#typeface.delete();
  }

  #drawPage(page: Page, font: Font, paint: Paint, tones: Uint8Array): Glyph[] {
    const kit = this.#kit;
    const { width, height, places } = page;
    // Skia paints black on RGBA four times as quickly as it paints on alpha alone.
    const memory = kit.Malloc(Uint8Array, width * height * 4);
    memory.toTypedArray().fill(0);
    const format = {
      colorType: kit.ColorType.RGBA_8888,
      alphaType: kit.AlphaType.Premul,
      colorSpace: kit.ColorSpace.SRGB,
    };
    const surface = kit.MakeRasterDirectSurface({ width, height, ...format }, memory, width * 4);
    try {
      if (!surface) throw new FormatError('too-large', 'its glyphs do not fit in memory');
      const origins = new Float32Array(places.length * 2);
      places.forEach(({ box, y }, at) => {
        origins[at * 2] = -box.left;
        origins[at * 2 + 1] = y + box.top;
      });
      const ids = places.map(({ box }) => box.index);
      surface.getCanvas().drawGlyphs(ids, origins, 0, 0, font, paint);
      const alphas = { bytes: memory.toTypedArray().subarray(3), step: 4, pitch: width * 4 };
      return places.map(({ box, y }) => cutGlyph(alphas, y, box, tones));
    } finally {
      surface?.delete();
      kit.Free(memory);
    }
  }

  #using<Value>(pen: Pen, work: (font: Font, paint: Paint) => Value): Value {
    const kit = this.#kit;
    const font = new kit.Font(this.#typeface, pen.size, pen.scaleX, 0);
    font.setSubpixel(false);
    font.setLinearMetrics(false);
    font.setEmbeddedBitmaps(pen.strikes);
    font.setHinting(pen.hinted ? kit.FontHinting.Normal : kit.FontHinting.None);
    font.setEdging(pen.oneBit ? ONE_BIT_EDGING : kit.FontEdging.AntiAlias);
    const paint = new kit.Paint();
    if (!pen.oneBit) {
      // Skia bends coverage for a monitor's gamma, which thins strokes, unless there is a mask filter.
      const filter = kit.MaskFilter.MakeBlur(kit.BlurStyle.Normal, NO_BLUR, false);
      paint.setMaskFilter(filter);
      filter.delete();
    }
    try {
      return work(font, paint);
    } finally {
      font.delete();
      paint.delete();
    }
  }
}
