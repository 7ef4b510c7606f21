import {
  arms,
  clamp,
  fade,
  fill,
  halo,
  length,
  over,
  square,
  stroke,
  toSegment,
  type Sprite,
} from './brush.ts';

/** Its round end is at the top, which leads when it is stretched. */
export const drop: Sprite = {
  size: 32,
  paint(x, y) {
    const tail = clamp((0.35 - y) / 1.25);
    const distance =
      y > 0.35 ? length(x, y - 0.35) - 0.52 : Math.abs(x) - 0.52 + 0.6 * square(tail) * (2 - tail);
    return [0.8 + 0.2 * fill(length(x + 0.16, y - 0.45) - 0.2, 0.1), fill(distance, 0.06)];
  },
};

const sixArms = arms(6);

export const snowflake: Sprite = {
  size: 64,
  paint(x, y) {
    const [across, along] = sixArms(x, y);
    const distance = Math.min(
      toSegment(across, along, [0, 0.2], [0, 0.84]),
      toSegment(across, along, [0, 0.52], [0.2, 0.69]),
      toSegment(across, along, [0, 0.3], [0.13, 0.225]),
    );
    return [1, over(fill(distance - 0.055), 0.45 * halo(length(x, y), 0.95))];
  },
};

const LEAF_WIDTHS = [0.95, 0.8, 0.5, 0.2, 0.4, 0.7, 0.9, 1];

/** A loop of a leaf that rocks edge-on and back, which makes a billboard seem to tumble. */
export const leaf: Sprite = {
  size: 32,
  columns: 4,
  rows: 2,
  paint(x, y, cell) {
    const width = LEAF_WIDTHS[cell]!;
    const across = x - (0.1 + 0.3 * (1 - width)) * (y * y - 0.4);
    const along = clamp((y + 0.6) / 1.5);
    const edge = 2.5 * along * (1 - along) * (1.25 - 0.7 * along) * width;
    const blade = fill(Math.abs(across) - edge, 0.05) * stroke(y - 0.15, 0.75);
    const stalk = fill(Math.abs(across) - 0.05, 0.05) * stroke(y + 0.2, 0.68);
    const side = across < 0 ? 1 : 0.8;
    return [(side - 0.25 * stalk) * (0.8 + 0.2 * width), Math.max(blade, stalk)];
  },
};

export const bubble: Sprite = {
  size: 64,
  paint(x, y) {
    const radius = length(x, y);
    const skin = fill(radius - 0.91) * (0.12 + 0.88 * halo(Math.min(0, radius - 0.87), 0.3));
    const glint = fill(length(x + 0.36, y - 0.44) - 0.14) + fill(length(x + 0.58, y - 0.17) - 0.06);
    const gleam = 0.6 * stroke(radius - 0.7, 0.035) * fade(0.6 * x - 0.8 * y, 0.5, 0.7);
    return [1, over(clamp(glint + gleam), skin)];
  },
};
