// The grass, sand and water, painted from above with their shade and foam in place.
import { Line3, Plane } from 'three';
import { fade, mix, ramp } from '../color.mjs';
import { triangleOf, worldFacesOf } from '../faces.mjs';
import { BEACH, beyondEdge, CHARTS, LAMPLIGHT, PATHS, SEA } from '../layout.mjs';
import { hash, noise } from '../random.mjs';
import { createTracer } from '../shade.mjs';
import { point, ring } from '../shapes.mjs';
import { drawPng } from './png.mjs';

const [UP, DOWN] = [point(0, 1, 0), point(0, -1, 0)];
const ABOVE_ALL = 10;

const TRACKS = PATHS.flatMap((path) => {
  const stops = path.map(([x, z]) => point(x, 0, z));
  return stops.slice(1).map((stop, index) => new Line3(stops[index], stop));
});

function distanceTo(lines, spot) {
  const nearest = point();
  return Math.min(
    ...lines.map((line) => line.closestPointToPoint(spot, true, nearest).distanceTo(spot)),
  );
}

/** 1 inside the scattered dabs of a brush, of which a square `spacing` wide has up to one. */
function dabs(seed, { x, z }, spacing, share) {
  const [column, row] = [Math.floor(x / spacing), Math.floor(z / spacing)];
  if (hash(seed, column, row) > share) return 0;
  const across = x / spacing - column - 0.3 - 0.4 * hash(seed, column, row, 1);
  const along = z / spacing - row - 0.3 - 0.4 * hash(seed, column, row, 2);
  return fade(Math.hypot(across, along), 0.27, 0.15);
}

function grass(spot) {
  const { x, z } = spot;
  const ragged = noise(1, 5 * x, 5 * z) - 0.5;
  const patches = noise(2, 0.9 * x, 0.9 * z) + 0.16 * ragged;
  const green = mix('#6fb850', '#84c656', fade(patches, 0.36, 0.4))
    .lerp(mix('#a0d460', '#b4dc6c', dabs(3, spot, 0.24, 0.5)), fade(patches, 0.62, 0.66))
    .multiplyScalar(1 - 0.1 * dabs(4, spot, 0.27, 0.3));

  const fromFire = Math.hypot(x, z);
  const worn = Math.min(fromFire - 1.18, distanceTo(TRACKS, point(x, 0, z)) - 0.3) + 0.2 * ragged;
  const earth = mix('#f8bc78', '#e4a468', fade(worn, -0.22, -0.14))
    .multiplyScalar(1 - 0.13 * dabs(5, spot, 0.22, 0.3))
    .multiply(mix('#8a6660', '#ffffff', fade(fromFire, 0.4, 0.8)));
  return earth.lerp(mix(green, '#dcc458', 0.7 * fade(fromFire, 3, 0.9)), fade(worn, -0.02, 0.02));
}

function sand(spot) {
  const height = spot.y - SEA.level + 0.04 * noise(6, 2.5 * spot.x, 2.5 * spot.z);
  return mix('#dcbc88', '#ffe49c', fade(height, 0.08, 0.11)).multiplyScalar(
    1 - 0.07 * dabs(7, spot, 0.34, 0.4),
  );
}

function water(spot, waterline) {
  const { x, z } = spot;
  const offshore = distanceTo(waterline, point(x, SEA.level, z));
  const wobble = noise(8, 2.2 * x, 2.2 * z) - 0.5;
  const depth = (beyondEdge(BEACH, spot) + 0.25 * wobble) / 1.5;
  const blue = ramp(['#8ce4c8', '#4cbcb8', '#3894ac', '#34749c'], depth);

  const surf = fade(offshore + 0.08 * wobble, 0.12, 0.08);
  const ripple =
    fade(Math.abs(offshore + 0.14 * wobble - 0.3), 0.045, 0.015) *
    fade(noise(9, 1.7 * x, 1.7 * z), 0.35, 0.55);
  const glint = fade(noise(10, 1.8 * x, 8 * z), 0.84, 0.9) * fade(offshore, 0.4, 0.6);
  const rim = fade(Math.hypot(x, z), SEA.radius - 0.13, SEA.radius - 0.08);
  const foam = Math.max(surf, 0.6 * ripple, 0.25 * glint);
  const fromLamp = Math.hypot(x - LAMPLIGHT.x, z - LAMPLIGHT.z);
  const lamplit = fade(fromLamp + 0.5 * noise(11, 2 * x, 9 * z), 1.2, 0.2);
  return mix(mix(mix(blue, '#ffd890', 0.6 * lamplit), '#f0fff4', foam), '#64bccc', rim);
}

/** Where faces cut the sea's surface. */
function waterlineOf(faces) {
  const surface = new Plane(UP, -SEA.level);
  return faces.flatMap((face) => {
    const { a, b, c } = triangleOf(face);
    const edges = [new Line3(a, b), new Line3(b, c), new Line3(c, a)];
    const cuts = edges.map((edge) => surface.intersectLine(edge, point())).filter(Boolean);
    return cuts.length === 2 ? [new Line3(...cuts)] : [];
  });
}

export function drawCharts(models, shade) {
  const faces = models.flatMap(worldFacesOf);
  const waterline = waterlineOf(faces.filter(({ material }) => material !== 'Water'));

  /** Off the material's faces, the picture carries on at `level`, so that its edges stay clean. */
  const chart = (name, pixels, level, colorAt) => {
    const { left, back, side } = CHARTS[name];
    const trace = createTracer(faces.filter(({ material }) => material === name));
    const nearby = ring(4, (1.5 * side) / pixels, 0);
    return drawPng(pixels, (u, v) => {
      const spot = point(left + u * side, ABOVE_ALL, back + v * side);
      // The highest ground nearby wins, so that the shadow below a ledge stays off its edge.
      const drop = Math.min(...nearby.map((offset) => trace(offset.clone().add(spot), DOWN)));
      spot.y = drop < Infinity ? ABOVE_ALL - drop : level;
      return colorAt(spot).multiply(shade(spot, UP));
    });
  };
  return {
    Grass: chart('Grass', 256, 0.04, grass),
    Sand: chart('Sand', 128, SEA.level, sand),
    Water: chart('Water', 256, SEA.level + 0.03, (spot) => water(spot, waterline)),
  };
}
