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
    place(plank(random.between(0.86, 0.98), 0.06, 0.2, weathered(random)), {
      at: [random.within(0.03), random.within(0.008), 0.1 + 0.24 * index],
      turn: [0, random.within(3.5), 0],
    }),
  );
  const steps = times(3, (index) =>
    place(plank(0.72, 0.16, 0.3, weathered(random)), {
      at: [0, 0.08 + 0.16 * index, -0.2 - 0.23 * index],
      turn: [0, random.within(4), 0],
    }),
  );
  const pile = (x, z, top) => pole([x, -0.5, z], [x + random.within(0.03), top, z], 0.07, 6);
  const faces = [
    ...deck,
    ...[-0.32, 0.32].map((x) =>
      place(plank(1.84, 0.08, 0.08, DARK_WOOD), { at: [x, -0.07, 0.94], turn: [0, 90, 0] }),
    ),
    ...steps,
    place(barrel(), { at: [0.8, -0.21, -0.08] }),
    pile(-0.47, 0.7, 0.2),
    pile(0.47, 0.7, 0.22),
    pile(-0.47, 1.75, 0.24),
    pole([0.47, -0.5, 1.75], [0.47, 1.2, 1.75], 0.06, 6),
    pole([0.39, 1.06, 1.75], [0.92, 1.1, 1.75], 0.035, 4),
  ].flat();
  return { name: 'Jetty', ...JETTY, faces };
}

function barrel() {
  const staves = lathe(8, [
    [0.17, 0],
    [0.22, 0.17],
    [0.22, 0.33],
    [0.17, 0.5],
    [0.14, 0.5],
    [0.14, 0.46],
    [0, 0.46],
  ]);
  const hoop = (y, lower, upper) =>
    lathe(8, [
      [lower, y],
      [upper, y + 0.05],
    ]);
  return [
    ...paint(staves, 'Wood', PALE_WOOD),
    ...paint([...hoop(0.1, 0.21, 0.225), ...hoop(0.35, 0.225, 0.21)], 'Wood', '#78708c'),
  ];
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
  return { name: 'Lantern', ...JETTY, faces: place(faces, { at: [0.84, 0.79, 1.75] }) };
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
    paint(loft([waterline, strake]), 'Canvas', '#ff6c54'),
    paint(loft([strake, outer, inner]), 'Canvas', '#fff4dc'),
    paint([...loft([inner, bilge]), ...polygon(bilge)], 'Canvas', '#e0a070'),
    place(plank(0.6, 0.03, 0.17, PALE_WOOD), { at: [0, 0.22, 0.12] }),
    place(plank(0.52, 0.03, 0.17, PALE_WOOD), { at: [0, 0.22, -0.42] }),
    pole([-0.1, 0.24, -0.5], [0.24, 0.33, 0.7], 0.02, 4),
  ].flat();
  return { name: 'Boat', at: [1.3, SEA.level, 4.45], turn: [0, -72, 0], faces };
}
