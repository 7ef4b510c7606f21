import { PER_SHININESS, tableOf } from '#shared/document/schema/material/lighting.ts';
import type { MaterialValues } from '#shared/document/schema/material/material.ts';
import { MAX_KEYS } from '#shared/document/validation.ts';
import { entryDelta, entryValue, powerTable, TABLE_ENTRIES } from '#shared/formats/gpu/tables.ts';
import type { CurveKey, TableName } from '#shared/formats/package/scene-data.ts';
import { keys } from '../../ui/fields/life-presets.ts';

/** A table's entries from its least input to its greatest, and where the last one leads. */
export function tablePoints(words: Uint32Array, signed: boolean): CurveKey[] {
  const wordAt = (step: number) => words[(step + (signed ? TABLE_ENTRIES / 2 : 0)) & 0xff]!;
  const points = Array.from(words, (_, step) => ({
    time: step / TABLE_ENTRIES,
    value: entryValue(wordAt(step)),
  }));
  const last = wordAt(TABLE_ENTRIES - 1);
  const end = Math.min(1, Math.max(0, entryValue(last) + entryDelta(last)));
  return [...points, { time: 1, value: end }];
}

/** Few enough of the points to drag: the one furthest from the line is added until none is far. */
function fewKeys(points: readonly CurveKey[], tolerance: number): CurveKey[] {
  const kept = [points[0]!, points.at(-1)!];
  const placeOf = (point: CurveKey) => kept.findIndex(({ time }) => time > point.time);
  const errorOf = (point: CurveKey) => {
    const [from, to] = [kept[placeOf(point) - 1]!, kept[placeOf(point)]!];
    const share = (point.time - from.time) / (to.time - from.time);
    return Math.abs(from.value + (to.value - from.value) * share - point.value);
  };
  while (kept.length < MAX_KEYS) {
    const errors = points.slice(0, -1).map(errorOf);
    const worst = Math.max(...errors);
    if (worst <= tolerance) break;
    const point = points[errors.indexOf(worst)]!;
    kept.splice(placeOf(point), 0, point);
  }
  return kept.map(({ time, value }) => ({ time, value: Math.round(value * 1e4) / 1e4 }));
}

const UNSEEN = 2 / 255;

/** The curve that looks as the table does now. One that is off keeps the curve that it holds. */
export function curveLike(material: MaterialValues, table: TableName): readonly CurveKey[] {
  const { shape, curve, signed, scale } = tableOf(material, table);
  if (shape === 'off' || shape === 'curve') return curve;
  const words = powerTable(PER_SHININESS[shape] * material.shininess, signed);
  return fewKeys(tablePoints(words, signed), UNSEEN / Math.max(1, Number(scale)));
}

export const TABLE_SHAPES: Readonly<Record<string, readonly CurveKey[]>> = {
  Full: keys([0, 1], [1, 1]),
  Rise: keys([0, 0], [1, 1]),
  Fall: keys([0, 1], [1, 0]),
  Sheen: keys([0, 0], [0.5, 0.06], [0.7, 0.24], [0.85, 0.52], [1, 1]),
  'Hard spot': keys([0, 0], [0.94, 0], [0.96, 1], [1, 1]),
  'Two tones': keys([0, 0], [0.48, 0], [0.52, 1], [1, 1]),
  'Three tones': keys([0, 0], [0.3, 0], [0.33, 0.5], [0.65, 0.5], [0.68, 1], [1, 1]),
  Rim: keys([0, 1], [0.2, 0.85], [0.45, 0.2], [0.65, 0], [1, 0]),
  Glass: keys([0, 1], [0.1, 0.61], [0.25, 0.27], [0.5, 0.07], [1, 0.04]),
  Ring: keys([0, 0], [0.65, 0], [0.78, 1], [0.9, 0], [1, 0]),
};
