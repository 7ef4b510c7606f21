// The meadow and its knoll, the beach round them, and the rock that it all floats on.
import { rising } from '../color.mjs';
import { paint } from '../faces.mjs';
import { BEACH, edgeOf, KNOLL, MEADOW, SEA } from '../layout.mjs';
import { createRandom } from '../random.mjs';
import { around, loft, point, polar } from '../shapes.mjs';

const CLIFF = ['#7d6f92', '#b59a98', '#d9b99f'];
const TURF = ['#4d9450', '#8fcc5c'];

export function meadow() {
  const random = createRandom(11);
  const faces = [...plateau(random, MEADOW, 30, 1), ...plateau(random, KNOLL, 16, 1.15)];
  return { name: 'Meadow', faces };
}

/** Grass on top, a lip of turf that hangs over the edge, and a cliff below. */
function plateau(random, land, sides, height) {
  const top = land.middle.y;
  const edge = (count, beyond, above, roughness) =>
    around(count, (bearing) =>
      edgeOf(land, bearing, beyond, above).add(random.offset(roughness, roughness / 2)),
    );
  const inland = (count, share) =>
    edge(count, 0, 0, 0.2).map((corner) =>
      corner.lerp(land.middle, share).setY(top + random.between(0, 0.06)),
    );
  const brink = edge(sides, -0.1, 0.02, 0.04);
  const lip = edge(sides, 0.06, -0.08, 0.04);
  const fringe = around(2 * sides, (bearing, index) =>
    edgeOf(land, bearing, 0.05, -(index % 2 ? random.between(0.22, 0.36) : 0.18)),
  );
  const cliff = [
    edge(sides, 0.12, -height, 0.13),
    edge(sides, -0.02, -0.55 * height, 0.13),
    edge(sides, -0.1, -0.08, 0.03),
  ];
  const grass = [brink, inland(sides - 6, 0.25), inland(sides / 2, 0.52), [land.middle]];
  return [
    ...paint(loft(grass), 'Grass', '#ffffff'),
    ...paint(loft([fringe, lip, brink]), 'Rock', rising(top - 0.3, top, TURF)),
    ...paint(loft(cliff), 'Rock', rising(top - height, top - 0.2, CLIFF)),
  ];
}

export function beach() {
  const random = createRandom(12);
  const contour = (beyond, y) =>
    around(30, (bearing) => edgeOf(BEACH, bearing, beyond).setY(y).add(random.offset(0.05, 0.02)));
  const slope = [
    contour(0.2, SEA.level - 0.1),
    contour(-0.5, SEA.level + 0.19),
    contour(-1.7, BEACH.middle.y),
  ];
  return { name: 'Beach', faces: paint(loft(slope), 'Sand', '#ffffff') };
}

/** `seabed` is the ring that the sea's side stands on. */
export function bedrock(seabed) {
  const random = createRandom(13);
  const stratum = (count, radius, y, roughness) =>
    around(count, (bearing) => polar(bearing, radius, y).add(random.offset(roughness)));
  const sand = seabed.map((corner) => corner.clone().setY(corner.y - random.between(0.14, 0.24)));
  const crag = [
    [point(0.3, -5, 0.2)],
    stratum(7, 2.1, -4.3, 0.35),
    stratum(13, 3.9, -3.45, 0.3),
    stratum(20, 5.05, -2.6, 0.22),
    stratum(24, SEA.radius - 0.05, -2.05, 0.12),
    sand,
  ];
  const faces = [
    ...paint(loft(crag), 'Rock', rising(-4.2, -1.6, ['#6a5f9c', '#8f7aa3', '#c09a94'])),
    ...paint(loft([sand, seabed]), 'Rock', '#f2d3a0'),
  ];
  return { name: 'Bedrock', faces };
}
