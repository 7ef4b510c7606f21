import { TextureInfo, type Material } from '@gltf-transform/core';
import type { Transform } from '@gltf-transform/extensions';
import { MathUtils } from 'three';
import { UV_SETS } from '#shared/compile/geometry/build-geometry.ts';
import type { TextureSlot } from '#shared/document/schema/material.ts';
import type { WrapMode } from '#shared/formats/package/scene-data.ts';
import { storable } from '../transforms.ts';
import { surfaceOf } from './surface.ts';

const transformOf = (info: TextureInfo) => info.getExtension<Transform>('KHR_texture_transform');
const texCoordOf = (info: TextureInfo) => transformOf(info)?.getTexCoord() ?? info.getTexCoord();

/** The TEXCOORD sets that a material's slots read. */
export function usedTexCoords(material: Material): number[] {
  const { base, emission } = surfaceOf(material);
  return [base, emission].flatMap((slot) => (slot ? texCoordOf(slot.info) : []));
}

/**
 * Which TEXCOORD set becomes each of our three UV sets. The first is always kept, so that an artist
 * can assign a texture. Sets keep their numbers, and one beyond the third takes a free place.
 */
export function texCoordsOf(material: Material): (number | undefined)[] {
  const used = new Set([0, ...usedTexCoords(material)]);
  const beyond = [...used].filter((set) => set >= UV_SETS.length);
  return UV_SETS.map((_, set) => (used.has(set) ? set : beyond.shift()));
}

export function convertSlot(material: Material, info: TextureInfo, texture: string): TextureSlot {
  const transform = transformOf(info);
  const [offsetU, offsetV] = transform?.getOffset() ?? [0, 0];
  const [scaleU, scaleV] = transform?.getScale() ?? [1, 1];
  const angle = transform?.getRotation() ?? 0;
  return {
    texture,
    uvSet: UV_SETS[texCoordsOf(material).indexOf(texCoordOf(info))]!,
    // glTF scales and turns about the picture's top left corner, and we about its bottom left.
    offset: [
      storable(offsetU + scaleV * Math.sin(angle)),
      storable(1 - offsetV - scaleV * Math.cos(angle)),
    ],
    rotation: storable(MathUtils.radToDeg(angle)),
    scale: [storable(scaleU), storable(scaleV)],
    wrapU: wrapMode(info.getWrapS()),
    wrapV: wrapMode(info.getWrapT()),
    filter: info.getMagFilter() === TextureInfo.MagFilter.NEAREST ? 'nearest' : 'linear',
  };
}

function wrapMode(code: number): WrapMode {
  if (code === TextureInfo.WrapMode.CLAMP_TO_EDGE) return 'clamp';
  return code === TextureInfo.WrapMode.MIRRORED_REPEAT ? 'mirror' : 'repeat';
}
