import type { Material as GltfMaterial, Texture } from '@gltf-transform/core';
import { MathUtils } from 'three';
import { createMaterial, type Material } from '#shared/document/document.ts';
import { inSlot, materialSchema } from '#shared/document/schema/material.ts';
import type { Rgba } from '#shared/formats/package/scene-data.ts';
import { highlightOf } from '../highlight.ts';
import { linearToHex, mapRgb, toLinear } from '../srgb.ts';
import { storable } from '../transforms.ts';
import { quoted, type Warnings } from '../warnings.ts';
import type { MaterialUse } from './meshes.ts';
import { surfaceOf, type Slot, type Surface } from './surface.ts';
import { convertSlot } from './texture-slots.ts';
import type { ConvertedPicture } from './textures.ts';

type Pictures = ReadonlyMap<Texture, ConvertedPicture>;

const WHITE: Rgba = [255, 255, 255, 255];
const DIELECTRIC_REFLECTANCE = 0.04;
/** Clear glass keeps this much alpha, since it has no refraction to show that it is there. */
const GLASS_ALPHA = 0.3;
const TRANSPARENCIES = { OPAQUE: 'opaque', MASK: 'cutout', BLEND: 'alpha' } as const;

export function convertMaterial(
  { material, vertexColors }: MaterialUse,
  name: string,
  pictures: Pictures,
  warnings: Warnings,
): Material {
  const surface = surfaceOf(material);
  noteLosses(material, surface, name, warnings);
  const bind = (slot: Slot | undefined) => {
    const texture = slot && pictures.get(slot.texture)?.texture;
    return texture ? convertSlot(material, slot.info, texture.name) : {};
  };
  // Without the picture that says where it glows, all of it would.
  const emits = !surface.emission || pictures.get(surface.emission.texture)?.mean !== undefined;
  return createMaterial(name, {
    lit: surface.lit,
    diffuse: linearToHex(surface.color),
    vertexColors,
    doubleSided: material.getDoubleSided(),
    ...transparencyOf(material, surface),
    ...(surface.lit && shineOf(material, surface, pictures)),
    ...inSlot('base', bind(surface.base)),
    ...(emits && {
      emission: linearToHex(surface.emissionColor),
      ...inSlot('emission', bind(surface.emission)),
    }),
  });
}

function transparencyOf(material: GltfMaterial, { color, transmission, shineMap }: Surface) {
  const mode = material.getAlphaMode();
  // Metal lets no light through. Where a picture says what is metal, assume that the glass is not.
  const dielectric = shineMap ? 1 : 1 - material.getMetallicFactor();
  // A picture of the transmission means that some parts are clear and some are not.
  const coverage = transmission?.getTransmissionTexture() ? 0.5 : 1;
  const transmitted = (transmission?.getTransmissionFactor() ?? 0) * coverage * dielectric;
  const clarity = MathUtils.clamp(transmitted, 0, 1);
  const alpha = (mode === 'OPAQUE' ? 1 : color[3]!) * MathUtils.lerp(1, GLASS_ALPHA, clarity);
  return {
    transparency: clarity > 0 ? 'alpha' : TRANSPARENCIES[mode],
    alpha: storable(alpha, materialSchema.alpha),
    alphaCutoff: storable(material.getAlphaCutoff(), materialSchema.alphaCutoff),
  } as const;
}

/** Metal keeps its diffuse colour, which stands in for the surroundings that it would reflect. */
function shineOf(
  material: GltfMaterial,
  { color, base, shineMap, glossy }: Surface,
  pictures: Pictures,
) {
  const meanOf = (texture?: Texture) =>
    ((texture && pictures.get(texture)?.mean) ?? WHITE).map((byte) => byte / 255);
  const shine = meanOf(shineMap);
  if (glossy) {
    const reflectance = mapRgb(
      glossy.getSpecularFactor(),
      (value, at) => value * toLinear(shine[at]!),
    );
    return highlightOf(reflectance, 1 - glossy.getGlossinessFactor() * shine[3]!);
  }
  const tint = meanOf(base?.texture);
  const metalness = MathUtils.clamp(material.getMetallicFactor() * shine[2]!, 0, 1);
  const reflectance = mapRgb(color, (value, at) =>
    MathUtils.lerp(DIELECTRIC_REFLECTANCE, value * toLinear(tint[at]!), metalness),
  );
  return highlightOf(reflectance, material.getRoughnessFactor() * shine[1]!);
}

function noteLosses(material: GltfMaterial, surface: Surface, name: string, warnings: Warnings) {
  if (!surface.lit) return;
  const metal =
    !surface.glossy && material.getMetallicFactor() > 0.5 && material.getRoughnessFactor() < 1;
  const losses = {
    'Normal maps are dropped from': material.getNormalTexture(),
    'Occlusion maps are dropped from': material.getOcclusionTexture(),
    'Metal and roughness become one even highlight, with no reflections, in':
      surface.shineMap ?? metal,
    'Transmission becomes even blending in': surface.transmission,
    'Emission brighter than white is dimmed in': Math.max(...surface.emissionColor) > 1,
  };
  for (const [statement, applies] of Object.entries(losses)) {
    if (applies) warnings.add(statement, quoted(name));
  }
}
