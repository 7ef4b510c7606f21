import type { Glyph } from '#shared/formats/font/glyphs.ts';
import { plainPen, type Drawer } from './drawer.ts';
import type { DesignMetrics } from './metrics.ts';

const [SMALLEST_SIZE, LARGEST_SIZE] = [4, 64];
/** Corners are stored in whole font units, so they may miss the grid by this much coverage. */
const SLACK = 24;
/** A pixel font may have a few smooth symbols. */
const CRISP_SHARE = 0.85;
const GLANCE = 3;
const MOST_PIXELS_IN_ADVANCE_STEP = 16;

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
const isCrisp = ({ pixels }: Glyph) => pixels.every((tone) => tone <= SLACK || tone >= 255 - SLACK);

/** Whole sizes, and those that the advances suggest: 100 units a pixel on an em of 1024 is 10.24. */
function candidates(sample: readonly number[], { unitsPerEm, advanceOf }: DesignMetrics): number[] {
  const step = sample.map(advanceOf).reduce(gcd, 0);
  const sizes = new Set<number>();
  for (let size = SMALLEST_SIZE; size <= LARGEST_SIZE; size++) sizes.add(size);
  for (let pixels = 1; pixels <= MOST_PIXELS_IN_ADVANCE_STEP; pixels++) {
    const size = (unitsPerEm * pixels) / step;
    if (size >= SMALLEST_SIZE && size <= LARGEST_SIZE) sizes.add(size);
  }
  return [...sizes].sort((a, b) => a - b);
}

/** The smallest size at which the outlines of `sample`, which all have ink, follow the pixels. */
export function findPixelGrid(
  drawer: Drawer,
  sample: readonly number[],
  metrics: DesignMetrics,
): number | undefined {
  /** How much grey is left, or nothing if too few glyphs are crisp. */
  const greyAt = (size: number, glyphs: readonly number[], least: number) => {
    const crisp = drawer
      .draw(glyphs, plainPen(size))
      .filter((glyph) => isCrisp(glyph) && glyph.pixels.some((tone) => tone > SLACK));
    if (crisp.length < least) return undefined;
    return crisp
      .flatMap(({ pixels }) => [...pixels])
      .reduce((sum, tone) => sum + Math.min(tone, 255 - tone), 0);
  };
  let best: { size: number; grey: number } | undefined;
  for (const size of candidates(sample, metrics)) {
    // A size that is nearly right also passes, so its neighbours get their turn.
    if (best && Math.round(size) > Math.round(best.size)) break;
    if (greyAt(size, sample.slice(0, GLANCE), 1) === undefined) continue;
    const grey = greyAt(size, sample, sample.length * CRISP_SHARE);
    if (grey !== undefined && (!best || grey < best.grey)) best = { size, grey };
  }
  return best?.size;
}
