import { MathUtils, Vector2 } from 'three';
import { rgbToHex } from '#shared/document/color.ts';
import type { WrapMode } from '#shared/formats/package/scene-data.ts';
import type { ModelFile } from '../model.ts';
import { stemOf } from '../names.ts';
import type { PictureFile } from '../pictures/load-picture.ts';
import { pictureFinder } from '../pictures/picture-finder.ts';
import type { RawSampler } from '../raw-model.ts';
import { remembered } from '../remembered.ts';
import { storable } from '../transforms.ts';
import { quoted } from '../warnings.ts';
import type { Document } from './document.ts';
import { numberOf, numbersOf, settingOf } from './numbers.ts';
import { childOf, extraOf, nameOf, textOf, type Element } from './xml.ts';

/** An effect's parameter by its name, as its material has set it. */
export type Parameters = (name: string | undefined) => Element | undefined;

export type SlotReader = (texture: Element, parameters: Parameters) => RawSampler | undefined;

/** Maya's placement settings that a slot has no place for, and the values at which they do nothing. */
const FRAMING = {
  coverageU: 1,
  coverageV: 1,
  translateFrameU: 0,
  translateFrameV: 0,
  rotateFrame: 0,
  stagger: 0,
  noiseU: 0,
  noiseV: 0,
};

/** By Maya's `blend_mode`. */
const BLENDS: Partial<Record<string, RawSampler['blend']>> = {
  OVER: 'decal',
  ADD: 'add',
  SUBTRACT: 'subtract',
  MULTIPLY: 'multiply',
};

/** Empty for an image that the file holds. */
export function imageUri(image: Element): string {
  const from = childOf(image, 'init_from');
  // Autodesk's exporter puts the scheme before relative paths too.
  return textOf(childOf(from, 'ref') ?? from).replace(/^file:\/\/(localhost(?=\/)|(?![\\/]))/i, '');
}

export function slotReader(document: Document, file: ModelFile): SlotReader {
  const pictureAt = pictureFinder(file);
  const pictureOf = remembered((image: Element): PictureFile | undefined => {
    const hex = textOf(childOf(image, 'data') ?? childOf(image, 'init_from', 'hex'));
    if (!hex) return imageUri(image) ? pictureAt(imageUri(image)) : undefined;
    const bytes = Buffer.from(hex.replace(/\s+/g, ''), 'hex');
    return { name: stemOf(nameOf(image)), fallback: 'Texture', bytes };
  });

  return (texture, parameters) => {
    const { texture: name = '' } = texture.attributes;
    const sampler = childOf(parameters(name), 'sampler2D');
    const surfaceName = textOf(childOf(sampler, 'source'));
    const surface = childOf(parameters(surfaceName), 'surface');
    // Many exporters skip the sampler or the surface, and name the image itself.
    const ids = [
      childOf(sampler, 'instance_image')?.attributes.url,
      textOf(childOf(surface, 'init_from')),
      surfaceName,
      name,
    ];
    const image = ids.map((id) => document.find(id, 'image')).find(Boolean);
    const picture = image && pictureOf(image);
    if (!picture) {
      document.warnings.add('These textures name no picture, and are dropped', quoted(name));
      return undefined;
    }
    const setting = (key: string) => numberOf(settingOf(texture, key));
    if (Object.entries(FRAMING).some(([key, idle]) => (setting(key) ?? idle) !== idle)) {
      document.warnings.add(
        "Maya's coverage, frame, stagger and noise are dropped from",
        quoted(nameOf(image)),
      );
    }
    const wrap = (axis: 'U' | 'V', tag: string): WrapMode => {
      const mode = textOf(childOf(sampler, tag));
      if (mode.startsWith('MIRROR') || setting(`mirror${axis}`)) return 'mirror';
      if (mode === 'BORDER') return 'border';
      return mode === 'CLAMP' || setting(`wrap${axis}`) === 0 ? 'clamp' : 'repeat';
    };
    const [red = 0, green = 0, blue = 0, alpha = 0] = numbersOf(childOf(sampler, 'border_color'));
    return {
      picture,
      ...placementOf(setting),
      wrapU: wrap('U', 'wrap_s'),
      wrapV: wrap('V', 'wrap_t'),
      border: rgbToHex([red * 255, green * 255, blue * 255]),
      borderAlpha: storable(alpha),
      blend: BLENDS[textOf(extraOf(texture, 'blend_mode'))],
      ...filtersOf(sampler),
    };
  };
}

/** Version 1.4 names both steps in `minfilter`, as in `LINEAR_MIPMAP_NEAREST`. */
function filtersOf(sampler: Element | undefined): Partial<RawSampler> {
  const filterOf = (word: string | undefined) => (word === 'NEAREST' ? 'nearest' : 'linear');
  const stated = (tag: string) => textOf(childOf(sampler, tag));
  const [far, between = stated('mipfilter')] = stated('minfilter').split('_MIPMAP_');
  const filter = filterOf(stated('magfilter'));
  return {
    filter,
    minFilter: !far || far === 'NONE' || filterOf(far) === filter ? 'same' : filterOf(far),
    mipFilter: filterOf(between),
    mipBias: storable(
      numberOf(childOf(sampler, 'mipmap_bias') ?? childOf(sampler, 'mip_bias')) ?? 0,
    ),
  };
}

function placementOf(setting: (key: string) => number | undefined) {
  const rotation = setting('rotateUV') ?? 0;
  // Maya turns about the picture's middle, and we about its corner.
  const offset = new Vector2(setting('offsetU'), setting('offsetV')).rotateAround(
    new Vector2(0.5, 0.5),
    MathUtils.degToRad(rotation),
  );
  return {
    scale: [storable(setting('repeatU') ?? 1), storable(setting('repeatV') ?? 1)],
    offset: [storable(offset.x), storable(offset.y)],
    rotation: storable(rotation),
  } as const;
}
