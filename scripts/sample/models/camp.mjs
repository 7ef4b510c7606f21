// The campfire, the logs round it and the signpost.
import { rising } from '../color.mjs';
import { paint, place, span } from '../faces.mjs';
import { onGrass } from '../layout.mjs';
import { createRandom } from '../random.mjs';
import { around, lathe, loft, point, polar, polygon, post } from '../shapes.mjs';
import { stone } from './rocks.mjs';
import { log, PALE_WOOD, pole } from './timber.mjs';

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
    log([-0.95, 0.19, 1.0], [0.2, 0.19, 1.3], 0.18),
    log([1.4, -0.05, 0.2], [1.4, 0.36, 0.2], 0.23),
  ].flat();
  return { name: 'Logs', faces };
}

/** Its board is blank, and faces +Z. */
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
    ...pole([0, -0.05, 0], [0, 1.22, 0], 0.06, 6),
    ...place(paint(board, 'Wood', PALE_WOOD), { at: [0, 0.88, 0], turn: [0, 0, -93] }),
  ];
  return { name: 'Signpost', at: onGrass(2.1, 0.62), turn: [0, 8, 0], faces };
}
