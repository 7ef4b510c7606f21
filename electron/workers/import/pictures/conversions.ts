import { isOpaque } from '#shared/compile/texture/picture-traits.ts';
import { resize } from '#shared/compile/texture/resize.ts';
import type { Rgba } from '#shared/formats/package/scene-data.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import { toDisplay, toLinear } from '../srgb.ts';

/** Bakes into a picture what the device cannot work out as it draws. Equal keys mean equal results. */
export interface Conversion {
  readonly key: string;
  apply(picture: Picture): Picture;
}

/** How far white stands above black in a height map, as a share of the picture's longer side. */
const RELIEF_DEPTH = 1 / 64;
/** Soft shadows and tints lose little at this size, and video memory is short. */
const SOFT_SIDE = 256;
/** Occlusion only dims light from the surroundings, which is taken to be this share of all. */
const INDIRECT_SHARE = 0.6;

/** From about 65,000 texels at most. The step is odd, so that it does not keep to a few columns. */
export function meanColor({ rgba }: Picture): Rgba {
  const step = ((rgba.length >> 18) | 1) * 4;
  const mean = (channel: number) => {
    let sum = 0;
    for (let at = channel; at < rgba.length; at += step) sum += rgba[at]!;
    return Math.round(sum / Math.ceil(rgba.length / step));
  };
  return [mean(0), mean(1), mean(2), mean(3)];
}

/** Files put normal and height maps under each other's names, so the pixels decide which it is. */
export const asNormals = (strength = 1): Conversion => ({
  key: `normals ${strength}`,
  apply(picture) {
    const [red, green, blue] = meanColor(picture);
    const isLevel = Math.abs(red - 128) < 24 && Math.abs(green - 128) < 24;
    // Some normal maps leave blue out.
    const holdsNormals = blue - Math.max(red, green) > 16 || (isLevel && blue < 8);
    if (!holdsNormals) return normalsOfHeights(picture, strength);
    return strength === 1 ? picture : steepened(picture, strength);
  },
});

/** A normal map for faces whose bitangent points the other way. */
export const withGreenFlipped = (first = asNormals()): Conversion => ({
  key: `${first.key} flipped`,
  apply: (picture) => mapChannels(first.apply(picture), [1], (value) => 1 - value),
});

/** A grey picture of the red channel. */
export const greyOf = (key: string, change: (red: number) => number): Conversion => ({
  key,
  apply(picture) {
    const [width, height] = [picture.width, picture.height].map((side) =>
      Math.min(side, SOFT_SIDE),
    );
    const rgba = Uint8Array.from(resize(picture, width!, height!, false).rgba);
    const table = tableOf(change);
    for (let at = 0; at < rgba.length; at += 4) {
      rgba.fill(table[rgba[at]!]!, at, at + 3)[at + 3] = 255;
    }
    return { width: width!, height: height!, rgba };
  },
});

export const asOcclusion = (strength = 1): Conversion =>
  greyOf(`occlusion ${strength}`, (open) => toDisplay(1 - INDIRECT_SHARE * strength * (1 - open)));

/** The linear light that a glow is taken to lie over, on a surface that has a colour of its own. */
const UNDER_GLOW = 0.05;

/**
 * `gain` is for a glow that is stronger than a colour can say. The device adds displayed values, so
 * dark tones would wash out a colour under them, where in linear light they hardly show.
 */
export function asGlow(gain: number, overColor: boolean): Conversion | undefined {
  if (gain === 1 && !overColor) return undefined;
  const under = overColor ? UNDER_GLOW : 0;
  const added = (light: number) => toDisplay(under + light) - toDisplay(under);
  return {
    key: `glow ${gain} ${under}`,
    apply: (picture) =>
      mapChannels(picture, [0, 1, 2], (value) => added(toLinear(value) * gain) / added(1)),
  };
}

/** For a map in which white is clear. Where there is alpha, that says what is opaque regardless. */
export const CLEAR_WHERE_WHITE: Conversion = {
  key: 'clear where white',
  apply: (picture) =>
    isOpaque(picture) ? mapChannels(picture, [0, 1, 2], (value) => 1 - value) : picture,
};

const tableOf = (change: (value: number) => number) =>
  Uint8ClampedArray.from({ length: 256 }, (_, byte) => change(byte / 255) * 255);

function mapChannels(picture: Picture, channels: number[], change: (value: number) => number) {
  const [rgba, table] = [new Uint8Array(picture.rgba), tableOf(change)];
  for (const channel of channels) {
    for (let at = channel; at < rgba.length; at += 4) rgba[at] = table[rgba[at]!]!;
  }
  return { ...picture, rgba };
}

/** Green points up the picture, whose first row is its top. It is taken to tile. */
function normalsOfHeights({ width, height, rgba }: Picture, strength: number): Picture {
  const heightAt = (x: number, y: number) => {
    const at = (((y + height) % height) * width + ((x + width) % width)) * 4;
    return (rgba[at]! + rgba[at + 1]! + rgba[at + 2]!) / (3 * 255);
  };
  const gain = (strength * RELIEF_DEPTH * Math.max(width, height)) / 2;
  const normals = new Uint8Array(rgba.length);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      const across = heightAt(x - 1, y) - heightAt(x + 1, y);
      const up = heightAt(x, y + 1) - heightAt(x, y - 1);
      putNormal(normals, at, across * gain, up * gain, 1);
    }
  }
  return { width, height, rgba: normals };
}

function steepened(picture: Picture, strength: number): Picture {
  const { rgba } = picture;
  const normals = new Uint8Array(rgba.length);
  for (let at = 0; at < rgba.length; at += 4) {
    const x = rgba[at]! / 127.5 - 1;
    const y = rgba[at + 1]! / 127.5 - 1;
    putNormal(
      normals,
      at,
      x * strength,
      y * strength,
      Math.sqrt(Math.max(1e-4, 1 - x * x - y * y)),
    );
  }
  return { ...picture, rgba: normals };
}

function putNormal(rgba: Uint8Array, at: number, x: number, y: number, z: number): void {
  const scale = 127.5 / Math.sqrt(x * x + y * y + z * z);
  rgba[at] = 128 + x * scale;
  rgba[at + 1] = 128 + y * scale;
  rgba[at + 2] = 128 + z * scale;
  rgba[at + 3] = 255;
}
