import type { Material as GltfMaterial, Texture } from '@gltf-transform/core';
import { MathUtils } from 'three';
import { materialSchema } from '#shared/document/schema/material/material.ts';
import type { Rgba } from '#shared/formats/package/scene-data.ts';
import { highlightOf } from '../highlight.ts';
import type { PictureFile } from '../pictures/load-picture.ts';
import type { RawMaterial } from '../raw-model.ts';
import { linearToHex, mapRgb, toLinear } from '../srgb.ts';
import { storable } from '../transforms.ts';
import { surfaceOf, type Slot, type Surface } from './surface.ts';
import { readSlot } from './texture-slots.ts';

const WHITE: Rgba = [255, 255, 255, 255];
const DIELECTRIC_REFLECTANCE = 0.04;
/** Clear glass keeps this much alpha, since it has no refraction to show that it is there. */
const GLASS_ALPHA = 0.3;
const TRANSPARENCIES = { OPAQUE: 'opaque', MASK: 'cutout', BLEND: 'alpha' } as const;

export function readMaterial(
  material: GltfMaterial,
  fileOf: (texture: Texture) => PictureFile,
): RawMaterial {
  const surface = surfaceOf(material);
  const slot = (given: Slot | undefined) => given && readSlot(given.info, fileOf(given.texture));
  return {
    name: material.getName(),
    values: {
      preset: surface.lit ? 'blinn' : 'unlit',
      diffuse: linearToHex(surface.color),
      emission: linearToHex(surface.emissionColor),
      cull: material.getDoubleSided() ? 'none' : 'back',
      ...transparencyOf(material, surface),
    },
    base: slot(surface.base),
    emission: slot(surface.emission),
    normal: slot(surface.normal),
    ...(surface.lit && {
      averaged: {
        picture: surface.shineMap && fileOf(surface.shineMap),
        values: (meanOf) => shineOf(material, surface, (map) => meanOf(map && fileOf(map))),
      },
      losses: lossesOf(material, surface),
    }),
  };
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
  meanBytesOf: (texture?: Texture) => Rgba | undefined,
) {
  const meanOf = (texture?: Texture) => (meanBytesOf(texture) ?? WHITE).map((byte) => byte / 255);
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

function lossesOf(material: GltfMaterial, surface: Surface): string[] {
  const metal =
    !surface.glossy && material.getMetallicFactor() > 0.5 && material.getRoughnessFactor() < 1;
  const losses = {
    'Occlusion maps are dropped from': material.getOcclusionTexture(),
    'Metal and roughness become one even highlight, with no reflections, in':
      surface.shineMap ?? metal,
    'Transmission becomes even blending in': surface.transmission,
    'Emission brighter than white is dimmed in': Math.max(...surface.emissionColor) > 1,
  };
  return Object.entries(losses).flatMap(([statement, applies]) => (applies ? statement : []));
}
