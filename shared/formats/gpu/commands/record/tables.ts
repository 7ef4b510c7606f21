import type { LightingData, LookupData, TableData } from '../../../package/material-data.ts';
import { layerConfiguration } from '../../configuration.ts';
import { packTable, TABLE_ENTRIES } from '../../tables.ts';
import type { CommandBuffer } from '../buffer.ts';
import { pack } from '../registers/field.ts';
import { LIGHTING_REGISTERS, type LightingTable } from '../registers/lighting.ts';
import { writeFields } from './write-fields.ts';

type Lookup = Pick<LookupData, 'name' | 'input' | 'signed' | 'scale'> & TableData;

export const isReflection = ({ name }: Pick<LookupData, 'name'>): boolean =>
  name === 'red' || name === 'green' || name === 'blue';

/** Uploads the 256 words of one lighting table. */
export function recordTable(buffer: CommandBuffer, table: LightingTable, words: Uint32Array): void {
  if (words.length !== TABLE_ENTRIES) {
    throw new RangeError(`a lighting table has ${TABLE_ENTRIES} entries, not ${words.length}`);
  }
  writeFields(buffer, LIGHTING_REGISTERS.tableIndex, { table });
  buffer.writeRepeated(LIGHTING_REGISTERS.tableData.id, words);
}

/** A material's own tables, and how each is read. They hold whatever the lights are. */
export function recordLookups(
  buffer: CommandBuffer,
  lighting: LightingData,
  tables: readonly TableData[],
): void {
  const own = lighting.lookups.map((lookup): Lookup => {
    const table = tables[lookup.table];
    if (!table) throw new RangeError(`there is no table ${lookup.table} for ${lookup.name}`);
    return { ...lookup, ...table };
  });
  const lookups = [...own, ...standIns(lighting, own)];
  const each = <Key extends keyof Lookup>(key: Key) =>
    Object.fromEntries(lookups.map((lookup) => [lookup.name, lookup[key]]));
  const { signs, inputs, scales } = LIGHTING_REGISTERS;
  buffer.writeConsecutive(signs.id, [
    pack(signs, each('signed')),
    pack(inputs, { ...each('input'), spot: 'spot' }),
    pack(scales, each('scale')),
  ]);
  for (const { name, words } of lookups) recordTable(buffer, name, words);
}

/**
 * The three reflection tables are switched on together. So each that the material lacks, and that
 * the device would read, is given what it would count as: 1 for red, and red for the other two.
 */
function standIns(lighting: LightingData, own: readonly Lookup[]): Lookup[] {
  if (!own.some(isReflection)) return [];
  const red: Lookup = own.find(({ name }) => name === 'red') ?? {
    name: 'red',
    input: 'nh',
    signed: false,
    scale: 1,
    words: packTable(() => 1, false),
  };
  const read = [false, true].flatMap((hasSpot) => layerConfiguration(lighting, hasSpot).tables);
  return (['red', 'green', 'blue'] as const)
    .filter((name) => read.includes(name) && !own.some((lookup) => lookup.name === name))
    .map((name) => ({ ...red, name }));
}
