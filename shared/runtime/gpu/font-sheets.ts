import type { Font } from '../../formats/font/font-file.ts';
import type { TextureData } from '../../formats/package/scene-data.ts';
import { createTexture, type DeviceTexture, type Sampling } from './texture.ts';

const SAMPLING: Sampling = { wrapU: 'clamp', wrapV: 'clamp', filter: 'linear' };
/** So that a string that keeps changing seldom uploads a sheet again. */
const SPARE_SHEETS = 4;

export interface Sheet {
  readonly font: Font;
  readonly index: number;
  readonly texture: DeviceTexture;
  users: number;
}

/** The textures of the sheets that texts are using, and of the last few that they used. */
export class FontSheets {
  /** The least recently used comes first. */
  readonly #sheets = new Set<Sheet>();

  take(font: Font, index: number): Sheet {
    const known = [...this.#sheets].find((sheet) => sheet.font === font && sheet.index === index);
    const sheet = known ?? { font, index, texture: sheetTexture(font, index), users: 0 };
    sheet.users++;
    this.#sheets.add(sheet);
    return sheet;
  }

  giveBack(sheet: Sheet): void {
    sheet.users--;
    this.#sheets.delete(sheet);
    this.#sheets.add(sheet);
  }

  /** Frees unused sheets, beyond the latest few of the fonts that `isWanted`. */
  trim(isWanted: (font: Font) => boolean): void {
    let spare = 0;
    for (const sheet of [...this.#sheets].reverse()) {
      if (sheet.users > 0 || (isWanted(sheet.font) && ++spare <= SPARE_SHEETS)) continue;
      sheet.texture.dispose();
      this.#sheets.delete(sheet);
    }
  }

  /** Frees every renderer's copies. */
  release(): void {
    for (const { texture } of this.#sheets) texture.dispose();
  }
}

function sheetTexture(font: Font, index: number): DeviceTexture {
  const { format, sheetWidth: width, sheetHeight: height } = font.tables.layout;
  const data: TextureData = {
    name: `Sheet ${index}`,
    format,
    width,
    height,
    levels: 1,
    // Asked for at each upload, since a packed font's cache may have turned over.
    get texels() {
      return font.sheet(index);
    },
  };
  return createTexture(data, SAMPLING);
}
