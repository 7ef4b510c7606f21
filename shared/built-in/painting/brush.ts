import { cosTurns, sinTurns } from '../../runtime/particles/exact-math.ts';

export interface Sprite {
  /** Of one cell, in pixels. */
  readonly size: number;
  /** More than one cell makes a flipbook. */
  readonly columns?: number;
  readonly rows?: number;
  /**
   * Brightness and alpha from 0 to 1, at x and y from -1 to 1 with y up. It may use only arithmetic
   * and square roots, which give the same bytes on every machine. A cell's edge must be clear.
   */
  paint(x: number, y: number, cell: number): readonly [number, number];
}

export const clamp = (value: number): number => Math.min(1, Math.max(0, value));

export const square = (value: number): number => value * value;

export const length = (x: number, y: number): number => Math.sqrt(x * x + y * y);

/** Eases from 0 to 1 as `value` goes from `from` to `to`, which may be the lower. */
export function fade(value: number, from: number, to: number): number {
  const share = clamp((value - from) / (to - from));
  return share * share * (3 - 2 * share);
}

/** Covers whatever is at a negative distance, with an edge that is about a pixel wide. */
export const fill = (distance: number, softness = 0.03): number =>
  fade(distance, softness, -softness);

/** Covers whatever is within `reach` of a line. */
export const stroke = (distance: number, reach: number): number => fill(Math.abs(distance) - reach);

/** 1 at no distance, falling quickly and then slowly to 0 at `reach`. */
export const halo = (distance: number, reach: number): number =>
  square(clamp(1 - Math.abs(distance) / reach));

/** The alpha of one coat of paint over another. */
export const over = (top: number, bottom: number): number => top + bottom * (1 - top);

export type Point = readonly [number, number];

/** Counter-clockwise about the middle. */
export function turn(x: number, y: number, turns: number): Point {
  const [cos, sin] = [cosTurns(turns), sinTurns(turns)];
  return [x * cos - y * sin, x * sin + y * cos];
}

/** A kaleidoscope: folds every one of `count` arms onto the right half of the arm that points up. */
export function arms(count: number): (x: number, y: number) => Point {
  const directions = Array.from({ length: count }, (_, arm) => turn(0, 1, arm / count));
  return (x, y) => {
    let [across, along] = [0, 0];
    for (const direction of directions) {
      const reach = x * direction[0] + y * direction[1];
      if (reach <= along) continue;
      along = reach;
      across = Math.abs(x * direction[1] - y * direction[0]);
    }
    return [across, along];
  };
}

/** The distance from the line between two points. */
export function toSegment(x: number, y: number, from: Point, to: Point): number {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const share = clamp(((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy));
  return length(x - from[0] - dx * share, y - from[1] - dy * share);
}
