// The jetty, which runs out along +Z, with its lantern and a rowing boat.
import { rising } from '../color.mjs';
import { paint, place } from '../faces.mjs';
import { JETTY, SEA } from '../layout.mjs';
import { createRandom } from '../random.mjs';
import { lathe, loft, point, polygon, post, times } from '../shapes.mjs';
import { DARK_WOOD, PALE_WOOD, plank, pole, weathered } from './timber.mjs';

const IRON = '#38283a';

export function jetty() {
  const random = createRandom(71);
  const deck = times(8, (index) =>
    place(plank(random.between(0.86, 0.98), 0.055, 0.21, weathered(random)), {
      at: [random.within(0.03), random.within(0.008), 0.1 + 0.24 * index],
      turn: [0, random.within(3.5), 0],
    }),
  );
  const pile = (x, z, top) => pole([x, -0.5, z], [x + random.within(0.03), top, z], 0.07, 6);
  const faces = [
    ...deck,
    ...[-0.32, 0.32].map((x) => pole([x, -0.07, 0], [x, -0.07, 1.88], 0.05, 4)),
    pile(-0.47, 0.7, 0.2),
    pile(0.47, 0.7, 0.22),
    pile(-0.47, 1.75, 0.24),
    pole([0.47, -0.5, 1.75], [0.47, 1.3, 1.75], 0.06, 6),
    pole([0.55, 1.18, 1.75], [0.02, 1.22, 1.75], 0.035, 4),
  ].flat();
  return { name: 'Jetty', ...JETTY, faces };
}

export function lantern() {
  const glass = lathe(4, [
    [0.09, -0.13],
    [0.125, 0.08],
  ]);
  const hood = lathe(4, [
    [0, 0.07],
    [0.17, 0.07],
    [0.02, 0.19],
    [0.012, 0.3],
  ]);
  const faces = [
    ...paint(glass, 'Glow', rising(-0.13, 0.08, ['#fff3b8', '#ffb648'])),
    ...paint(hood, 'Glow', IRON),
    ...place(paint(post(4, 0.11, 0.04), 'Glow', IRON), { at: [0, -0.17, 0] }),
  ];
  return { name: 'Lantern', ...JETTY, faces: place(faces, { at: [0.1, 0.9, 1.75] }) };
}

/** Half of the gunwale, from the bow to the stern, as `[x, rise, z]`. */
const GUNWALE = [
  [0.24, 0.04, 0.5],
  [0.36, 0, 0.1],
  [0.35, 0, -0.3],
  [0.24, 0.02, -0.68],
];

export function boat() {
  const outline = (beam, length, y) =>
    [[0, 0.1, 0.82], ...GUNWALE, ...GUNWALE.map(([x, ...rest]) => [-x, ...rest]).reverse()].map(
      ([x, rise, z]) => point(x * beam, y + (rise * y) / 0.26, z * length),
    );
  const waterline = outline(0.7, 0.82, -0.06);
  const strake = outline(0.96, 0.97, 0.17);
  const [outer, inner] = [outline(1.03, 1.02, 0.26), outline(0.86, 0.93, 0.26)];
  const bilge = outline(0.62, 0.78, 0.06);
  const faces = [
    paint(loft([waterline, strake]), 'Wood', '#f0604e'),
    paint(loft([strake, outer, inner]), 'Wood', '#fff0d8'),
    paint([...loft([inner, bilge]), ...polygon(bilge)], 'Wood', DARK_WOOD),
    place(plank(0.6, 0.03, 0.17, PALE_WOOD), { at: [0, 0.19, 0.12] }),
    place(plank(0.52, 0.03, 0.17, PALE_WOOD), { at: [0, 0.19, -0.42] }),
    pole([-0.1, 0.12, -0.25], [0.2, 0.36, 0.75], 0.02, 4),
  ].flat();
  return { name: 'Boat', at: [1.45, SEA.level, 4.2], turn: [0, -68, 0], faces };
}
