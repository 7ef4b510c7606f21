import { FOG_ENTRIES } from '../fog.ts';
import { TABLE_ENTRIES } from '../tables.ts';
import { END, maskedBits, readWrites, type RegisterWrite } from './command.ts';
import { BUFFER_AND_FOG_REGISTERS } from './registers/combiner.ts';
import { heldBy } from './registers/field.ts';
import { LIGHTING_REGISTERS, TABLE_CODES, type LightingTable } from './registers/lighting.ts';

/** A code that no table is known to have is named by its number. */
export type DeviceTable = LightingTable | 'fog' | `unknown${number}`;

export interface HeldRegister {
  readonly value: number;
  /** The bytes that have been written. The others are 0 in `value`. */
  readonly mask: number;
}

export interface TableEntry {
  readonly table: DeviceTable;
  readonly index: number;
}

/** Each kind of table has this many data registers, which all do the same. */
const DATA_REGISTERS = 8;
const { fogIndex, fogData } = BUFFER_AND_FOG_REGISTERS;
const { tableIndex, tableData } = LIGHTING_REGISTERS;
const TABLE_NAMES = new Map(
  Object.entries(TABLE_CODES).map(([name, code]) => [code, name as LightingTable]),
);

/** What commands leave in the GPU. It starts with nothing written. */
export class RegisterState {
  readonly #registers = new Map<number, HeldRegister>();
  readonly #tables = new Map<DeviceTable, Uint32Array>();
  /** How many entries have been stored since each index register was written. */
  readonly #stored = new Map<number, number>();

  /** By id. The end, and the registers that take a table's entries, hold no state. */
  get registers(): ReadonlyMap<number, HeldRegister> {
    return this.#registers;
  }

  /** Each table that was written to. */
  get tables(): ReadonlyMap<DeviceTable, Uint32Array> {
    return this.#tables;
  }

  /** @throws FormatError, with nothing changed, if the buffer's last command is cut short. */
  replay(buffer: Uint8Array): this {
    for (const write of readWrites(buffer)) this.apply(write);
    return this;
  }

  /** Gives the table entry that the write stored, if it stored one. */
  apply({
    register,
    value,
    mask,
  }: Omit<RegisterWrite, 'command' | 'offset'>): TableEntry | undefined {
    if (register === END.register || mask === 0) return undefined;
    const bits = maskedBits(mask);
    const merged = (old = 0) => ((old & ~bits) | (value & bits)) >>> 0;
    const entry = this.#nextEntry(register);
    if (entry) {
      const length = entry.table === 'fog' ? FOG_ENTRIES : TABLE_ENTRIES;
      const words = this.#tables.get(entry.table) ?? new Uint32Array(length);
      words[entry.index] = merged(words[entry.index]);
      this.#tables.set(entry.table, words);
      return entry;
    }
    const old = this.#registers.get(register);
    this.#registers.set(register, { value: merged(old?.value), mask: mask | (old?.mask ?? 0) });
    this.#stored.delete(register);
    return undefined;
  }

  #nextEntry(register: number): TableEntry | undefined {
    const isData = ({ id }: { id: number }) => register >= id && register < id + DATA_REGISTERS;
    if (!isData(fogData) && !isData(tableData)) return undefined;
    const { id, fields } = isData(fogData) ? fogIndex : tableIndex;
    const word = this.#registers.get(id)?.value ?? 0;
    const stored = this.#stored.get(id) ?? 0;
    this.#stored.set(id, stored + 1);
    const index = heldBy(fields.first, word) + stored;
    if (isData(fogData)) return { table: 'fog', index: index % FOG_ENTRIES };
    const code = heldBy(tableIndex.fields.table, word);
    return { table: TABLE_NAMES.get(code) ?? `unknown${code}`, index: index % TABLE_ENTRIES };
  }
}
