import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { decodeLevel, type Picture } from '../formats/texture/texture.ts';
import { findTexture } from './built-in.ts';
import { makeTexture, SPRITES } from './sprites.ts';

/** Each cell's alpha, as rows from the top. */
function cellsOf({ width, height, rgba }: Picture, size: number): number[][][] {
  const upTo = (length: number) => Array.from({ length }, (_, index) => index);
  return upTo(height / size).flatMap((row) =>
    upTo(width / size).map((column) =>
      upTo(size).map((y) =>
        upTo(size).map((x) => rgba[((row * size + y) * width + column * size + x) * 4 + 3]!),
      ),
    ),
  );
}

describe.each(Object.entries(SPRITES))('the sprite %s', (name, { size, columns = 1, rows = 1 }) => {
  const picture = decodeLevel(findTexture({ textures: new Map() }, `@/${name}`)!, 0);
  const cells = cellsOf(picture, size);

  it('is small, with sides that the device takes as they are', () => {
    expect([32, 64]).toContain(size);
    expect([picture.width, picture.height]).toEqual([size * columns, size * rows]);
    expect([Math.log2(picture.width) % 1, Math.log2(picture.height) % 1]).toEqual([0, 0]);
  });

  it('is a pale grey even where it is clear, so that it has no dark fringe', () => {
    const { rgba } = picture;
    const isOff = (level: number, at: number) =>
      at % 4 < 3 && (level < 100 || level !== rgba[at - (at % 4)]);
    expect(rgba.findIndex(isOff)).toBe(-1);
  });

  it('has a different picture in every cell, inside a clear edge', () => {
    for (const cell of cells) {
      const edge = [...cell[0]!, ...cell.at(-1)!, ...cell.flatMap((row) => [row[0]!, row.at(-1)!])];
      expect(Math.max(...edge)).toBe(0);
      expect(Math.max(...cell.flat())).toBeGreaterThan(200);
    }
    expect(new Set(cells.map(String)).size).toBe(columns * rows);
  });
});

describe('painting', () => {
  it('lays cells out in reading order, with y up', () => {
    const texture = makeTexture('Test', {
      size: 8,
      columns: 2,
      rows: 2,
      paint: (x, y, cell) => [1, x < 0 && y > 0 ? (cell + 1) / 5 : 0],
    });
    const corners = cellsOf(decodeLevel(texture, 0), 8).map((cell) => [
      cell[0]![0],
      cell[0]![7],
      cell[7]![0],
    ]);
    expect(corners).toEqual([51, 102, 153, 204].map((alpha) => [alpha, 0, 0]));
  });

  it('uses only maths that every engine rounds alike', () => {
    const folder = new URL('painting/', import.meta.url);
    for (const file of readdirSync(folder)) {
      const source = readFileSync(new URL(file, folder), 'utf8');
      expect(source, file).not.toMatch(/Math\.(?!(?:abs|floor|max|min|sqrt)\b)| \*\* /);
    }
  });
});
