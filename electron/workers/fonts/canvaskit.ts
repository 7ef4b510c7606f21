// The part of CanvasKit that we call. Its own declarations would bring the DOM's into Node code.
import { createRequire } from 'node:module';
import { readWasm } from '../import/wasm.ts';

/** Lives in WebAssembly memory, which no garbage collector frees. */
export interface Owned {
  delete(): void;
}

type Choices<Name extends string> = Readonly<Record<Name, object>>;

export interface Paint extends Owned {
  setMaskFilter(filter: Owned): void;
}

export interface Font extends Owned {
  setSubpixel(on: boolean): void;
  setLinearMetrics(on: boolean): void;
  setEmbeddedBitmaps(on: boolean): void;
  setHinting(hinting: object): void;
  setEdging(edging: object): void;
  /** Y points down, so the ascent is negative. */
  getMetrics(): { ascent: number; descent: number; leading: number };
  /** Each glyph's left, top, right and bottom. */
  getGlyphBounds(glyphs: Uint16Array, paint: Paint, into: Float32Array): Float32Array;
  getGlyphWidths(glyphs: Uint16Array, paint: Paint, into: Float32Array): Float32Array;
}

interface Canvas {
  drawGlyphs(
    glyphs: readonly number[],
    origins: Float32Array,
    x: number,
    y: number,
    font: Font,
    paint: Paint,
  ): void;
}

interface Memory {
  toTypedArray(): Uint8Array;
}

interface SurfaceFormat {
  width: number;
  height: number;
  colorType: object;
  alphaType: object;
  colorSpace: object;
}

export interface CanvasKit {
  /** It takes over the memory. The public form would copy a large font once more. */
  readonly Typeface: { _MakeTypefaceFromData(address: number, length: number): Owned | null };
  readonly Font: new (typeface: Owned, size: number, scaleX: number, skewX: number) => Font;
  readonly Paint: new () => Paint;
  readonly MaskFilter: { MakeBlur(style: object, sigma: number, scales: boolean): Owned };
  Malloc(kind: Uint8ArrayConstructor, length: number): Memory;
  Free(memory: Memory): void;
  MakeRasterDirectSurface(
    format: SurfaceFormat,
    pixels: Memory,
    rowBytes: number,
  ): (Owned & { getCanvas(): Canvas }) | null;
  readonly AlphaType: Choices<'Premul'>;
  readonly BlurStyle: Choices<'Normal'>;
  readonly ColorSpace: Choices<'SRGB'>;
  readonly ColorType: Choices<'RGBA_8888'>;
  readonly FontEdging: Choices<'AntiAlias'>;
  readonly FontHinting: Choices<'None' | 'Normal'>;
}

type Start = (options: object) => Promise<CanvasKit>;

/** Skia as WebAssembly, which we want for the FreeType inside it. */
export async function loadCanvasKit(): Promise<CanvasKit> {
  const wasm = readWasm('canvaskit-wasm/bin/canvaskit.wasm');
  const start = createRequire(import.meta.url)('canvaskit-wasm') as Start;
  const quiet = () => null;
  return start({ wasmBinary: await wasm, print: quiet, printErr: quiet });
}
