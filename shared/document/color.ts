import type { Rgb, Rgba } from '../formats/package/scene-data.ts';
import type { HexColor } from './schema/property.ts';

export function hexToRgb(hex: HexColor): Rgb {
  const packed = Number.parseInt(hex.slice(1), 16);
  return [packed >> 16, (packed >> 8) & 255, packed & 255];
}

/** `alpha` is from 0 to 1. */
export const hexToRgba = (hex: HexColor, alpha: number): Rgba => [
  ...hexToRgb(hex),
  Math.round(alpha * 255),
];

export function rgbToHex(rgb: Rgb): HexColor {
  const byte = (value: number) => Math.min(255, Math.max(0, Math.round(value)));
  return `#${rgb.map((value) => byte(value).toString(16).padStart(2, '0')).join('')}`;
}
