import { describe, expect, it } from 'vitest';
import { importBuilt } from '../testing/gltf-builder.ts';

/** A camera 10 in front of the centre of a triangle, under a parent that doubles its size. */
async function cameraOf(camera: Record<string, unknown>) {
  const { nodes } = await importBuilt((gltf) => {
    const child = gltf.add('nodes', {
      camera: gltf.add('cameras', camera),
      translation: [0, 0, 5],
    });
    gltf.add('nodes', { children: [child], scale: [2, 2, 2] });
    gltf.add('nodes', { mesh: gltf.mesh(), translation: [-0.5, -0.5, 0] });
  });
  return nodes.find(({ kind }) => kind === 'camera');
}

describe('a camera', () => {
  it('keeps its perspective, and has a target as deep as the scene', async () => {
    const perspective = { yfov: Math.PI / 4, aspectRatio: 1.5, znear: 0.5, zfar: 50 };
    expect(await cameraOf({ name: 'Wide', type: 'perspective', perspective })).toMatchObject({
      name: 'Wide',
      mode: 'rotate',
      target: [0, 0, 0],
      projection: 'perspective',
      fovy: 45,
      aspect: 1.5,
      near: 0.5,
      far: 50,
    });
  });

  it('gets a far plane well beyond the scene for an infinite one', async () => {
    const perspective = { yfov: 1, znear: 0.001 };
    expect(await cameraOf({ type: 'perspective', perspective })).toMatchObject({ far: 43 });
  });

  it('has the full height of an orthographic view, and a near plane within bounds', async () => {
    const orthographic = { xmag: 3, ymag: 2, znear: 0, zfar: 9 };
    expect(await cameraOf({ type: 'orthographic', orthographic })).toMatchObject({
      projection: 'orthographic',
      height: 4,
      aspect: 1.5,
      near: 0.0001,
      far: 9,
    });
  });
});
