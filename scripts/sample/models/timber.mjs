// Wooden pieces that several models are made of.
import { mix } from '../color.mjs';
import { paint, place, span } from '../faces.mjs';
import { box, lathe, polygon, post, ring } from '../shapes.mjs';

export const PALE_WOOD = '#f8c888';
export const DARK_WOOD = '#c08458';

export const weathered = (random) => mix(PALE_WOOD, DARK_WOOD, random.between(0, 0.55));

/** Lies along X, about the origin. */
export function plank(length, height, depth, tint) {
  return place(paint(box(height, length, depth), 'Wood', tint), { turn: [0, 0, 90] });
}

export function pole(from, to, radius, sides = 5) {
  const tint = (_, normal) => (normal.y > 0.9 ? PALE_WOOD : DARK_WOOD);
  return span(from, to, (length) => paint(post(sides, radius, length), 'Wood', tint));
}

/** Has bark round it, and pale sawn ends. */
export function log(from, to, radius, sides = 7) {
  const core = 0.78 * radius;
  return span(from, to, (length) => {
    const bark = lathe(sides, [
      [core, 0],
      [radius, 0.02],
      [radius, length - 0.02],
      [core, length],
    ]);
    const ends = [ring(sides, core, 0).reverse(), ring(sides, core, length)].flatMap(polygon);
    return [...paint(bark, 'Wood', DARK_WOOD), ...paint(ends, 'Wood', '#ffdca0')];
  });
}
