import type { GradientStop } from '#shared/document/schema/property.ts';
import type { CurveKey } from '#shared/formats/package/scene-data.ts';

export const keys = (...points: [number, number][]): CurveKey[] =>
  points.map(([time, value]) => ({ time, value }));

export const CURVE_PRESETS: Record<string, readonly CurveKey[]> = {
  Steady: keys([0, 1], [1, 1]),
  Rise: keys([0, 0], [1, 1]),
  Fall: keys([0, 1], [1, 0]),
  'Quick rise': keys([0, 0], [0.1, 0.45], [0.25, 0.72], [0.5, 0.9], [1, 1]),
  'Quick fall': keys([0, 1], [0.1, 0.55], [0.25, 0.28], [0.5, 0.1], [1, 0]),
  'Late fall': keys([0, 1], [0.6, 0.95], [0.85, 0.55], [1, 0]),
  'In and out': keys([0, 0], [0.15, 1], [0.7, 1], [1, 0]),
  Bell: keys([0, 0], [0.25, 0.7], [0.5, 1], [0.75, 0.7], [1, 0]),
  Pop: keys([0, 0], [0.08, 1], [0.25, 0.6], [1, 0]),
  Twinkle: keys([0, 0], [0.15, 1], [0.3, 0.3], [0.5, 1], [0.65, 0.3], [0.8, 0.9], [1, 0]),
};

const evenly = (...colors: string[]): GradientStop[] =>
  colors.map((color, index) => ({
    time: Math.round((index / (colors.length - 1)) * 100) / 100,
    color,
  }));

export const GRADIENT_PRESETS: Record<string, readonly GradientStop[]> = {
  White: evenly('#ffffff', '#ffffff'),
  Fire: evenly('#fff3b0', '#ffb03a', '#f2541b', '#7a1a10'),
  Ember: evenly('#ffffff', '#ffd166', '#ff5a1f'),
  Smoke: evenly('#c9c4bd', '#7d7b80', '#45464d'),
  Water: evenly('#f0fbff', '#7fd0ff', '#2f7fe0'),
  Ice: evenly('#ffffff', '#c4f1ff', '#8fa8ff'),
  Magic: evenly('#ffffff', '#ff8af0', '#8a4dff', '#2f3bd6'),
  Poison: evenly('#f2ffa8', '#7ee04a', '#1d7a4a'),
  Gold: evenly('#fffbe0', '#ffd84a', '#c98a12'),
  Rainbow: evenly('#ff5252', '#ffd84a', '#5fe06a', '#42c8ff', '#b069ff'),
};
