import type { Size } from '../photo/pixels.ts';
import { levelOffset, shapeProblem } from '../texture/levels.ts';
import { TEXEL_FORMATS } from '../texture/texel-formats.ts';
import { TILE_SIDE } from '../texture/tiling.ts';
import { levelsHeld, MAX_DUMP_SIDE, type DumpShape } from './dump.ts';
import { BLOCK_SIDES, bytesPerPixel, columnOffset, rowStart } from './layout.ts';
import { pixelReader } from './pixels.ts';
import { WIDTH_STEP_OF_24_BITS } from './plan.ts';
import { SURFACE_LAYOUTS, TRANSFER_FORMATS, type TransferFormat } from './request.ts';

/** The screens' buffers, which lie sideways, and the larger ones that are shrunk to them. */
const SCREENS = [
  { width: 240, height: 400, screen: 'top screen' },
  { width: 240, height: 320, screen: 'bottom screen' },
  { width: 480, height: 400, screen: 'top screen, 2×1' },
  { width: 480, height: 320, screen: 'bottom screen, 2×1' },
  { width: 480, height: 800, screen: 'top screen, 2×2' },
  { width: 480, height: 640, screen: 'bottom screen, 2×2' },
  { width: 240, height: 800, screen: 'top screen, wide' },
];

/** Another size must be this many times smoother to come before a screen's. */
const SCREEN_FAVOUR = 1.5;
/** Bits that are always set are likelier to be alpha than the low bits of a colour. */
const SOLID_ALPHA_FAVOUR = 1.25;
/** A longer strip is offered only when nothing else fits. */
const MOST_SKEW = 8;
const SAMPLES = 512;

export interface DumpGuess extends DumpShape {
  /** Set when the size is a screen's. */
  readonly screen?: string;
}

export const screenOf = ({ width, height }: Size): string | undefined =>
  SCREENS.find((each) => each.width === width && each.height === height)?.screen;

/**
 * The shapes that a dump may have and that agree with what is `known`, the likeliest first and
 * then the screens. They fill its length; failing that, they are the screens that it has room for.
 */
export function guessDump(bytes: Uint8Array, known: Partial<DumpShape> = {}): DumpGuess[] {
  const shapesOf = (sizesIn: (format: TransferFormat) => readonly Size[]) =>
    TRANSFER_FORMATS.flatMap((format) =>
      sizesIn(format).flatMap(({ width, height }) =>
        SURFACE_LAYOUTS.map((layout) => ({ width, height, format, layout })),
      ),
    ).filter((shape) => agrees(shape, known) && isReadable(shape, bytes.length));

  const { width, height } = known;
  const given = width && height ? [{ width, height }] : undefined;
  const exact = shapesOf((format) => given ?? sizesOf(bytes.length / bytesPerPixel(format))).filter(
    (shape) => fills(shape, bytes.length),
  );
  const shapes = exact.length > 0 ? exact : shapesOf(() => given ?? SCREENS);

  const readers = new Map(TRANSFER_FORMATS.map((format) => [format, pixelReader(format, bytes)]));
  const ranked = shapes
    .map((shape) => {
      const screen = screenOf(shape);
      const used = exact.length > 0 ? 1 : levelOffset(shape, 1) / bytes.length;
      const favour = used * (screen ? SCREEN_FAVOUR : 1);
      const score = roughnessOf(shape, readers.get(shape.format)!) / favour;
      return { guess: { ...shape, screen }, score };
    })
    .sort((a, b) => a.score - b.score)
    .map(({ guess }) => guess);
  const leading = ranked.filter(({ screen }, place) => place === 0 || screen);
  return [...new Set([...leading, ...ranked])];
}

const agrees = (shape: DumpShape, known: Partial<DumpShape>) =>
  (['width', 'height', 'format', 'layout'] as const).every(
    (key) => shape[key] === (known[key] ?? shape[key]),
  );

/** Only a texture has mip levels; otherwise a top screen would pass for a bottom one with two. */
function fills(shape: DumpShape, length: number): boolean {
  const isTexture = !shapeProblem({ ...shape, levels: 1 });
  return levelOffset(shape, isTexture ? levelsHeld(shape, length) : 1) === length;
}

function isReadable(shape: DumpShape, length: number): boolean {
  const { width, height, format, layout } = shape;
  const block = BLOCK_SIDES[layout];
  const step = format === 'rgb8' && block > 1 ? Math.max(block, WIDTH_STEP_OF_24_BITS) : block;
  return width % step === 0 && height % block === 0 && levelOffset(shape, 1) <= length;
}

/** Sizes in whole tiles that have this many pixels, alone or with mip levels. Squarest first. */
function sizesOf(pixels: number): Size[] {
  const sizes: Size[] = [];
  for (let levels = 1, side = TILE_SIDE; side <= MAX_DUMP_SIDE; levels++, side *= 2) {
    // Each level is a quarter of the last.
    const base = (pixels * 3 * 4 ** (levels - 1)) / (4 ** levels - 1);
    for (let width = side; width <= MAX_DUMP_SIDE; width += side) {
      const height = base / width;
      if (height > 0 && height % side === 0 && height <= MAX_DUMP_SIDE)
        sizes.push({ width, height });
    }
  }
  const skew = ({ width, height }: Size) => Math.max(width / height, height / width);
  const likely = sizes.filter((size) => skew(size) <= MOST_SKEW);
  return (likely.length > 0 ? likely : sizes).sort((a, b) => skew(a) - skew(b));
}

/**
 * How much neighbours differ, as a share of how much distant pixels do: near 0 for a picture, and 1
 * for noise. Half the pairs straddle a tile's edge, since only those show a wrong width.
 */
function roughnessOf(shape: DumpShape, read: (at: number) => number): number {
  const { width, height } = shape;
  const level = { ...shape, start: 0 };
  const pixelAt = (x: number, y: number) =>
    read(rowStart(level, y % height) + columnOffset(level, x % width));
  let [near, far, previous] = [1, 1, pixelAt(0, 0)];
  let isSolid = TEXEL_FORMATS[shape.format].fields.a !== undefined;
  for (let sample = 0; sample < SAMPLES; sample++) {
    // Steps by powers of the plastic ratio cover a rectangle evenly, and in step with no grid.
    const x = Math.floor(((sample * 0.754_877_666) % 1) * width);
    const y = Math.floor(((sample * 0.569_840_291) % 1) * height);
    const pixel = pixelAt(x, y);
    const [right, bottom] = [beforeSeam(x, width), beforeSeam(y, height)];
    near +=
      distance(pixel, pixelAt(x ^ 1, y)) +
      distance(pixel, pixelAt(x, y ^ 1)) +
      distance(pixelAt(right, y), pixelAt(right + 1, y)) +
      distance(pixelAt(x, bottom), pixelAt(x, bottom + 1));
    far += 4 * distance(pixel, previous);
    previous = pixel;
    isSolid &&= pixel >>> 24 === 255;
  }
  return near / far / (isSolid ? SOLID_ALPHA_FAVOUR : 1);
}

/** The last pixel of a tile that has another after it, where there is one. */
function beforeSeam(at: number, side: number): number {
  return Math.max(0, Math.min(at | (TILE_SIDE - 1), side - TILE_SIDE - 1));
}

function distance(a: number, b: number): number {
  let sum = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    sum += Math.abs(((a >> shift) & 255) - ((b >> shift) & 255));
  }
  return sum;
}
