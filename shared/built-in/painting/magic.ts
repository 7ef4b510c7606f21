import { arms, fade, fill, halo, length, over, stroke, turn, type Sprite } from './brush.ts';

const [threeArms, fourArms, eightArms] = [arms(3), arms(4), arms(8)];

/** Two squares make an eight-pointed star, inside a band of beads. */
export const magicCircle: Sprite = {
  size: 64,
  paint(x, y) {
    const radius = length(x, y);
    const [across, along] = eightArms(...turn(x, y, 1 / 16));
    const line = Math.min(
      Math.abs(radius - 0.92) - 0.004,
      Math.abs(radius - 0.74),
      Math.abs(radius - 0.38),
      Math.abs(fourArms(x, y)[1] - 0.52),
      Math.abs(fourArms(...turn(x, y, 1 / 8))[1] - 0.52),
      (0.5 * across + Math.abs(along - 0.83)) * 0.8 - 0.025,
      Math.abs(radius - 0.1) - 0.01,
    );
    const haze = 0.2 * halo(Math.max(0, line), 0.09) + 0.08;
    return [1, over(fill(line - 0.014, 0.028), haze * fade(radius, 0.97, 0.92))];
  },
};

export const swirl: Sprite = {
  size: 64,
  paint(x, y) {
    const radius = length(x, y);
    const [across] = threeArms(...turn(x, y, 0.75 * radius));
    const blade = fade(across, 0.75 * radius + 0.01, 0);
    return [1, blade * fade(radius, 0.96, 0.65) * fade(radius, 0, 0.5)];
  },
};

export const plus: Sprite = {
  size: 32,
  paint(x, y) {
    const [across, along] = fourArms(x, y);
    const cross = stroke(across, 0.19) * stroke(along, 0.62);
    return [1, over(cross, 0.9 * halo(length(x, y), 0.96))];
  },
};
