/** The effect that every side plays. Keys are evenly spaced over a life. */
export const FOUNTAIN = {
  life: 2,
  radius: 0.5,
  angle: 25,
  speed: [4, 6],
  size: [0.1, 0.2],
  gravity: -9.8,
  sizes: [0.5, 1, 0.2],
  colors: [
    [255, 230, 160],
    [255, 150, 60],
    [220, 60, 40],
  ],
  alphas: [1, 0.9, 0],
};

export const STEP = 1 / 60;

export const timeOf = (index, keys) => index / (keys.length - 1);
