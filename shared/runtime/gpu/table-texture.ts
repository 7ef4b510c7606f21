import { DataTexture, FloatType, RGBAFormat } from 'three';
import { fogDelta, fogValue } from '../../formats/gpu/fog.ts';
import { entryDelta, entryValue, TABLE_ENTRIES } from '../../formats/gpu/tables.ts';

/**
 * The device's tables, a row each, with an entry's value in red and its delta in green. It has the
 * pose texture's format, which saves a software renderer from building another way to read it.
 */
export class TableTexture extends DataTexture {
  readonly rows: number;
  readonly #values: Float32Array;

  constructor(rows: number) {
    const values = new Float32Array(rows * TABLE_ENTRIES * 4);
    super(values, TABLE_ENTRIES, rows, RGBAFormat, FloatType);
    this.rows = rows;
    this.#values = values;
    this.needsUpdate = true;
  }

  setLighting(row: number, words: Uint32Array, scale = 1): void {
    for (let entry = 0, at = row * TABLE_ENTRIES * 4; entry < words.length; entry++, at += 4) {
      this.#values[at] = entryValue(words[entry]!) * scale;
      this.#values[at + 1] = entryDelta(words[entry]!) * scale;
    }
    this.needsUpdate = true;
  }

  setFog(row: number, words: Uint32Array): void {
    for (let entry = 0, at = row * TABLE_ENTRIES * 4; entry < words.length; entry++, at += 4) {
      this.#values[at] = fogValue(words[entry]!);
      this.#values[at + 1] = fogDelta(words[entry]!);
    }
    this.needsUpdate = true;
  }
}
