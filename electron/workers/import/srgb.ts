import { rgbToHex } from '#shared/document/color.ts';
import type { HexColor } from '#shared/document/schema/property.ts';
import type { Vec3 } from '#shared/formats/package/scene-data.ts';

/** Linear light to the value displayed, both from 0 to 1. The device applies no gamma step itself. */
export function toDisplay(linear: number): number {
  return linear <= 0.0031308 ? linear * 12.92 : 1.055 * linear ** (1 / 2.4) - 0.055;
}

export function toLinear(display: number): number {
  return display <= 0.04045 ? display / 12.92 : ((display + 0.055) / 1.055) ** 2.4;
}

export function mapRgb(
  color: readonly number[],
  change: (value: number, channel: number) => number,
): Vec3 {
  return [change(color[0]!, 0), change(color[1]!, 1), change(color[2]!, 2)];
}

/** Dims a colour that is brighter than white, since clipping each channel would change its hue. */
export function withinWhite(color: readonly number[]): Vec3 {
  const brightest = Math.max(1, color[0]!, color[1]!, color[2]!);
  return mapRgb(color, (value) => value / brightest);
}

export function linearToHex(linear: readonly number[]): HexColor {
  return rgbToHex(mapRgb(withinWhite(linear), (value) => toDisplay(value) * 255));
}
