// A ridge tent with its flaps tied back. Its door faces +Z.
import { paint, span } from '../faces.mjs';
import { TENT } from '../layout.mjs';
import { point, polygon, post, times } from '../shapes.mjs';
import { DARK_WOOD } from './timber.mjs';

const [HALF_WIDTH, HEIGHT, HALF_LENGTH] = [0.92, 1.35, 0.85];
const [CLOTH, TRIM, ROPE] = ['#ff8a5c', '#fff0d4', '#f0dcb4'];
const PANELS = 5;

/** `side` is 1 or −1, `down` runs from the ridge to the hem, and `along` from −1 to 1. */
function roof(side, down, along) {
  const sag = 0.09 * (1 - along ** 2) * (1 - down) + 0.09 * Math.sin(Math.PI * down);
  return point(side * down * HALF_WIDTH, 0.05 + HEIGHT * (1 - down) - sag, along * HALF_LENGTH);
}

const cloth = (corners, tint) => paint(polygon(corners), 'Canvas', tint);
const rod = (from, to, radius, tint) =>
  span(from, to, (length) => paint(post(4, radius, length), 'Canvas', tint));

function half(side) {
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

export function tent() {
  const floor = [roof(-1, 1, -1), roof(-1, 1, 1), roof(1, 1, 1), roof(1, 1, -1)];
  const faces = [
    half(1),
    half(-1),
    cloth(
      floor.map((corner) => corner.setY(0.09)),
      '#8c5a58',
    ),
    rod([0, HEIGHT + 0.09, -1], [0, HEIGHT + 0.09, 1.02], 0.035, DARK_WOOD),
  ].flat();
  return { name: 'Tent', ...TENT, faces };
}
