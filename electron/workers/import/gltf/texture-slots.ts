import { TextureInfo } from '@gltf-transform/core';
import type { Transform } from '@gltf-transform/extensions';
import { MathUtils } from 'three';
import type { WrapMode } from '#shared/formats/package/scene-data.ts';
import type { PictureFile } from '../pictures/load-picture.ts';
import type { RawSlot } from '../raw-model.ts';
import { storable } from '../transforms.ts';

export function readSlot(info: TextureInfo, picture: PictureFile): RawSlot {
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
    filter: info.getMagFilter() === TextureInfo.MagFilter.NEAREST ? 'nearest' : 'linear',
  };
}

function wrapMode(code: number): WrapMode {
  if (code === TextureInfo.WrapMode.CLAMP_TO_EDGE) return 'clamp';
  return code === TextureInfo.WrapMode.MIRRORED_REPEAT ? 'mirror' : 'repeat';
}
