// A ridge tent with its flaps tied back. Its door faces +Z.
import { mix, ramp } from '../color.mjs';
import { paint, place, span } from '../faces.mjs';
import { TENT } from '../layout.mjs';
import { box, loft, point, polygon, post, times } from '../shapes.mjs';
import { DARK_WOOD } from './timber.mjs';

const [HALF_WIDTH, HEIGHT, HALF_LENGTH] = [0.92, 1.35, 0.85];
const [CLOTH, TRIM, ROPE] = ['#ff7c50', '#fff4d0', '#f0dcb4'];
const LAMPLIT = ['#ffe08c', '#f89840', '#b84c2c'];
const PANELS = 5;

/** `side` is 1 or −1, `down` runs from the ridge to the hem, and `along` from −1 to 1. */
function roof(side, down, along) {
  const sag = 0.05 * (1 - along ** 2) * (1 - down) + 0.09 * Math.sin(Math.PI * down);
  return point(side * down * HALF_WIDTH, 0.05 + HEIGHT * (1 - down) - sag, along * HALF_LENGTH);
}

const rod = (from, to, radius, tint) =>
  span(from, to, (length) => paint(post(4, radius, length), 'Canvas', tint));

function half(side) {
  // Mirroring turns faces inside out, and shade is baked on their fronts.
  const cloth = (corners, tint) =>
    paint(polygon(side > 0 ? corners : corners.toReversed()), 'Canvas', tint);
  const panels = times(PANELS, (panel) => {
    const [back, front] = [panel, panel + 1].map((seam) => (2 * seam) / PANELS - 1);
    const strip = (top, bottom) => [
      roof(side, top, back),
      roof(side, top, front),
      roof(side, bottom, front),
      roof(side, bottom, back),
    ];
    const tint = panel % 2 ? TRIM : CLOTH;
    return [...cloth(strip(0, 0.5), tint), ...cloth(strip(0.5, 1), tint)];
  });
  const gable = (along) => [0, 0.5, 1].map((down) => roof(side, down, along));
  const [peak, waist, hem] = gable(1);
  const tie = point(side * 0.52, 0.42, HALF_LENGTH + 0.07);
  const foot = point(side * 0.58, 0.04, HALF_LENGTH + 0.03);
  const fold = point(side * 0.2, 0.78, HALF_LENGTH + 0.06);
  const peg = point(side * 1.1, 0.08, HALF_LENGTH + 0.5);
  return [
    ...panels,
    cloth([point(0, 0.05, -HALF_LENGTH), ...gable(-1)], CLOTH),
    cloth([waist, peak, fold, tie, foot, hem], TRIM),
    rod(
      [side * 0.97, 0, HALF_LENGTH],
      [side * -0.13, HEIGHT + 0.26, HALF_LENGTH],
      0.035,
      DARK_WOOD,
    ),
    rod(
      [side * 0.97, 0, -HALF_LENGTH],
      [side * -0.13, HEIGHT + 0.26, -HALF_LENGTH],
      0.035,
      DARK_WOOD,
    ),
    rod(peg, waist, 0.011, ROPE),
    rod(peg.clone().setY(0), peg.clone().setY(0.17), 0.028, DARK_WOOD),
  ].flat();
}

/** Drawn unlit, as if a lamp were burning inside. */
function lining() {
  const arch = (along) =>
    [
      roof(1, 1, along),
      roof(1, 0.5, along),
      roof(1, 0, along),
      roof(-1, 0.5, along),
      roof(-1, 1, along),
    ].map(({ x, y, z }) => point(0.9 * x, 0.85 * y + 0.05, z));
  const [back, front] = [arch(-0.6), arch(0.97)];
  const walls = [
    ...polygon(back),
    ...loft([front, back]).filter(({ a, b, c }) => Math.max(a.y, b.y, c.y) > 0.2),
  ];
  const floor = polygon([back[0], back.at(-1), front.at(-1), front[0]]);
  const bedding = (size, at, top) =>
    place(
      paint(box(...size), 'Glow', (_, normal) => mix('#8c4030', top, 0.4 + 0.6 * normal.y)),
      { at },
    );
  return [
    ...paint(walls, 'Glow', ({ y, z }) => ramp(LAMPLIT, 0.4 * y + 0.35 * (z + 0.5))),
    ...paint(floor, 'Glow', ({ z }) => mix('#f0a048', '#b85c34', z + 0.4)),
    ...bedding([0.5, 0.1, 0.95], [-0.2, 0.14, 0.2], '#7ca890'),
    ...bedding([0.38, 0.09, 0.22], [-0.2, 0.23, -0.1], '#fff0c0'),
  ];
}

export function tent() {
  const ridgePole = rod([0, HEIGHT + 0.07, -1], [0, HEIGHT + 0.07, 1.02], 0.035, DARK_WOOD);
  return { name: 'Tent', ...TENT, faces: [...half(1), ...half(-1), ...lining(), ...ridgePole] };
}
