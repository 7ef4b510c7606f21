/** A line, or a condition's `false` where the line is not wanted. */
export type Line = string | false;

/** Joins lines into the source of one shader stage. */
export function stageSource(...lines: Line[]): string {
  const wanted = lines.filter((line) => line !== false);
  return ['precision highp float;', 'precision highp int;', ...wanted, ''].join('\n');
}

/** Statements in braces, after a function's or a loop's head. */
export function block(head: string, ...statements: Line[]): string {
  const body = statements.filter((line) => line !== false).join('\n');
  return `${head} {\n${body.replace(/^/gm, '  ')}\n}`;
}

export const mainFunction = (...statements: Line[]): string => block('void main()', ...statements);

/** One half of a shader's feature: what it declares, and its statements in `main`. */
export interface Piece {
  readonly declarations: readonly Line[];
  readonly statements: readonly Line[];
}

export const NOTHING: Piece = { declarations: [], statements: [] };

/** A shader stage of pieces, in order. What several declare is declared once. */
export function assemble(...pieces: Piece[]): string {
  return stageSource(
    ...new Set(pieces.flatMap(({ declarations }) => declarations)),
    mainFunction(...pieces.flatMap(({ statements }) => statements)),
  );
}

/** Like `normalize`, but a zero vector stays zero where that would give NaN. */
export const UNIT = `vec3 unit(vec3 v) {
  return v * inversesqrt(max(dot(v, v), 1e-36));
}`;

/** Colours travel through the device as 8-bit values. */
export const TO_8_BITS = `vec4 to8Bits(vec4 v) {
  return floor(clamp(v, 0.0, 1.0) * 255.0 + 0.5) / 255.0;
}`;

/** Reads a row of value and delta pairs as the device does, at `x` entries from entry 0. */
export const LOOK_UP = `float lookUp(highp sampler2D tables, int row, float x, float first, float last) {
  float entry = clamp(floor(x), first, last);
  vec4 pair = texelFetch(tables, ivec2(int(entry) & 255, row), 0);
  return pair.x + pair.y * (x - entry);
}`;

export const SCENE_TABLES = 'uniform highp sampler2D sceneTables;';
