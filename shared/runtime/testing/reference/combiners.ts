/** The six stages, in whole numbers from 0 to 255. Each result is rounded before it is scaled. */
import type { MaterialData, StageData } from '../../../formats/package/scene-data.ts';
import { clamp, type Vector } from './vectors.ts';

const FUNCTIONS = {
  replace: (a) => a,
  modulate: (a, b) => (a * b) / 255,
  add: (a, b) => a + b,
  addSigned: (a, b) => a + b - 128,
  interpolate: (a, b, c) => (a * c + b * (255 - c)) / 255,
  subtract: (a, b) => a - b,
  multiplyAdd: (a, b, c) => (a * b) / 255 + c,
  addMultiply: (a, b, c) => (Math.min(a + b, 255) * c) / 255,
};

const CHANNELS = { r: 0, g: 1, b: 2, a: 3, rInverse: 0, gInverse: 1, bInverse: 2, aInverse: 3 };

/** What an operand gives to one channel of the result. */
function operand(name: string, color: Vector, channel: number): number {
  const value = color[CHANNELS[name] ?? channel];
  return name.endsWith('Inverse') ? 255 - value : value;
}

function combine(half: StageData['color' | 'alpha'], colors, channel: number): number {
  const input = (at: number, from = channel) =>
    operand(half.operands[at], colors[half.sources[at]], from);
  const product = (from: number) => (2 * input(0, from) - 255) * (2 * input(1, from) - 255);
  const exact = half.function.startsWith('dot3')
    ? (product(0) + product(1) + product(2)) / 255
    : FUNCTIONS[half.function](input(0), input(1), input(2));
  return Math.min(Math.round(clamp(exact, 0, 255)) * half.scale, 255);
}

export function colorOf(material: MaterialData, name: string): Vector {
  return name === 'black' ? [0, 0, 0] : material[name];
}

function constantOf(material: MaterialData, { constant, colorFrom, alphaFrom }: StageData) {
  const rgb = colorFrom === 'own' ? constant : colorOf(material, colorFrom);
  return [
    rgb[0],
    rgb[1],
    rgb[2],
    alphaFrom === 'own' ? constant[3] : Math.round(material.alpha * 255),
  ];
}

/** `inputs` has the vertex colour, both lighting colours and the texels, by their names as sources. */
export function runStages(material: MaterialData, inputs: Record<string, Vector>): Vector {
  const colors = { ...inputs, buffer: [0, 0, 0, 0], constant: undefined, previous: undefined };
  let pending: Vector = material.buffer;
  for (const stage of material.stages) {
    const { color, alpha } = stage;
    colors.constant = constantOf(material, stage);
    const out = [0, 1, 2].map((channel) => combine(color, colors, channel));
    out[3] = color.function === 'dot3Alpha' ? dotAlpha(stage, colors) : combine(alpha, colors, 3);
    colors.previous = out;
    colors.buffer = pending;
    pending = pending.map((kept, at) => ((at < 3 ? color : alpha).stores ? out[at] : kept));
  }
  return colors.previous;
}

/** The product replaces the alpha before the scales, so each half still applies its own. */
const dotAlpha = ({ color, alpha }: StageData, colors) =>
  combine({ ...color, scale: alpha.scale }, colors, 0);
