// The meadow and its knoll, the beach round them, and the rock that it all floats on.
import { rising } from '../color.mjs';
import { paint } from '../faces.mjs';
import { BEACH, edgeOf, KNOLL, MEADOW, SEA } from '../layout.mjs';
import { createRandom } from '../random.mjs';
import { around, loft, point, polar } from '../shapes.mjs';

const CLIFF = ['#a08ca8', '#d8b4a0', '#f0cca8'];
const TURF = ['#5aa454', '#84c458'];

export function meadow() {
  const random = createRandom(11);
  const faces = [...plateau(random, MEADOW, 34, 1.1), ...plateau(random, KNOLL, 16, 1.15)];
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
    edgeOf(land, bearing, 0.05, -(index % 2 ? random.between(0.19, 0.3) : 0.15)),
  );
  const cliff = [
    edge(sides, 0.2, -height, 0.16),
    edge(sides, 0.04, -0.42 * height, 0.15),
    edge(sides, -0.07, -0.08, 0.03),
  ];
  const grass = [lip, brink, inland(sides - 6, 0.25), inland(sides / 2, 0.52), [land.middle]];
  return [
    ...paint(loft(grass), 'Grass', '#ffffff'),
    ...paint(loft([fringe, lip]), 'Rock', rising(top - 0.3, top - 0.08, TURF)),
    ...paint(loft(cliff), 'Rock', rising(top - height, top - 0.2, CLIFF)),
  ];
}

export function beach() {
  const random = createRandom(12);
  const contour = (beyond, y) =>
    around(30, (bearing) => edgeOf(BEACH, bearing, beyond).setY(y).add(random.offset(0.09, 0.04)));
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
  const sand = seabed.map((corner) => corner.clone().setY(corner.y - random.between(0.1, 0.2)));
  const crag = [
    [point(0.3, -4.6, 0.2)],
    stratum(8, 1.9, -3.9, 0.3),
    stratum(16, 3.7, -3.2, 0.3),
    stratum(26, 4.85, -2.55, 0.24),
    stratum(34, SEA.radius - 0.08, -2, 0.16),
    sand,
  ];
  const faces = [
    ...paint(loft(crag), 'Rock', rising(-4.2, -1.6, ['#a898d0', '#b09cc0', '#c4a4a8'])),
    ...paint(loft([sand, seabed]), 'Rock', '#f2d3a0'),
  ];
  return { name: 'Bedrock', faces };
}
