/** A line, or a condition's `false` where the line is not wanted. */
type Line = string | false;

/** Joins lines into the source of one shader stage. */
export function stageSource(...lines: Line[]): string {
  const wanted = lines.filter((line) => line !== false);
  return ['precision highp float;', 'precision highp int;', ...wanted, ''].join('\n');
}

export function mainFunction(...statements: Line[]): string {
  const body = statements.filter((line) => line !== false).map((line) => `  ${line}`);
  return ['void main() {', ...body, '}'].join('\n');
}

/** Like `normalize`, but a zero vector stays zero where that would give NaN. */
export const UNIT = `vec3 unit(vec3 v) {
  return v * inversesqrt(max(dot(v, v), 1e-36));
}`;

/** Colours travel through the device as 8-bit values. */
export const TO_8_BITS = `vec4 to8Bits(vec4 v) {
  return floor(clamp(v, 0.0, 1.0) * 255.0 + 0.5) / 255.0;
}`;
