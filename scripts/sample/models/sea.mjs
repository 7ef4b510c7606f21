// A round of sea, cut through at its rim.
import { fade, rising } from '../color.mjs';
import { paint } from '../faces.mjs';
import { BEACH, beyondEdge, SEA } from '../layout.mjs';
import { createRandom, noise } from '../random.mjs';
import { around, loft, polar, ring } from '../shapes.mjs';

const SIDES = 48;
const DEPTH = 0.52;

export const SEABED = ring(SIDES, SEA.radius, SEA.level - DEPTH).map((corner) =>
  corner.setY(corner.y + 0.34 * (noise(5, corner.x / 1.6, corner.z / 1.6) - 0.5)),
);

export function sea() {
  const random = createRandom(21);
  // Waves die down near the shore, where they would move the waterline away from its foam.
  const swell = (corner) =>
    corner.setY(SEA.level + random.within(0.055) * fade(beyondEdge(BEACH, corner), 0, 0.8));
  const waves = (count, radius) =>
    around(count, (bearing) => swell(polar(bearing, radius).add(random.offset(0.14))));
  const rim = ring(SIDES, SEA.radius, SEA.level).map(swell);
  const surface = loft([rim, waves(42, 4.95), waves(36, 4.35), waves(28, 3.7), waves(12, 2.6)]);
  const depths = rising(SEA.level - DEPTH, SEA.level, ['#6878b8', '#b8e4ec']);
  const faces = [
    ...paint(surface, 'Water', '#ffffff'),
    ...paint(loft([SEABED, rim]), 'Water', depths),
  ];
  return { name: 'Sea', faces };
}
