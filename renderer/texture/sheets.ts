import type { TextureData } from '#shared/formats/package/scene-data.ts';
import { decodeRows, type Picture } from '#shared/formats/texture/texture.ts';
import { showChannels, showDifference, type Look } from './channels.ts';
import { unfoldedLevel } from './unfold.ts';

export interface SheetOrder extends Look {
  /** The source of this level, at its size. */
  readonly source: Picture;
  readonly texture: TextureData;
  readonly level: number;
  /** Shows the difference, so many times as strong. */
  readonly gain: number | null;
}

/** One mip level, ready to draw. */
export interface Sheets {
  readonly source: Picture;
  readonly result: Picture;
  readonly level: number;
  /** The source and the result, or else their difference alone. */
  readonly images: readonly OffscreenCanvas[];
}

const BAND_ROWS = 32;
const SLICE_MILLISECONDS = 6;

/** Works a band at a time, and lets the page run in between. Gives nothing once aborted. */
export async function makeSheets(order: SheetOrder, signal: AbortSignal): Promise<Sheets | null> {
  const { source, texture, level, gain } = order;
  const { width, height } = source;
  const rows = Math.min(BAND_ROWS, texture.height >> level);
  const words = new Int32Array(width * height);
  const result = { width, height, rgba: new Uint8Array(words.buffer) };
  if (texture.cube) result.rgba.set(unfoldedLevel(texture, level).rgba);
  const images = Array.from({ length: gain ? 1 : 2 }, () => new OffscreenCanvas(width, height));
  const band = new ImageData(width, rows);
  let sliceStart = performance.now();

  for (let top = 0; top < height; top += rows) {
    if (performance.now() - sliceStart > SLICE_MILLISECONDS) {
      await new Promise((resolve) => setTimeout(resolve));
      if (signal.aborted) return null;
      sliceStart = performance.now();
    }
    const bandOf = ({ rgba }: Picture) => rgba.subarray(top * width * 4, (top + rows) * width * 4);
    if (!texture.cube) {
      decodeRows(texture, level, { top, rows, first: 'top' }, words.subarray(top * width));
    }
    images.forEach((image, side) => {
      if (gain) showDifference(band.data, bandOf(source), bandOf(result), order, gain);
      else showChannels(band.data, bandOf(side === 0 ? source : result), order);
      image.getContext('2d')?.putImageData(band, 0, top);
    });
  }
  return signal.aborted ? null : { source, result, level, images };
}
