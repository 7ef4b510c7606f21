import { TextureInfo } from '@gltf-transform/core';
import type { Transform } from '@gltf-transform/extensions';
import { MathUtils } from 'three';
import type { WrapMode } from '#shared/formats/package/scene-data.ts';
import type { PictureFile } from '../pictures/load-picture.ts';
import type { RawSampler } from '../raw-model.ts';
import { storable } from '../transforms.ts';

export function readSampler(info: TextureInfo, picture: PictureFile): RawSampler {
  const transform = info.getExtension<Transform>('KHR_texture_transform');
  const [offsetU, offsetV] = transform?.getOffset() ?? [0, 0];
  const [scaleU, scaleV] = transform?.getScale() ?? [1, 1];
  const angle = transform?.getRotation() ?? 0;
  return {
    picture,
    uvSet: `TEXCOORD_${transform?.getTexCoord() ?? info.getTexCoord()}`,
    // glTF scales and turns about the picture's top left corner, and we about its bottom left.
    offset: [
      storable(offsetU + scaleV * Math.sin(angle)),
      storable(1 - offsetV - scaleV * Math.cos(angle)),
    ],
    rotation: storable(MathUtils.radToDeg(angle)),
    scale: [storable(scaleU), storable(scaleV)],
    wrapU: wrapMode(info.getWrapS()),
    wrapV: wrapMode(info.getWrapT()),
    ...filtersOf(info),
  };
}

function filtersOf(info: TextureInfo): Partial<RawSampler> {
  const filter = info.getMagFilter() === TextureInfo.MagFilter.NEAREST ? 'nearest' : 'linear';
  const [name] =
    Object.entries(TextureInfo.MinFilter).find(([, code]) => code === info.getMinFilter()) ?? [];
  if (!name) return { filter };
  const [far, between] = name.toLowerCase().split('_mipmap_') as [typeof filter, typeof filter?];
  return { filter, minFilter: far === filter ? 'same' : far, mipFilter: between };
}

function wrapMode(code: number): WrapMode {
  if (code === TextureInfo.WrapMode.CLAMP_TO_EDGE) return 'clamp';
  return code === TextureInfo.WrapMode.MIRRORED_REPEAT ? 'mirror' : 'repeat';
}
