import type { LightingData, TableName } from '../package/material-data.ts';

/** The tables that the device can read together. Distance tables are in every one. */
export interface LayerConfiguration {
  /** 0 to 7. */
  readonly number: number;
  /** One that is missing counts as 1, except that `green` and `blue` then copy `red`. */
  readonly tables: readonly (TableName | 'spot')[];
}

const TABLES: readonly LayerConfiguration['tables'][] = [
  ['d0', 'red', 'spot'],
  ['fresnel', 'red', 'spot'],
  ['d0', 'd1', 'red'],
  ['d0', 'd1', 'fresnel'],
  ['d0', 'd1', 'red', 'green', 'blue', 'spot'],
  ['d0', 'fresnel', 'red', 'green', 'blue', 'spot'],
  ['d0', 'd1', 'fresnel', 'red', 'spot'],
  ['d0', 'd1', 'fresnel', 'red', 'green', 'blue', 'spot'],
];

export const LAYER_CONFIGURATIONS: readonly LayerConfiguration[] = TABLES.map((tables, number) => ({
  number,
  tables,
}));

/** The lowest that covers the tables in use. Only the last has the `tangent` input. */
export function layerConfiguration(
  { lookups }: Pick<LightingData, 'lookups'>,
  hasSpot: boolean,
): LayerConfiguration {
  if (lookups.some(({ input }) => input === 'tangent')) return LAYER_CONFIGURATIONS.at(-1)!;
  return LAYER_CONFIGURATIONS.find(
    ({ tables }) =>
      lookups.every(({ name }) => tables.includes(name)) && (!hasSpot || tables.includes('spot')),
  )!;
}
