const SIDE = 512;

/** A number from 0 to 255 that depends only on its arguments. */
function hash(x, y, salt) {
  let mixed = Math.imul(x, 0x9e3779b1) ^ Math.imul(y, 0x85ebca6b) ^ Math.imul(salt + 1, 0xc2b2ae35);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d);
  return Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39) >>> 24;
}

/** Random values `cell` pixels apart, blended in between. */
function smooth(x, y, cell, salt) {
  const [column, row] = [Math.floor(x / cell), Math.floor(y / cell)];
  const mix = (from, to, at) => from + ((to - from) * (at % cell)) / cell;
  const across = (line) => mix(hash(column, line, salt), hash(column + 1, line, salt), x);
  return mix(across(row), across(row + 1), y);
}

/** Each gives one colour channel of one pixel. */
const PAINTERS = {
  photo: (x, y, channel) =>
    smooth(x, y, 96, channel) * 0.6 + smooth(x, y, 6, 3) * 0.3 + hash(x, y, channel) / 32,
  gradients: (x, y, channel) => smooth(x, y, 200, channel),
  flat: (x, y, channel) => hash(Math.floor(x / 75), Math.floor((y + x / 3) / 50), channel),
  dithered: (x, y, channel) => 100 + (hash(x, y, channel) % 3),
};

/** Opaque pictures of the kinds that textures come in, by name, the same on every machine. */
export function samplePictures() {
  return Object.entries(PAINTERS).map(([name, paint]) => {
    const rgba = new Uint8Array(SIDE * SIDE * 4).map((_, at) =>
      at % 4 === 3 ? 255 : paint((at >> 2) % SIDE, Math.floor(at / 4 / SIDE), at % 4),
    );
    return [name, { width: SIDE, height: SIDE, rgba }];
  });
}
