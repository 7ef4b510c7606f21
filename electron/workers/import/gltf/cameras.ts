import type { Camera } from '@gltf-transform/core';
import { MathUtils } from 'three';
import type { RawCamera } from '../raw-model.ts';

export function readCamera(camera: Camera): RawCamera {
  const common = { name: camera.getName(), near: camera.getZNear(), far: camera.getZFar() };
  if (camera.getType() === 'orthographic') {
    const [horizontal, vertical] = [2 * camera.getXMag(), 2 * camera.getYMag()];
    return { ...common, projection: 'orthographic', horizontal, vertical };
  }
  const vertical = MathUtils.radToDeg(camera.getYFov());
  return {
    ...common,
    projection: 'perspective',
    vertical,
    aspect: camera.getAspectRatio() ?? undefined,
  };
}
