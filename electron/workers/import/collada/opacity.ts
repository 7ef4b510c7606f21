export interface Transparency {
  /** The `opaque` attribute. */
  readonly mode?: string;
  /** Of `<transparent>`. */
  readonly color?: readonly number[];
  /** Of `<transparency>`. */
  readonly factor?: number;
}

/** These predate the `opaque` attribute, and mean by transparency what the word says. */
const PREDATE_MODES = /FBX COLLADA|Google SketchUp ([56]|7\.0)|ColladaMa(ya|x) v?[0-2]\./i;

/** Undefined where the numbers would hide the surface, but exporters write them for an opaque one. */
export function opacityOf(
  { mode, color, factor = 1 }: Transparency,
  tool: string,
): number | undefined {
  const [red = 1, green = 1, blue = 1, alpha = 1] = color ?? [];
  const luminance = 0.212671 * red + 0.71516 * green + 0.072169 * blue;
  const meant = mode ?? (color && PREDATE_MODES.test(tool) ? 'RGB_ZERO' : 'A_ONE');
  const amount = (meant.startsWith('RGB') ? luminance : alpha) * factor;
  const opacity = meant.endsWith('ZERO') ? 1 - amount : amount;
  const isPlainlyClear = meant === 'A_ONE' && alpha === 0;
  return opacity > 1e-5 || isPlainlyClear ? opacity : undefined;
}
