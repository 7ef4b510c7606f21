import type { TableInput, TableName } from '../../../formats/package/scene-data.ts';
import { choice, curve, flag, type Values, type ValuesOf } from '../property.ts';
import { fromGroup, groupSchemas } from './group.ts';
import { COLOR_LABELS } from './stages.ts';

export const TABLE_LABELS: Record<TableName, string> = {
  d0: 'Highlight (D0)',
  d1: 'Second highlight (D1)',
  fresnel: 'Fresnel',
  red: 'Reflection, red',
  green: 'Reflection, green',
  blue: 'Reflection, blue',
};
export const TABLES = Object.keys(TABLE_LABELS) as TableName[];

const INPUTS: Record<TableInput, string> = {
  nh: 'Normal · half-way',
  vh: 'View · half-way',
  nv: 'Normal · view',
  ln: 'Light · normal',
  spot: 'Light · spot axis',
  tangent: 'Half-way · tangent',
};

const SHAPES = { off: 'Off', blinn: 'Shininess', phong: 'Shininess × 4', curve: 'Curve' };
const SCALES = { '0.25': '× ¼', '0.5': '× ½', '1': '× 1', '2': '× 2', '4': '× 4', '8': '× 8' };

/** The exponent of each shape that follows the shininess, as a multiple of it. */
export const PER_SHININESS = { blinn: 1, phong: 4, curve: 0 };

const RISING = [
  { time: 0, value: 0 },
  { time: 1, value: 1 },
];

function tableSchema(key: (name: string) => string) {
  const on = { when: { [key('shape')]: ['blinn', 'phong', 'curve'] } };
  return {
    shape: choice('Shape', 'off', SHAPES),
    /** Its times span the input: 0 to 1, or -1 to 1 if it is signed. */
    curve: curve('Curve', RISING, { when: { [key('shape')]: ['curve'] } }),
    input: choice('Input', 'nh', INPUTS, on),
    signed: flag('Signed', false, { ...on, hint: 'Reads the input from −1 to 1, not from 0.' }),
    scale: choice('Scale', '1', SCALES, on),
  };
}

const ONE_TABLE = tableSchema(String);

export type TableValues = ValuesOf<typeof ONE_TABLE>;

const geometric = { hint: 'Fades it where light only grazes the surface.' };

/** They count only while `ownLighting` is on. */
export const lightingSchema = {
  lit: flag('Lit', true),
  diffuseTerm: choice('Diffuse term', 'diffuse', COLOR_LABELS),
  specular0Term: choice('D0’s colour', 'specular', COLOR_LABELS),
  specular1Term: choice('D1’s colour', 'black', COLOR_LABELS),
  geometric0: flag('Geometric D0', false, geometric),
  geometric1: flag('Geometric D1', false, geometric),
  clampHighlights: flag('Clamp highlights', true, { hint: 'A light from behind makes none.' }),
  fresnelTo: choice('Fresnel sets', 'secondary', {
    primary: 'Light’s alpha',
    secondary: 'Highlight’s alpha',
    both: 'Both alphas',
  }),
  bumpKeepsZ: flag('Use map’s blue', false, {
    hint: 'Takes a normal map’s depth from its blue channel, where it is otherwise worked out.',
  }),
  ...groupSchemas(TABLES, tableSchema),
};

export type LightingValues = ValuesOf<typeof lightingSchema>;

export const tableOf = (material: Values, table: TableName): TableValues =>
  fromGroup(material, table, ONE_TABLE);
