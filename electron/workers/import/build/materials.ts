import { builtInId } from '#shared/built-in/built-in.ts';
import { UV_SETS } from '#shared/compile/geometry/build-geometry.ts';
import { createMaterial, type Material } from '#shared/document/document.ts';
import { inGroup } from '#shared/document/schema/material/group.ts';
import { PER_SHININESS } from '#shared/document/schema/material/lighting.ts';
import { materialSchema, type Preset } from '#shared/document/schema/material/material.ts';
import { SLOTS, type TextureUse } from '#shared/document/schema/material/slots.ts';
import { withinBounds, type Values } from '#shared/document/schema/property.ts';
import type { RawSlot } from '../raw-model.ts';
import { ranked } from '../slots.ts';
import { quoted, type Warnings } from '../warnings.ts';
import type { MaterialUse } from './material-uses.ts';
import { channelOf, type Pictures } from './textures.ts';

const BLACK = '#000000';

type FilledSlot = Omit<RawSlot, 'picture'> & { readonly texture: string };
type Fills = (use: TextureUse) => boolean;

const CHROME: FilledSlot = {
  use: 'reflection',
  texture: builtInId('Chrome'),
  mapping: 'sphere',
  spare: 'reflection',
};

export function convertMaterial(
  use: MaterialUse,
  pictures: Pictures,
  warnings: Warnings,
): Material {
  const { name, material, vertexColors, painted } = use;
  const warn = (statement: string) => warnings.add(statement, quoted(name));
  const valuesWith = (fills: Fills) => ({
    ...material.values,
    ...material.averaged?.values(pictures.meanOf, fills),
  });
  const isMetal = valuesWith(() => false).preset === 'metal';
  const chosen = ranked([...(isMetal ? [CHROME] : []), ...filledSlots(use, pictures)]);
  const slots = chosen.slice(0, SLOTS.length);
  const fills: Fills = (wanted) => slots.some((slot) => slot.use === wanted);

  material.losses?.forEach(warn);
  if (chosen.length > slots.length) warn(`Textures beyond ${SLOTS.length} are dropped from`);
  for (const { spare, picture } of material.slots) {
    const isLeft = spare && !slots.some((slot) => slot.spare === spare);
    if (isLeft)
      warnings.add(
        'These maps are not worth one of the three texture units, and are dropped',
        `${spare} ${quoted(picture.name || picture.fallback)} of ${quoted(name)}`,
      );
  }

  // Without the picture that says where it glows, all of it would.
  const lostGlow = !fills('emission') && material.slots.some((slot) => slot.use === 'emission');
  const stated = createMaterial(name, {
    ...valuesWith(fills),
    ...(painted && { diffuse: '#ffffff' }),
    ...(lostGlow && { emission: BLACK }),
    vertexColors,
  });
  const preset = nearestPreset(stated, fills);
  const isTinted = vertexColors || fills('base') || fills('shade');
  const values = {
    ...stated,
    preset,
    ...(stated.preset === 'phong' &&
      !['phong', 'lambert'].includes(preset) && {
        shininess: stated.shininess * PER_SHININESS.phong,
      }),
    // Every format adds its emission last.
    tintEmission: !isTinted || stated.emission === BLACK || fills('emission'),
    // Back faces keep their normals on the device. On a solid this would light the shaded side.
    twoSided: stated.cull === 'none' && stated.transparency === 'cutout',
  };
  const slotValues = slots.map((slot, at) => inGroup(SLOTS[at]!, slot) as Values);
  const known = slotValues
    .flatMap((each) => Object.entries(each))
    .filter(([key, value]) => key in materialSchema && value !== undefined);
  return withinBounds(materialSchema, { ...values, ...Object.fromEntries(known) });
}

function filledSlots({ material, layout }: MaterialUse, pictures: Pictures): FilledSlot[] {
  return ranked(material.slots).flatMap((slot) => {
    const texture = pictures.textureOf(slot);
    if (!texture) return [];
    const mapping = slot.mapping ?? UV_SETS[layout.placeOf(slot)];
    return { ...slot, texture: texture.name, mapping, channel: channelOf(slot, texture.isOpaque) };
  });
}

function nearestPreset({ preset, transparency, specular }: Material, fills: Fills): Preset {
  if (['unlit', 'anisotropic', 'rim'].includes(preset)) return preset;
  if (preset === 'metal' && fills('reflection')) return preset;
  if (fills('normal')) return 'normalMapped';
  if (transparency === 'cutout') return 'cutout';
  if (specular === BLACK) return 'lambert';
  return preset === 'phong' ? preset : 'blinn';
}
