import { writeBcfnt } from '../../font/bcfnt.ts';
import { seededBytes } from '../../testing/seeded-bytes.ts';
import * as enums from '../enums.ts';
import type { FontData, SceneData, TextData } from '../scene-data.ts';

export const buildText = (changes: Partial<TextData> = {}): TextData => ({
  node: 0,
  font: 0,
  text: 'AB',
  place: 'top',
  size: 1,
  color: [255, 255, 255],
  alpha: 1,
  align: 'left',
  verticalAlign: 'top',
  lineSpacing: 1,
  wrapWidth: 0,
  smooth: false,
  faceCamera: false,
  anchor: 'topLeft',
  position: [0, 0],
  depth: 0,
  ...changes,
});

/**
 * A to D on one sheet and E to H on another, all noise, even between the cells. Each is 6 by 7 with
 * a left of 1 and an advance of 8, and B is the alternate.
 */
export function noiseFont(format = 'a8', bitsPerTexel = 8, encoding = 'unicode'): FontData {
  const cells = { cellWidth: 7, cellHeight: 7, baseline: 5, columns: 2, rows: 2 };
  const bytes = writeBcfnt({
    encoding,
    lineFeed: 10,
    height: 10,
    width: 8,
    ascent: 7,
    alternate: 1,
    defaults: { left: 1, width: 6, advance: 8 },
    layout: { format, sheetWidth: 16, sheetHeight: 16, widestCharacter: 8, ...cells },
    widths: [{ first: 0, bytes: Uint8Array.of(1, 6, 8) }],
    maps: [{ method: 'direct', first: 65, last: 72, index: 0 }],
    sheets: [1, 2].map((seed) => seededBytes(32 * bitsPerTexel, seed)),
  });
  return { name: `Noise ${format}`, bytes };
}

/** The fonts and texts of `everyRecordScene`. */
export function everyText(): Pick<SceneData, 'fonts' | 'texts'> {
  const inTurn = ({ codes }, at) => Object.keys(codes)[at % Object.keys(codes).length];
  return {
    fonts: [noiseFont(), noiseFont('la4')],
    texts: Object.keys(enums.screenAnchor.codes).map((anchor, at) => ({
      node: at % 5,
      font: at % 2,
      text: `"旗" ${at}\n`,
      place: inTurn(enums.textPlace, at),
      size: at + 0.5,
      color: [at, 100, 200],
      alpha: at / 8,
      align: inTurn(enums.textAlign, at + 1),
      verticalAlign: inTurn(enums.verticalAlign, at),
      lineSpacing: 1.25,
      wrapWidth: at * 20,
      smooth: at % 2 === 0,
      faceCamera: at % 3 === 0,
      anchor,
      position: [at - 4, 7.5],
      depth: 2.5 - at,
    })),
  };
}
