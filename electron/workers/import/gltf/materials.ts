import type { Material as GltfMaterial, Texture } from '@gltf-transform/core';
import { MathUtils } from 'three';
import { materialSchema } from '#shared/document/schema/material/material.ts';
import { asGlow, asNormals, asOcclusion, greyOf } from '../pictures/conversions.ts';
import type { PictureFile } from '../pictures/load-picture.ts';
import type { RawMaterial, RawSlot } from '../raw-model.ts';
import { usedAs } from '../slots.ts';
import { linearToHex } from '../srgb.ts';
import { storable } from '../transforms.ts';
import { shineOf } from './shine.ts';
import { surfaceOf, type Slot, type Surface } from './surface.ts';
import { readSampler } from './texture-slots.ts';

/** Clear glass keeps this much alpha, since it has no refraction to show that it is there. */
const GLASS_ALPHA = 0.3;
const TRANSPARENCIES = { OPAQUE: 'opaque', MASK: 'cutout', BLEND: 'alpha' } as const;

type FileOf = (texture: Texture) => PictureFile;

export function readMaterial(material: GltfMaterial, fileOf: FileOf): RawMaterial {
  const surface = surfaceOf(material);
  const mode = material.getAlphaMode();
  const clarity = clarityOf(material, surface);
  const alphaWith = (clear: number) =>
    storable((mode === 'OPAQUE' ? 1 : surface.color[3]!) * glassAlpha(clear), materialSchema.alpha);
  // A picture of the transmission means that some parts are clear and some are not.
  const evenClarity = clarity * (surface.clarity ? 0.5 : 1);
  return {
    name: material.getName(),
    values: {
      preset: surface.lit ? 'blinn' : 'unlit',
      diffuse: linearToHex(surface.color),
      emission: linearToHex(surface.emissionColor),
      cull: material.getDoubleSided() ? 'none' : 'back',
      transparency: clarity > 0 ? 'alpha' : TRANSPARENCIES[mode],
      alpha: alphaWith(evenClarity),
      alphaCutoff: storable(material.getAlphaCutoff(), materialSchema.alphaCutoff),
    },
    slots: slotsOf(material, surface, fileOf),
    tintsVertices: true,
    ...(surface.lit && {
      averaged: {
        picture: surface.shineMap && fileOf(surface.shineMap),
        values: (meanOf, fills) => ({
          ...shineOf(material, surface, (map) => meanOf(map && fileOf(map)), fills('specular')),
          ...(fills('opacity') && { alpha: alphaWith(0) }),
        }),
      },
      losses: lossesOf(surface),
    }),
  };
}

const glassAlpha = (clarity: number) => MathUtils.lerp(1, GLASS_ALPHA, clarity);

function clarityOf(material: GltfMaterial, { transmission, shineMap }: Surface): number {
  // Metal lets no light through. Where a picture says what is metal, assume that the glass is not.
  const dielectric = shineMap ? 1 : 1 - material.getMetallicFactor();
  return MathUtils.clamp((transmission?.getTransmissionFactor() ?? 0) * dielectric, 0, 1);
}

function slotsOf(material: GltfMaterial, surface: Surface, fileOf: FileOf): RawSlot[] {
  const sampler = (slot: Slot | undefined) => slot && readSampler(slot.info, fileOf(slot.texture));
  const overColor = !!surface.base && surface.base.texture !== surface.emission?.texture;
  const glow = Math.max(...surface.emissionColor);
  const clarity = clarityOf(material, surface);
  return [
    ...usedAs('base', sampler(surface.base)),
    ...usedAs('emission', sampler(surface.emission), {
      conversion: asGlow(Math.max(1, glow), overColor),
    }),
    ...usedAs('normal', sampler(surface.normal), {
      conversion: asNormals(material.getNormalScale()),
    }),
    ...usedAs('opacity', sampler(clarity > 0 ? surface.clarity : undefined), {
      conversion: greyOf(`glass ${clarity}`, (clear) => glassAlpha(clear * clarity)),
      spare: 'transmission',
    }),
    ...usedAs('shade', sampler(surface.occlusion), {
      conversion: asOcclusion(material.getOcclusionStrength()),
      channel: 'r',
      spare: 'occlusion',
    }),
    ...usedAs('specular', sampler(surface.highlights), {
      channel: surface.glossy ? 'rgb' : 'a',
      spare: 'specular',
    }),
  ];
}

function lossesOf({ shineMap, transmission, emission, emissionColor }: Surface): string[] {
  const losses = {
    'Metal and roughness maps become one even finish in': shineMap,
    'Transmission becomes blending in': transmission,
    'Emission brighter than white is dimmed in': !emission && Math.max(...emissionColor) > 1,
  };
  return Object.entries(losses).flatMap(([statement, applies]) => (applies ? statement : []));
}
