// Some pixel fonts are drawn half a pixel off the grid, or with dots that overlap. No size makes
// their outlines crisp, so they are drawn large and read at the middle of each dot.
import type { Glyph } from '#shared/formats/font/glyphs.ts';
import { plainPen, type Drawer } from './drawer.ts';
import { cutGlyph, tonesOf } from './pages.ts';

/** `x` and `y` are how far its lines mostly lie right of and below the screen's, in pixels. */
export interface LooseGrid {
  readonly size: number;
  readonly x: number;
  readonly y: number;
}

/** How much edge a glyph has at each step along one axis, from `start` on. */
interface Edges {
  readonly start: number;
  readonly amounts: Uint32Array;
}

/** The circular mean of where edges lie within a dot. It is as long as `total` if all lie alike. */
interface Gathering {
  readonly cosine: number;
  readonly sine: number;
  readonly total: number;
}

const [SMALLEST_SIZE, LARGEST_SIZE] = [5, 24];
const STUDY_SIZE = 192;
/** Fewer might line up by chance. */
const STUDIED_GLYPHS = 12;
/** 1 is every edge on a line. Dots a fifth too large stay above this. */
const LEAST_AGREEMENT = 0.7;
const ENLARGEMENT = 8;
const ONE_BIT = tonesOf(2);
/** Half a pixel could go either way. Glyphs go right and up, so that they stand on the baseline. */
const FAVOURED = { x: -0.125, y: 0.125 };

function edgesOf({ left, top, width, height, pixels }: Glyph): Record<'x' | 'y', Edges> {
  const across = new Uint32Array(width + 1);
  const down = new Uint32Array(height + 1);
  for (let y = 0; y <= height; y++) {
    let before = 0;
    for (let x = 0; x <= width; x++) {
      const tone = x < width && y < height ? (pixels[y * width + x] ?? 0) : 0;
      const above = x < width && y > 0 ? (pixels[(y - 1) * width + x] ?? 0) : 0;
      across[x] = (across[x] ?? 0) + Math.abs(tone - before);
      down[y] = (down[y] ?? 0) + Math.abs(tone - above);
      before = tone;
    }
  }
  return { x: { start: left, amounts: across }, y: { start: -top, amounts: down } };
}

function gather(all: readonly Edges[], dot: number): Gathering {
  let [cosine, sine, total] = [0, 0, 0];
  for (const { start, amounts } of all) {
    amounts.forEach((amount, at) => {
      const angle = (2 * Math.PI * (start + at)) / dot;
      cosine += amount * Math.cos(angle);
      sine += amount * Math.sin(angle);
      total += amount;
    });
  }
  return { cosine, sine, total };
}

/** In dots, and within half of one from `near`. */
function offsetOf(all: readonly Edges[], dot: number, near: number): number {
  const { cosine, sine } = gather(all, dot);
  const offset = Math.atan2(sine, cosine) / (2 * Math.PI);
  return offset - Math.round(offset - near);
}

/** Each glyph is judged alone, since fonts centre their glyphs without regard to the grid. */
function agreementOf(all: readonly Edges[], dot: number): number {
  const shares = all
    .map((edges) => gather([edges], dot))
    .map(({ cosine, sine, total }) => Math.sqrt(cosine * cosine + sine * sine) / total);
  return shares.reduce((sum, share) => sum + share, 0) / shares.length;
}

export function findLooseGrid(drawer: Drawer, sample: readonly number[]): LooseGrid | undefined {
  if (sample.length < STUDIED_GLYPHS) return undefined;
  const edges = drawer.draw(sample.slice(0, STUDIED_GLYPHS), plainPen(STUDY_SIZE)).map(edgesOf);
  const [across, down] = [edges.map(({ x }) => x), edges.map(({ y }) => y)];
  let [found, best] = [0, LEAST_AGREEMENT];
  for (let size = SMALLEST_SIZE; size <= LARGEST_SIZE; size++) {
    const dot = STUDY_SIZE / size;
    const agreement = Math.min(agreementOf(across, dot), agreementOf(down, dot));
    if (agreement > best) [found, best] = [size, agreement];
  }
  if (found === 0) return undefined;
  const dot = STUDY_SIZE / found;
  return { size: found, x: offsetOf(across, dot, FAVOURED.x), y: offsetOf(down, dot, FAVOURED.y) };
}

function dotsOf(large: Glyph, grid: LooseGrid, wide: number, tall: number): Glyph {
  const [left, top] = [
    Math.floor(large.left / ENLARGEMENT) - 1,
    Math.ceil(large.top / ENLARGEMENT) + 1,
  ];
  const width = (Math.ceil(large.width / ENLARGEMENT) + 3) * wide;
  const height = (Math.ceil(large.height / ENLARGEMENT) + 3) * tall;
  const edges = edgesOf(large);
  const offsetX = offsetOf([edges.x], ENLARGEMENT, grid.x);
  const offsetY = offsetOf([edges.y], ENLARGEMENT, grid.y);
  const middleOf = (dot: number) => Math.floor((dot + 0.5) * ENLARGEMENT);
  const pixels = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const row = middleOf(Math.floor(y / tall) - top + offsetY) + large.top;
    for (let x = 0; x < width; x++) {
      const column = middleOf(Math.floor(x / wide) + left + offsetX) - large.left;
      if (column < 0 || column >= large.width) continue;
      pixels[y * width + x] = large.pixels[row * large.width + column] ?? 0;
    }
  }
  const advance = Math.round(large.advance / ENLARGEMENT) * wide;
  const box = { left: left * wide, top: top * tall, width, height, advance };
  return cutGlyph({ bytes: pixels, step: 1, pitch: width }, 0, box, ONE_BIT);
}

/** Each dot becomes `wide` by `tall` pixels. */
export function drawDots(
  drawer: Drawer,
  indices: readonly number[],
  grid: LooseGrid,
  wide: number,
  tall: number,
): Glyph[] {
  const large = drawer.draw(indices, plainPen(grid.size * ENLARGEMENT));
  return large.map((glyph) => dotsOf(glyph, grid, wide, tall));
}
