import { builtInId } from '../../built-in/built-in.ts';
import { hexToRgb } from '../color.ts';
import type { Material } from '../document.ts';
import { lightingSchema } from '../schema/material/lighting.ts';
import { materialSchema, type MaterialValues, type Preset } from '../schema/material/material.ts';
import { filledSlots, slotOf, type SlotName, type TextureSlot } from '../schema/material/slots.ts';
import { stagesSchema } from '../schema/material/stages.ts';
import { defaultsOf, type Values } from '../schema/property.ts';
import { orderRemoving, valuesAdding, withOrder } from './slot-order.ts';

/** What a preset needs in order to look like itself at once. */
interface Seed {
  /** Each gives way to a value that the artist has chosen. */
  readonly values?: Partial<MaterialValues>;
  readonly transparency?: MaterialValues['transparency'];
  /** It gives way to a texture with the same use. */
  readonly slot?: Partial<TextureSlot> & Pick<TextureSlot, 'texture' | 'use'>;
}

const SEEDS: Readonly<Record<Preset, Seed>> = {
  unlit: {},
  lambert: {},
  phong: { values: { specular: '#b0b0b0' } },
  blinn: { values: { specular: '#808080' } },
  anisotropic: { values: { specular: '#c0c0c0', shininess: 6 } },
  toon: { values: { specular: '#909090', shininess: 60 } },
  rim: { values: { specular: '#404040' } },
  normalMapped: {
    values: { specular: '#808080' },
    slot: { texture: builtInId('Bumps'), use: 'normal' },
  },
  metal: {
    values: { specular: '#a0a0a0', shininess: 90 },
    slot: { texture: builtInId('Chrome'), use: 'reflection', mapping: 'sphere' },
  },
  cutout: { values: { cull: 'none', twoSided: true }, transparency: 'cutout' },
  additive: { values: { alpha: 0.5, cull: 'none' }, transparency: 'additive' },
};

const DEFAULTS: Values = defaultsOf(materialSchema);
const PRESET_PIPELINE = {
  ownLighting: false,
  ownStages: false,
  ...defaultsOf(lightingSchema),
  ...defaultsOf(stagesSchema),
};
/** A highlight no brighter than this byte hardly shows. */
const FAINT = 0x30;

/** The slot that holds the texture that the material's preset brought, unless `next` wants it too. */
export function seededSlot(material: MaterialValues, next: Preset): SlotName | undefined {
  const seed = material.preset === next ? undefined : SEEDS[material.preset].slot;
  return filledSlots(material).find((slot) => {
    const { texture, use } = slotOf(material, slot);
    return texture === seed?.texture && use === seed.use;
  });
}

/**
 * The material under another preset. Nothing records what was seeded: a value that still equals
 * the old preset's seed is taken to be that, and goes back to what `original`, its file, says.
 */
export function withPreset(material: Material, preset: Preset, original?: Values): Material {
  // A file's cut-out is the shape of its leaves under any preset, but its Additive is only a look.
  const base = { ...DEFAULTS, ...original };
  if (base.transparency === 'additive') base.transparency = 'opaque';
  const bare = withoutSeeds(material, preset, base);
  const { values = {}, transparency = bare.transparency, slot } = SEEDS[preset];
  const seeded = Object.entries(values).filter(([key]) => isUnchosen(bare, key, base));
  const hasOwn = filledSlots(bare).some((each) => bare[`${each}.use`] === slot?.use);
  return {
    ...bare,
    ...Object.fromEntries(seeded),
    ...(slot && !hasOwn && valuesAdding(bare, slot)),
    ...PRESET_PIPELINE,
    transparency,
    preset,
  };
}

function withoutSeeds(material: Material, next: Preset, base: Values): Material {
  const { values, transparency } = SEEDS[material.preset];
  const now: Values = material;
  const restored = Object.entries({ ...values, transparency })
    .filter(([key, seed]) => now[key] === seed)
    .map(([key]) => [key, base[key]] as const);
  const slot = seededSlot(material, next);
  const bare: Material = {
    ...(slot ? withOrder(material, orderRemoving(material, slot)) : material),
    ...Object.fromEntries(restored),
  };
  const wouldTurnSolid = transparency && bare.transparency === 'opaque' && bare.alpha < 1;
  return wouldTurnSolid ? { ...bare, transparency: 'alpha' } : bare;
}

function isUnchosen(material: Material, key: string, base: Values): boolean {
  const value = (material as Values)[key];
  if (value === DEFAULTS[key]) return true;
  if (value !== base[key]) return false;
  // A file's highlight colour and alpha are the artist's too, if they show.
  return key === 'specular' ? Math.max(...hexToRgb(material.specular)) <= FAINT : key !== 'alpha';
}
