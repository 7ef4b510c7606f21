import { stagesReadEmission } from '../../document/material/emission.ts';
import type { Pipeline } from '../../document/material/pipeline.ts';
import { isBump } from '../../document/material/units.ts';
import {
  PER_SHININESS,
  tableOf,
  TABLES,
  type TableValues,
} from '../../document/schema/material/lighting.ts';
import { packTable, powerTable } from '../../formats/gpu/tables.ts';
import type {
  CurveKey,
  LightingData,
  LookupData,
  TableData,
  TableScale,
} from '../../formats/package/scene-data.ts';
import { float } from '../floats.ts';

/** A table before it has its place in the scene. Equal keys mean equal words. */
export interface BakedTable {
  readonly key: string;
  readonly data: TableData;
}

const UNLIT: LightingData = {
  enabled: false,
  emission: 'black',
  diffuse: 'black',
  specular0: 'black',
  specular1: 'black',
  lookups: [],
  fresnelTo: 'secondary',
  clampHighlights: true,
  twoSided: false,
  geometric0: false,
  geometric1: false,
  bump: 'none',
  bumpUnit: 0,
  bumpKeepsZ: false,
};

/** Each lookup's `table` is a place in the `tables` that come with it. */
export function compileLighting({ values, bound }: Pipeline) {
  const tables: BakedTable[] = [];
  if (!values.lit) return { lighting: UNLIT, tables };

  const lookups = TABLES.flatMap((name): LookupData[] => {
    const table = tableOf(values, name);
    const { shape, input, signed, scale } = table;
    if (shape === 'off') return [];
    const perShininess = PER_SHININESS[shape];
    const place = tables.push(bakeTable(table, perShininess * float(values.shininess))) - 1;
    return [
      { name, table: place, input, signed, scale: Number(scale) as TableScale, perShininess },
    ];
  });
  const bump = bound.find((slot) => isBump(values, slot));
  const lighting: LightingData = {
    enabled: true,
    emission: stagesReadEmission(values) ? 'black' : 'emission',
    diffuse: values.diffuseTerm,
    specular0: values.specular0Term,
    specular1: values.specular1Term,
    lookups,
    fresnelTo: values.fresnelTo,
    clampHighlights: values.clampHighlights,
    twoSided: values.twoSided,
    geometric0: values.geometric0,
    geometric1: values.geometric1,
    bump: !bump ? 'none' : values[`${bump}.use`] === 'normal' ? 'normal' : 'tangent',
    bumpUnit: bump ? bound.indexOf(bump) : 0,
    bumpKeepsZ: values.bumpKeepsZ,
  };
  return { lighting, tables };
}

function bakeTable({ curve, signed }: TableValues, exponent: number): BakedTable {
  const words =
    exponent > 0
      ? powerTable(exponent, signed)
      : packTable((input) => curveAt(curve, signed ? (input + 1) / 2 : input), signed);
  return { key: JSON.stringify([signed, exponent || curve]), data: { words } };
}

function curveAt(keys: readonly CurveKey[], time: number): number {
  const next = keys.findIndex((key) => key.time > time);
  if (next <= 0) return keys.at(next)!.value;
  const [from, to] = [keys[next - 1]!, keys[next]!];
  return from.value + ((to.value - from.value) * (time - from.time)) / (to.time - from.time);
}
