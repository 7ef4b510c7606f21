import { powerTable, TABLE_ENTRIES } from '../../formats/gpu/tables.ts';
import type { LookupData } from '../../formats/package/scene-data.ts';
import { TableTexture } from './table-texture.ts';

const rebaked = new Uint32Array(TABLE_ENTRIES);

/** A material's lookup tables on the GPU. A row is written only when what it holds has changed. */
export class MaterialTables extends TableTexture {
  readonly #held = Array.from({ length: this.rows }, () => ({
    words: undefined as Uint32Array | undefined,
    exponent: 0,
    scale: 0,
  }));

  /** An `exponent` above 0 asks for that highlight in place of the package's `words`. */
  hold(row: number, { signed, scale }: LookupData, words: Uint32Array, exponent: number): void {
    const held = this.#held[row]!;
    if (held.words === words && held.exponent === exponent && held.scale === scale) return;
    held.words = words;
    held.exponent = exponent;
    held.scale = scale;
    this.setLighting(row, exponent > 0 ? powerTable(exponent, signed, rebaked) : words, scale);
  }
}
