import type { Vec3 } from '../../formats/package/scene-data.ts';
import { clamp, fade, halo, length, square } from './brush.ts';

/** Red, green and blue from 0 to 1. */
type Paint = readonly [number, number, number];

const mix = (from: Paint, to: Paint, share: number): Paint => [
  from[0] + (to[0] - from[0]) * share,
  from[1] + (to[1] - from[1]) * share,
  from[2] + (to[2] - from[2]) * share,
];

/** From 0 to 1, and unrelated from one whole point to the next. */
function scatter(x: number, y: number, salt: number): number {
  let bits = ((x & 255) * 7919 + (y & 255) * 104_729 + salt * 15_485 + 1) % 65_521;
  for (let round = 0; round < 3; round++) bits = (bits * bits + 12_345 + round) % 1_000_003;
  return bits / 1_000_003;
}

function noise(x: number, y: number, salt: number): number {
  const [column, row] = [Math.floor(x), Math.floor(y)];
  const across = fade(x - column, 0, 1);
  const along = (at: number) =>
    scatter(column, at, salt) * (1 - across) + scatter(column + 1, at, salt) * across;
  const up = fade(y - row, 0, 1);
  return along(row) * (1 - up) + along(row + 1) * up;
}

const COBBLES = 5;
const wrapped = (cell: number) => (cell + COBBLES) % COBBLES;

/** The normals of rounded cobbles, which tile. */
export function bumps(x: number, y: number): Paint {
  const [u, v] = [((x + 1) / 2) * COBBLES, ((y + 1) / 2) * COBBLES];
  let [across, up, weights] = [0, 0, 0];
  for (let near = 0; near < 9; near++) {
    const [column, row] = [
      Math.floor(u) + (near % 3) - 1,
      Math.floor(v) + Math.floor(near / 3) - 1,
    ];
    const dx = u - column - 0.2 - 0.6 * scatter(wrapped(column), wrapped(row), 1);
    const dy = v - row - 0.2 - 0.6 * scatter(wrapped(column), wrapped(row), 2);
    // The nearest cobble all but decides, which leaves a soft groove where two meet.
    const weight = square(square(square(square(1 / (0.6 + dx * dx + dy * dy)))));
    const slope = weight * (0.5 + 1.6 * length(dx, dy));
    [across, up, weights] = [across + dx * slope, up + dy * slope, weights + weight];
  }
  const half = 0.5 / length(length(across, up), weights);
  return [0.5 + across * half, 0.5 + up * half, 0.5 + weights * half];
}

const WHITE: Paint = [1, 1, 1];

/** A mirror ball between a pale sky and dark ground, with two soft lamps. */
export function chrome(x: number, y: number): Paint {
  const rim = Math.max(1, length(x, y));
  const [nx, ny] = [x / rim, y / rim];
  const nz = Math.sqrt(clamp(1 - nx * nx - ny * ny));
  const height = ny + 0.12 * nz + 0.05 * nx * nz;
  const above = mix([0.96, 0.97, 1], [0.36, 0.47, 0.66], fade(height, -0.1, 0.95));
  const below = mix([0.13, 0.12, 0.13], [0.66, 0.61, 0.56], fade(height, 0, -1));
  const room = mix(below, above, fade(height, -0.04, 0.04));
  const key = fade(length(nx + 0.38, (ny - 0.5) * 1.3), 0.3, 0.1);
  const side = 0.6 * fade(length((nx - 0.74) * 2.2, ny - 0.25), 0.4, 0.1);
  return mix(room, WHITE, clamp(key + side + 0.35 * square(square(1 - nz))));
}

const SUN: Vec3 = [0.48, 0.64, 0.6];
/** The default fog colour, so that fogged ground melts into the horizon. */
const HAZE: Paint = [184 / 255, 196 / 255, 214 / 255];

/** A fair day, in a unit direction. */
export function sky([x, y, z]: Vec3): Paint {
  if (y <= 0) return mix(HAZE, [0.36, 0.42, 0.52], fade(y, -0.1, -1));
  const blue = mix(HAZE, [0.2, 0.44, 0.84], 1 - square(square(1 - y)));
  const toSun = length(length(x - SUN[0], y - SUN[1]), z - SUN[2]);
  const lit = mix(blue, [1, 0.97, 0.86], clamp(0.7 * halo(toSun, 0.6) + fade(toSun, 0.08, 0.03)));
  const [u, v] = [(2.2 * x) / (y + 0.3), (2.2 * z) / (y + 0.3)];
  const cover =
    0.6 * noise(u, v, 3) + 0.28 * noise(2.1 * u, 2.1 * v, 4) + 0.12 * noise(4.3 * u, 4.3 * v, 5);
  const cloud = mix(WHITE, [0.84, 0.87, 0.93], fade(cover, 0.65, 0.9));
  return mix(lit, cloud, 0.9 * fade(cover, 0.52, 0.74) * fade(y, 0, 0.2));
}

const SUNSET: Vec3 = [-0.1, 0.02, -0.995];

/** The last light of a day, in a unit direction. It is as soft below the horizon as above. */
export function dusk([x, y, z]: Vec3): Paint {
  const night = mix([0.23, 0.19, 0.38], [0.07, 0.07, 0.18], fade(Math.abs(y), 0, 0.75));
  const toSunset = length(length(x - SUNSET[0], z - SUNSET[2]) * 0.45, y - SUNSET[1]);
  const rose = mix(night, [0.62, 0.3, 0.42], halo(toSunset, 0.7));
  return mix(rose, [1, 0.62, 0.36], 0.8 * halo(toSunset, 0.36));
}
