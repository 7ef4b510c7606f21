// An aim is the base colour that a table would like for a half, in eighths of a level.
import { HALF_PIXELS, HALVES, planeOf } from './halves';
import { sumOf16 } from './lanes';
import { CHANNELS, lowered, raised, splat, stepsOf, VECTOR } from './tables';

const AIMS = memory.data(HALVES * CHANNELS * VECTOR, VECTOR);
const MEANS = memory.data(HALVES * CHANNELS * VECTOR, VECTOR);
const BRIGHTNESS = memory.data(VECTOR, VECTOR);

/** Where a channel's aims lie, with a lane for each table. */
export function aimsAt(half: i32, channel: i32): usize {
  return AIMS + (half * CHANNELS + channel) * VECTOR;
}

/** The half's mean colour, laid out as its aims are. */
function meansAt(half: i32, channel: i32): usize {
  return MEANS + (half * CHANNELS + channel) * VECTOR;
}

export function aimAtMean(half: i32): void {
  for (let channel = 0; channel < CHANNELS; channel++) {
    const mean = splat(sumOf16(v128.load(planeOf(half, channel))));
    v128.store(meansAt(half, channel), mean);
    v128.store(aimsAt(half, channel), mean);
  }
}

/** Gives each pixel the step that suits its brightness, then moves each aim to cancel the mean error. */
export function improveAims(half: i32): void {
  const red = levelsAt(aimsAt(half, 0));
  const green = levelsAt(aimsAt(half, 1));
  const blue = levelsAt(aimsAt(half, 2));
  const darkest = brightnessOf(red, green, blue, 3);
  const dark = brightnessOf(red, green, blue, 2);
  const light = brightnessOf(red, green, blue, 0);
  const lightest = brightnessOf(red, green, blue, 1);
  const low = i16x8.avgr_u(darkest, dark);
  const middle = i16x8.avgr_u(dark, light);
  const high = i16x8.avgr_u(light, lightest);

  const planes = planeOf(half, 0);
  v128.store(
    BRIGHTNESS,
    i16x8.add(
      i16x8.add(v128.load(planes), v128.load(planes, VECTOR)),
      v128.load(planes, 2 * VECTOR),
    ),
  );
  let belowLow = splat(0);
  let belowMiddle = splat(0);
  let belowHigh = splat(0);
  for (let pixel = 0; pixel < HALF_PIXELS; pixel++) {
    const brightness = v128.load16_splat(BRIGHTNESS + pixel * 2);
    belowLow = i16x8.sub(belowLow, i16x8.gt_s(low, brightness));
    belowMiddle = i16x8.sub(belowMiddle, i16x8.gt_s(middle, brightness));
    belowHigh = i16x8.sub(belowHigh, i16x8.gt_s(high, brightness));
  }
  for (let channel = 0; channel < CHANNELS; channel++) {
    const base = levelsAt(aimsAt(half, channel));
    const darker = i16x8.add(
      totalOf(base, 3, belowLow),
      totalOf(base, 2, i16x8.sub(belowMiddle, belowLow)),
    );
    const lighter = i16x8.add(
      totalOf(base, 0, i16x8.sub(belowHigh, belowMiddle)),
      totalOf(base, 1, i16x8.sub(splat(HALF_PIXELS), belowHigh)),
    );
    const shortfall = i16x8.sub(v128.load(meansAt(half, channel)), i16x8.add(darker, lighter));
    const aims = i16x8.add(i16x8.shl(base, 3), shortfall);
    v128.store(aimsAt(half, channel), i16x8.min_s(i16x8.max_s(aims, splat(0)), splat(255 * 8)));
  }
}

function levelsAt(aims: usize): v128 {
  return i16x8.shr_u(i16x8.add(v128.load(aims), splat(4)), 3);
}

function moved(levels: v128, selector: i32): v128 {
  const sizes = stepsOf(selector & 1);
  return selector & 2 ? lowered(levels, sizes) : raised(levels, sizes);
}

function brightnessOf(red: v128, green: v128, blue: v128, selector: i32): v128 {
  return i16x8.add(i16x8.add(moved(red, selector), moved(green, selector)), moved(blue, selector));
}

function totalOf(base: v128, selector: i32, pixels: v128): v128 {
  return i16x8.mul(moved(base, selector), pixels);
}
