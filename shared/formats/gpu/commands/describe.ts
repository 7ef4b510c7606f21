import { END, maskedBits, readWrites, type RegisterWrite } from './command.ts';
import { RegisterState, type DeviceTable } from './register-state.ts';
import { BUFFER_AND_FOG_REGISTERS, STAGE_REGISTERS } from './registers/combiner.ts';
import { bitsOf, heldBy, registersOf, type Register } from './registers/field.ts';
import { LIGHT_REGISTERS, LIGHTING_REGISTERS } from './registers/lighting.ts';
import { OUTPUT_REGISTERS, TARGET_REGISTERS } from './registers/output.ts';
import { FACE_REGISTERS, TEXTURE_SWITCHES, UNIT_REGISTERS } from './registers/texture.ts';

export interface DescribedWrite extends RegisterWrite {
  readonly name: string;
  /** Those that the mask lets it write. */
  readonly fields: readonly { readonly label: string; readonly text: string }[];
}

/** A run of writes that store entries of one table. */
export interface DescribedUpload {
  readonly offset: number;
  readonly register: number;
  readonly name: string;
  readonly table: DeviceTable;
  readonly first: number;
  readonly words: readonly number[];
}

/** Writes that follow one another, and belong to one part of the GPU. */
export interface WriteGroup {
  readonly title: string;
  readonly writes: readonly (DescribedWrite | DescribedUpload)[];
}

const REGISTERS = new Map(
  [
    registersOf('End')(END.register, 'End of commands', {}),
    TEXTURE_SWITCHES,
    ...FACE_REGISTERS,
    ...TARGET_REGISTERS,
    ...[
      ...UNIT_REGISTERS,
      ...STAGE_REGISTERS,
      ...LIGHT_REGISTERS,
      BUFFER_AND_FOG_REGISTERS,
      LIGHTING_REGISTERS,
      OUTPUT_REGISTERS,
    ].flatMap((part) => Object.values<Register>(part)),
  ].map((register: Register) => [register.id, register]),
);

const UNKNOWN = registersOf('Other registers')(0, 'Unknown', {});

/** "spot3" is "Spot 3 table". */
const tableTitle = (table: DeviceTable) =>
  `${table[0]!.toUpperCase()}${table.slice(1).replace(/(?<=[a-z])\d/, ' $&')} table`;

/**
 * Names every write of a command buffer and its fields, for a person to read.
 *
 * @throws FormatError if the last command is cut short.
 */
export function describeCommands(buffer: Uint8Array): WriteGroup[] {
  const state = new RegisterState();
  const groups: { title: string; writes: WriteGroup['writes'][number][] }[] = [];
  const add = (title: string, write: WriteGroup['writes'][number]) => {
    if (groups.at(-1)?.title !== title) groups.push({ title, writes: [] });
    groups.at(-1)!.writes.push(write);
  };
  let words: number[] | undefined;

  for (const write of readWrites(buffer)) {
    const entry = state.apply(write);
    if (!entry) {
      const register = REGISTERS.get(write.register) ?? UNKNOWN;
      add(register.group, { ...write, name: register.name, fields: fieldsOf(register, write) });
      words = undefined;
      continue;
    }
    const { table, index: first } = entry;
    const last = groups.at(-1)?.writes.at(-1);
    if (!words || !last || !('table' in last) || last.table !== table) {
      const { offset, register } = write;
      const port =
        table === 'fog' ? BUFFER_AND_FOG_REGISTERS.fogData : LIGHTING_REGISTERS.tableData;
      words = [];
      add(port.group, { offset, register, name: tableTitle(table), table, first, words });
    }
    words.push(write.value);
  }
  return groups;
}

function fieldsOf({ fields }: Register, { value, mask }: RegisterWrite) {
  return Object.values(fields)
    .filter((field) => (bitsOf(field) & ~maskedBits(mask)) === 0)
    .map((field) => ({ label: field.label, text: field.show(heldBy(field, value)) }));
}
