import type { Mapping, WrapMode } from '../../../formats/package/scene-data.ts';
import {
  choice,
  color,
  defaultsOf,
  number,
  reference,
  vec2,
  type Values,
  type ValuesOf,
} from '../property.ts';
import { fromGroup, groupSchemas } from './group.ts';

export const SLOTS = [
  'slot0',
  'slot1',
  'slot2',
  'slot3',
  'slot4',
  'slot5',
  'slot6',
  'slot7',
] as const;
export type SlotName = (typeof SLOTS)[number];

export const USE_LABELS = {
  base: 'Colour',
  emission: 'Glow',
  normal: 'Normal map',
  tangent: 'Tangent map',
  specular: 'Highlight mask',
  opacity: 'Opacity',
  shade: 'Baked light',
  reflection: 'Reflection',
  stages: 'Own stages only',
};
export type TextureUse = keyof typeof USE_LABELS;

const BLENDS = {
  multiply: 'Multiply',
  multiplyTwice: 'Multiply × 2',
  add: 'Add',
  addSigned: 'Lighten and darken',
  subtract: 'Subtract',
  screen: 'Screen',
  decal: 'Over, by its alpha',
  replace: 'Replace',
};
export type SlotBlend = keyof typeof BLENDS;

const MAPPINGS: Record<Mapping, string> = {
  uv0: 'First UV set',
  uv1: 'Second UV set',
  uv2: 'Third UV set',
  sphere: 'Sphere',
  cube: 'Cube',
  projection: 'From the camera',
};
const WRAPS: Record<WrapMode, string> = {
  repeat: 'Repeat',
  clamp: 'Clamp',
  mirror: 'Mirror',
  border: 'Border',
};
const FILTERS = { linear: 'Smooth', nearest: 'Pixelated' };
const CHANNELS = { rgb: 'Colour', r: 'Red', g: 'Green', b: 'Blue', a: 'Alpha' };

function slotSchema(key: (name: string) => string) {
  const needs = [key('texture')];
  const flat = {
    needs,
    when: { [key('mapping')]: Object.keys(MAPPINGS).filter((name) => name !== 'cube') },
  };
  const moves = { ...flat, animates: true };
  const usedAs = (...uses: TextureUse[]) => ({ needs, when: { [key('use')]: uses } });
  return {
    texture: reference('Texture', { to: 'texture', empty: 'None' }),
    use: choice('Use', 'base', USE_LABELS, { needs }),
    blend: choice('Blend', 'multiply', BLENDS, {
      ...usedAs('base', 'shade', 'reflection'),
      hint: 'How it meets what lies under it.',
    }),
    channel: choice('Channel', 'rgb', CHANNELS, usedAs('emission', 'specular', 'opacity', 'shade')),
    mapping: choice('Mapping', 'uv0', MAPPINGS, { needs }),
    offset: vec2('Offset', [0, 0], { ...moves, step: 0.05 }),
    rotation: number('Rotation', 0, { ...moves, unit: '°', step: 1 }),
    scale: vec2('Tiling', [1, 1], { ...moves, step: 0.1 }),
    wrapU: choice('Wrap across', 'repeat', WRAPS, flat),
    wrapV: choice('Wrap up', 'repeat', WRAPS, flat),
    border: color('Border', '#000000', flat),
    borderAlpha: number('Border alpha', 0, { ...flat, min: 0, max: 1, step: 0.05 }),
    filter: choice('Filter', 'linear', FILTERS, { needs }),
    minFilter: choice('Far filter', 'same', { same: 'The same', ...FILTERS }, { needs }),
    mipFilter: choice('Mip levels', 'linear', { linear: 'Blended', nearest: 'Stepped' }, { needs }),
    mipBias: number('Mip bias', 0, {
      needs,
      min: -8,
      max: 8,
      step: 0.25,
      hint: 'Below 0 is sharper at a distance, and above 0 softer.',
    }),
  };
}

const ONE_SLOT = slotSchema(String);

export type TextureSlot = ValuesOf<typeof ONE_SLOT>;

export const EMPTY_SLOT = defaultsOf(ONE_SLOT);

export const slotsSchema = groupSchemas(SLOTS, slotSchema);

export const slotOf = (material: Values, slot: SlotName): TextureSlot =>
  fromGroup(material, slot, ONE_SLOT);

/** Those that hold a texture, in order. */
export const filledSlots = (material: Values): SlotName[] =>
  SLOTS.filter((slot) => material[`${slot}.texture`] !== null);

/** The texture that gives a material its colour, if any does. */
export function baseTextureOf(material: Values): string | null {
  const slots = filledSlots(material).map((slot) => slotOf(material, slot));
  return slots.find(({ use }) => use === 'base')?.texture ?? null;
}
