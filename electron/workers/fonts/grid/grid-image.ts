import { viewOf } from '#shared/formats/bytes.ts';
import { FormatError } from '#shared/formats/errors.ts';
import { nameCharacter } from '#shared/formats/font/encodings.ts';
import { sizeText } from '#shared/formats/photo/pixels.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import type { LetterOrder } from '../lists/letter-order.ts';
import { CELL_INSET, SPARE_COLUMNS, SPARE_ROWS } from './blocks.ts';

/** A character's cell, by its top left pixel. */
export interface Place {
  readonly index: number;
  readonly character: number;
  readonly x: number;
  readonly y: number;
}

/** A picture, divided as a letter order says. */
export class GridImage {
  readonly cellWidth: number;
  readonly cellHeight: number;
  readonly places: readonly Place[];
  readonly #picture: Picture;
  readonly #view: DataView;
  readonly #columns: number;

  constructor(picture: Picture, { columns, rows, cells }: LetterOrder) {
    const [blockWidth, blockHeight] = [picture.width / columns, picture.height / rows];
    this.cellWidth = blockWidth - SPARE_COLUMNS;
    this.cellHeight = blockHeight - SPARE_ROWS;
    if (![this.cellWidth, this.cellHeight].every((side) => Number.isInteger(side) && side > 0)) {
      const blocks = `the letter order's ${columns} columns and ${rows} rows of cells`;
      throw new FormatError(
        'corrupt',
        `its ${sizeText(picture)} pixels do not divide into ${blocks}`,
      );
    }
    this.#picture = picture;
    this.#view = viewOf(picture.rgba);
    this.#columns = columns;
    this.places = cells.flatMap((character, index) => {
      const x = (index % columns) * blockWidth + CELL_INSET;
      const y = Math.floor(index / columns) * blockHeight + CELL_INSET;
      return character === null ? [] : { index, character, x, y };
    });
  }

  /** As 0xRRGGBB. */
  color(x: number, y: number): number {
    return this.#view.getUint32((y * this.#picture.width + x) * 4) >>> 8;
  }

  alpha(x: number, y: number): number {
    return this.#picture.rgba[(y * this.#picture.width + x) * 4 + 3]!;
  }

  /** A copy, as RGBA. */
  pixelsOf({ x, y }: Place): Uint8Array {
    const rowBytes = this.cellWidth * 4;
    const pixels = new Uint8Array(rowBytes * this.cellHeight);
    for (let row = 0; row < this.cellHeight; row++) {
      const from = ((y + row) * this.#picture.width + x) * 4;
      pixels.set(this.#picture.rgba.subarray(from, from + rowBytes), row * rowBytes);
    }
    return pixels;
  }

  /** `cause` completes "the cell of … ". */
  fault({ index, character }: Place, cause: string): FormatError {
    const [row, column] = [Math.floor(index / this.#columns) + 1, (index % this.#columns) + 1];
    const cell = `the cell of ${nameCharacter(character)}, in row ${row} and column ${column},`;
    return new FormatError('corrupt', `${cell} ${cause}`);
  }
}
