import type {
  ColorName,
  MaterialColors,
  MaterialData,
  Rgb,
  Rgba,
  StageData,
  Vec3,
} from '../package/scene-data.ts';

/**
 * A light in eye space, before a material's colours are multiplied in. Its numbers are those that
 * the device's registers hold exactly.
 */
export interface DeviceLight {
  readonly directional: boolean;
  /** 16-bit floats. For a directional light, the way to it. */
  readonly position: Vec3;
  /** Against the way that it faces, in 2048ths. */
  readonly spotVector: Vec3;
  /**
   * Colour × intensity, where 1 is white, divided by its distance table's gain. Either is black
   * while it is switched off.
   */
  readonly diffuse: Vec3;
  readonly specular: Vec3;
  /** Unsigned, with the `spot` input. */
  readonly spot?: Uint32Array;
  /** The table is read at distance × `scale`, a 20-bit float. */
  readonly distance?: { readonly table: Uint32Array; readonly scale: number };
}

export interface DeviceLights {
  /** The scene's ambient colour with its ambient lights, where 1 is white. */
  readonly ambient: Vec3;
  /** One to eight. The device cannot have none, so a black one stands in. */
  readonly lights: readonly DeviceLight[];
}

const BLACK: Rgb = [0, 0, 0];

export const colorNamed = (material: MaterialColors, name: ColorName): Rgb =>
  name === 'black' ? BLACK : material[name];

/** One channel of a light register: a material's byte × a light's share, plus any emission. */
export const litByte = (material: number, light: number, emission = 0): number =>
  Math.min(Math.round(material * light + emission), 255);

export function stageConstant(
  material: MaterialColors & Pick<MaterialData, 'alpha'>,
  { constant, colorFrom, alphaFrom }: StageData,
  out: [number, number, number, number] = [0, 0, 0, 0],
): Rgba {
  const color = colorFrom === 'own' ? constant : colorNamed(material, colorFrom);
  for (let c = 0; c < 3; c++) out[c] = Math.round(color[c]!);
  out[3] = Math.round(alphaFrom === 'own' ? constant[3] : material.alpha * 255);
  return out;
}
