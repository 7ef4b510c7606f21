// The campfire, the logs round it and the signpost.
import { rising } from '../color.mjs';
import { paint, place, span } from '../faces.mjs';
import { createRandom } from '../random.mjs';
import { around, lathe, loft, point, polar, polygon, post } from '../shapes.mjs';
import { stone } from './rocks.mjs';
import { log, pole } from './timber.mjs';

/** The ends of the stacked logs, as `[x, y]`. */
const FIREWOOD = [
  [0.05, 0.13],
  [0.24, 0.13],
  [0.145, 0.28],
];

export function campfire() {
  const random = createRandom(61);
  const stones = around(9, (bearing) =>
    stone(random, polar(bearing, 0.52, 0.03), random.between(0.15, 0.19), 0.17, 4),
  );
  const charred = rising(0, 0.55, ['#4a2622', '#8a3a20', '#ff8a2a']);
  const sticks = around(5, (bearing) =>
    span(polar(bearing + 20, 0.36, 0.05), polar(bearing + 60, 0.05, 0.48), (length) =>
      paint(post(5, 0.065, length, 0.045), 'Glow', charred),
    ),
  );
  const heap = lathe(8, [
    [0.42, 0.03],
    [0.22, 0.11],
    [0, 0.15],
  ]);
  const embers = paint(heap, 'Glow', rising(0.03, 0.15, ['#5a2018', '#f0601e', '#ffc850']));
  return { name: 'Campfire', faces: [...stones.flat(), ...sticks.flat(), ...embers] };
}

export function logs() {
  const faces = [
    log([-1.5, 0.2, 0.45], [-1.0, 0.2, -0.85], 0.19),
    log([-1.15, 0.19, 1.05], [0, 0.19, 1.4], 0.18),
    log([1.45, -0.05, 0.45], [1.45, 0.36, 0.45], 0.23),
    ...FIREWOOD.map(([x, y]) => log([x, y, -1.3], [x - 0.05, y, -1.8], 0.09, 5)),
  ].flat();
  return { name: 'Logs', faces };
}

/** Its board faces +Z. The words on it are a text in the project. */
export function signpost() {
  const outline = [
    [-0.46, -0.2],
    [0.36, -0.21],
    [0.56, 0],
    [0.36, 0.21],
    [-0.46, 0.2],
  ];
  // Built upright, so that its grain runs along it once it is turned.
  const side = (z) => outline.map(([along, up]) => point(-up, along, z));
  const [back, front] = [side(0.04), side(0.1)];
  const board = [...polygon(front), ...loft([back, front]), ...polygon(back.toReversed())];
  const faces = [
    ...pole([0, -0.15, 0], [0, 1.05, 0], 0.06, 6),
    ...place(paint(board, 'Wood', '#ffdc94'), { at: [0, 0.72, 0], turn: [0, 0, -93] }),
  ];
  return { name: 'Signpost', at: [-1.3, -0.64, 3.1], turn: [0, 24, 0], faces };
}
