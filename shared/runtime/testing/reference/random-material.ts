import { createMaterial, type Material } from '../../../document/document.ts';
import { INPUT_COUNTS } from '../../../document/material/steps.ts';
import { inGroup } from '../../../document/schema/material/group.ts';
import { TABLES } from '../../../document/schema/material/lighting.ts';
import { materialSchema } from '../../../document/schema/material/material.ts';
import { SLOTS } from '../../../document/schema/material/slots.ts';
import { STAGES } from '../../../document/schema/material/stages.ts';
import type { Dice } from './dice.ts';

export const FLAT_TEXTURES = ['flat0', 'flat1', 'flat2'];
export const CUBE_MAP = 'cube';

/** Any value for each of these choices and flags, taken from the schema so that none is missed. */
function anyOf(dice: Dice, keys: string, group?: string) {
  const entries = keys.split(' ').map((key) => {
    const name = group ? `${group}.${key}` : key;
    const { options } = materialSchema[name];
    return [name, dice.pick(options ? Object.keys(options) : [false, true])];
  });
  return Object.fromEntries(entries);
}

function slot(dice: Dice, name: string, texture: string) {
  const values = anyOf(dice, 'use blend channel mapping wrapU wrapV', name);
  return {
    ...values,
    ...inGroup(name, {
      texture: values[`${name}.mapping`] === 'cube' ? CUBE_MAP : texture,
      ...(dice.chance(0.25) && { use: dice.pick(['normal', 'tangent']) }),
      offset: [dice.between(-0.4, 0.4), dice.between(-0.4, 0.4)],
      rotation: dice.between(-40, 40),
      scale: [dice.between(0.7, 1.6), dice.between(0.7, 1.6)],
      border: dice.color(),
      borderAlpha: dice.between(),
      filter: 'nearest',
    }),
  };
}

function table(dice: Dice, name: string) {
  if (dice.chance(0.35)) return {};
  const values = anyOf(dice, 'input signed scale', name);
  const top = Math.min(1, 1.5 / Number(values[`${name}.scale`]));
  const curve = [0, 1, 2, 3, 4].map((at) => ({ time: at / 4, value: dice.between(0, top) }));
  const shape = dice.pick(['curve', 'curve', 'curve', 'curve', 'blinn', 'phong']);
  return { ...values, ...inGroup(name, { shape, curve }) };
}

function ownLighting(dice: Dice) {
  return Object.assign(
    {
      ownLighting: true,
      lit: dice.chance(0.95),
      geometric0: dice.chance(0.3),
      geometric1: dice.chance(0.3),
    },
    anyOf(dice, 'diffuseTerm specular0Term specular1Term clampHighlights fresnelTo'),
    ...TABLES.map((name) => table(dice, name)),
  );
}

/** Most halves read the stage before, since a stage that does not hides all that came earlier. */
function half(dice: Dice, group: string, sources: string[], isFirst: boolean) {
  const values = anyOf(dice, 'function operandA operandB operandC stores', group);
  const inputs = ['sourceA', 'sourceB', 'sourceC'].map((key) => [key, dice.pick(sources)]);
  const chained = dice.whole(0, INPUT_COUNTS[values[`${group}.function`]] - 1);
  if (dice.chance(0.9))
    inputs[chained][1] = isFirst ? dice.pick(['primary', 'secondary']) : 'previous';
  const whole = group.endsWith('rgb') &&
    dice.chance(0.5) && { [`operand${'ABC'[chained]}`]: 'rgb' };
  const scale = dice.pick(['1', '1', '1', '1', '1', '2', '2', '4']);
  return { ...values, ...inGroup(group, { ...Object.fromEntries(inputs), ...whole, scale }) };
}

function ownStages(dice: Dice, slots: string[]) {
  const sources = ['primary', 'secondary', 'vertexColor', 'constant', 'buffer', ...slots];
  const stages = STAGES.slice(0, dice.whole(1, 6)).map((name, at) => ({
    ...half(dice, `${name}.rgb`, sources, at === 0),
    ...half(dice, `${name}.a`, sources, at === 0),
    ...anyOf(dice, 'colorFrom alphaFrom', name),
    ...inGroup(name, { color: dice.color(), alpha: dice.between() }),
  }));
  return Object.assign(
    { ownStages: true, buffer: dice.color(), bufferAlpha: dice.between() },
    ...stages,
  );
}

/** Alpha is never written, so it shows only by blending and by the alpha test. */
function transparency(dice: Dice) {
  const alpha = dice.between(0.4, 1);
  return {
    ...anyOf(dice, 'alphaTest blendEquation sourceFactor targetFactor'),
    transparency: dice.pick([
      'opaque',
      'cutout',
      'additive',
      'alpha',
      'alpha',
      'custom',
      'custom',
      'custom',
      'custom',
    ]),
    alpha,
    alphaCutoff: dice.chance(0.5) ? dice.pick([0, alpha, 1]) : dice.between(0.2, 0.8),
    blendColor: dice.color(),
    blendAlpha: dice.between(),
  };
}

/** Most have their own lighting and stages. The rest are presets. */
export function randomMaterial(dice: Dice): Material {
  const slots = SLOTS.filter(() => dice.chance(0.35)).slice(0, 3);
  const values = Object.assign(
    anyOf(dice, 'preset vertexColors tintAmbient bumpKeepsZ'),
    {
      diffuse: dice.color(60),
      ambient: dice.color(),
      specular: dice.color(40),
      specular2: dice.color(40),
      emission: dice.color(0, 70),
      shininess: dice.between(1, 20),
      reflectivity: dice.between(),
      twoSided: dice.chance(0.3),
      fogged: dice.chance(0.9),
    },
    transparency(dice),
    ...slots.map((name, at) => slot(dice, name, FLAT_TEXTURES[at])),
    dice.chance(0.85) && ownLighting(dice),
    dice.chance(0.8) && ownStages(dice, slots),
  );
  return createMaterial('Random', values);
}
