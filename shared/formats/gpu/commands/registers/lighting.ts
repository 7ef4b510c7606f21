import { MAX_LIGHTS, type TableName } from '../../../package/scene-data.ts';
import {
  choice,
  color,
  fixedPoint,
  flag,
  float,
  inOrder,
  members,
  offBit,
  registersOf,
  times,
  whole,
  type Field,
} from './field.ts';

/** A lighting table. Each light has its own `spot` and `distance`. */
export type LightingTable = TableName | `${'spot' | 'distance'}${number}`;

const LIGHTS = Array.from({ length: MAX_LIGHTS }, (_, light) => light);

export const TABLE_CODES: Readonly<Record<LightingTable, number>> = {
  ...{ d0: 0, d1: 1, fresnel: 3, blue: 4, green: 5, red: 6 },
  ...Object.fromEntries(LIGHTS.map((light) => [`spot${light}`, 8 + light])),
  ...Object.fromEntries(LIGHTS.map((light) => [`distance${light}`, 16 + light])),
};

const LIGHT_COLOR = { color: color('RGB', [20, 10, 0]) };
const INPUTS = inOrder('nh', 'vh', 'nv', 'ln', 'spot', 'tangent');
const SCALES = { 1: 0, 2: 1, 4: 2, 8: 3, 0.25: 6, 0.5: 7 };
const CONFIGURATIONS: Record<number, number> = { 0: 0, 1: 1, 2: 2, 3: 3, 4: 4, 5: 5, 6: 6, 7: 8 };

/** "nh" reads as "N·H". */
const cosine = (input: string) => (input.length > 2 ? input : [...input.toUpperCase()].join('·'));

const perTable = <Value>(field: (label: string, shift: number) => Field<Value>) => ({
  d0: field('D0', 0),
  d1: field('D1', 4),
  spot: field('spot', 8),
  fresnel: field('Fresnel', 12),
  blue: field('blue', 16),
  green: field('green', 20),
  red: field('red', 24),
});

export const LIGHT_REGISTERS = LIGHTS.map((light) => {
  const base = 0x140 + 0x10 * light;
  const register = registersOf(`Light ${light}`);
  return {
    specular0: register(base, 'Specular 0', LIGHT_COLOR),
    specular1: register(base + 1, 'Specular 1', LIGHT_COLOR),
    diffuse: register(base + 2, 'Diffuse', LIGHT_COLOR),
    ambient: register(base + 3, 'Ambient', LIGHT_COLOR),
    positionXy: register(base + 4, 'Position XY', { x: float('x', 0, 16), y: float('y', 16, 16) }),
    positionZ: register(base + 5, 'Position Z', { z: float('z', 0, 16) }),
    spotXy: register(base + 6, 'Spot vector XY', {
      x: fixedPoint('x', 0, 13, 11),
      y: fixedPoint('y', 16, 13, 11),
    }),
    spotZ: register(base + 7, 'Spot vector Z', { z: fixedPoint('z', 0, 13, 11) }),
    switches: register(base + 9, 'Switches', {
      directional: flag('directional', 0),
      twoSided: flag('two-sided', 1),
      geometric0: flag('geometric factor 0', 2),
      geometric1: flag('geometric factor 1', 3),
    }),
    distanceBias: register(base + 10, 'Distance bias', { bias: float('bias', 0, 20) }),
    distanceScale: register(base + 11, 'Distance scale', { scale: float('scale', 0, 20) }),
  };
});

const register = registersOf('Lighting');
const tables = registersOf('Lookup tables');

export const LIGHTING_REGISTERS = {
  enable: register(0x8f, 'Enable', { on: flag('lit', 0) }),
  disable: register(0x1c6, 'Disable', { on: offBit('lighting', 0) }),
  ambient: register(0x1c0, 'Global ambient', LIGHT_COLOR),
  count: register(0x1c2, 'Light count', { lights: whole('lights', 0, 3, 1) }),
  configuration: register(
    0x1c3,
    'Configuration',
    {
      layers: choice('layer configuration', 4, 4, CONFIGURATIONS),
      fresnelTo: choice('Fresnel to', 2, 2, inOrder('neither', 'primary', 'secondary', 'both')),
      clampHighlights: flag('clamps highlights', 27),
      bump: choice('bump', 28, 2, inOrder('none', 'normal', 'tangent')),
      bumpUnit: whole('bump unit', 22, 2),
      bumpKeepsZ: flag('keeps the map’s z', 30),
      shadow: flag('shadow', 0),
      shadowUnit: whole('shadow unit', 24, 2),
      shadowPrimary: flag('shadows primary', 16),
      shadowSecondary: flag('shadows secondary', 17),
      shadowInverted: flag('shadow inverted', 18),
      shadowAlpha: flag('shadows alpha', 19),
    },
    (4 << 8) | (1 << 31),
  ),
  tablesOff: register(
    0x1c4,
    'Table switches',
    {
      d0: offBit('D0', 16),
      d1: offBit('D1', 17),
      fresnel: offBit('Fresnel', 19),
      // Sources disagree on which of red and blue is bit 20, so the three are one field.
      reflection: choice('reflection', 20, 3, { on: 0, off: 7 }),
      spot: members('lights with a spot', 8, 8, 0),
      distance: members('lights with falloff', 24, 8, 0),
      shadow: members('lights with shadow', 0, 8, 0),
    },
    (1 << 18) | (1 << 23),
  ),
  order: register(0x1d9, 'Light order', {
    lights: {
      ...whole('lights', 0, 32),
      encode: (lights: readonly number[]) =>
        lights.reduce((held, light, slot) => held | (light << (4 * slot)), 0),
      show: (held: number) => LIGHTS.map((slot) => (held >>> (4 * slot)) & 7).join(', '),
    },
  }),
  tableIndex: tables(0x1c5, 'Table index', {
    table: choice('table', 8, 5, TABLE_CODES),
    first: whole('first entry', 0, 8),
  }),
  tableData: tables(0x1c8, 'Table data', {}),
  signs: tables(
    0x1d0,
    'Signed inputs',
    perTable((label, shift) => flag(label, shift + 1)),
  ),
  inputs: tables(
    0x1d1,
    'Inputs',
    perTable((label, shift) => choice(label, shift, 3, INPUTS, cosine)),
  ),
  scales: tables(
    0x1d2,
    'Scales',
    perTable((label, shift) => choice(label, shift, 3, SCALES, times)),
  ),
};
