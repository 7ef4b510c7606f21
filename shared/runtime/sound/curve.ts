export interface CurvePoint {
  /** In seconds. */
  readonly time: number;
  readonly level: number;
}

/** Straight lines between points in order of time, and level before the first and after the last. */
export type Curve = readonly CurvePoint[];

export const steady = (level: number): Curve => [{ time: 0, level }];

export const FULL = steady(1);

export function levelAt(curve: Curve, time: number): number {
  const next = curve.findIndex((point) => point.time > time);
  if (next === -1) return curve.at(-1)?.level ?? 1;
  const to = curve[next]!;
  const from = curve[next - 1];
  if (!from) return to.level;
  return from.level + ((to.level - from.level) * (time - from.time)) / (to.time - from.time);
}

export const delayed = (curve: Curve, seconds: number): Curve =>
  curve.map(({ time, level }) => ({ time: time + seconds, level }));
