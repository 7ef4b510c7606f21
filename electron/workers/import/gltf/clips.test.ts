import { describe, expect, it } from 'vitest';
import { sampleTrack } from '#shared/runtime/animation/sample.ts';
import { importBuilt, TRIANGLE, type GltfBuilder } from '../testing/gltf-builder.ts';
import { rounded } from '../testing/inspect-model.ts';

/** A clip of one second with one channel, on a node that has a morphed mesh, a camera and a light. */
function animated(target: object, values: number[] | ((gltf: GltfBuilder) => number), more = {}) {
  return importBuilt((gltf) => {
    const moved = { POSITION: gltf.accessor('VEC3', TRIANGLE) };
    const camera = gltf.add('cameras', { type: 'perspective', perspective: { yfov: 1, znear: 1 } });
    gltf.light(
      { type: 'spot', intensity: 0 },
      { camera, mesh: gltf.mesh({ targets: [moved, moved] }) },
    );
    const output = Array.isArray(values) ? gltf.accessor('SCALAR', values) : values(gltf);
    gltf.add('animations', {
      channels: [{ sampler: 0, target }],
      samplers: [{ input: gltf.accessor('SCALAR', [0, 1]), output, ...more }],
    });
  });
}

const pointing = (pointer: string) => ({
  path: 'pointer',
  extensions: { KHR_animation_pointer: { pointer } },
});
const LIGHT = '/extensions/KHR_lights_punctual/lights/0';

describe('a channel', () => {
  it.each([
    ['STEP', [0, 0, 0, 4, 0, 0], 0],
    ['LINEAR', [0, 0, 0, 4, 0, 0], 2],
    // Half way, a slope of 8 a second leaving the first key adds an eighth of itself.
    ['CUBICSPLINE', [0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0], 3],
  ])('may be %s', async (interpolation, values, halfWay) => {
    const { clips } = await animated({ node: 0, path: 'translation' }, values, { interpolation });
    expect(clips).toMatchObject([{ name: 'Clip', frames: 60 }]);
    expect(rounded(sampleTrack(clips[0].tracks[0], 30))).toEqual([halfWay, 0, 0]);
  });

  it('may have quantised, sparse values', async () => {
    const { clips } = await animated({ node: 0, path: 'rotation' }, (gltf) =>
      gltf.accessor('VEC4', new Int16Array([0, 0, 0, 32_767, 0, 0, 0, 0]), {
        normalized: true,
        sparse: {
          count: 1,
          indices: { bufferView: gltf.view(new Uint8Array([1])), componentType: 5121 },
          values: { bufferView: gltf.view(new Int16Array([0, -32_768, 0, 0])) },
        },
      }),
    );
    expect(rounded(clips[0].tracks[0].values)).toEqual([0, 0, 0, 1, 0, -1, 0, 0]);
  });

  it.each([
    ['/nodes/0/weights', [0, 1, 1, 0.5], 'mesh', 'node.morphWeights', [1, 0.5]],
    ['/nodes/0/extensions/KHR_node_visibility/visible', [1, 0], 'mesh', 'node.visible', [0]],
    ['/cameras/0/perspective/yfov', [1, Math.PI / 2], 'camera', 'camera.fovy', [90]],
    [`${LIGHT}/spot/outerConeAngle`, [1, Math.PI / 6], 'light', 'light.outerAngle', [30]],
    [`${LIGHT}/color`, [1, 1, 1, 1, 0, 0], 'light', 'light.color', [255, 0, 0]],
  ])('may point at %s', async (pointer, values, kind, member, last) => {
    const { clips, nodes } = await animated(pointing(pointer), values);
    const [track] = clips[0].tracks;
    expect([nodes[track.target].kind, track.member]).toEqual([kind, member]);
    expect(rounded(sampleTrack(track, 60))).toEqual(last);
  });

  it('exposes a light that rests at nothing for its brightest', async () => {
    const { clips, nodes } = await animated(pointing(`${LIGHT}/intensity`), [0, 5000]);
    const at = (frame: number) => sampleTrack(clips[0].tracks[0], frame)[0];
    expect(nodes[2]).toMatchObject({ intensity: 0 });
    // What gives 0.8 at a quarter of its range.
    expect(at(60)).toBeCloseTo(2.06);
    expect(at(30) / at(60)).toBeCloseTo(0.5 ** (1 / 2.2), 3);
  });

  it('is named in a warning if it points elsewhere, and its clip stays', async () => {
    const { clips, warnings } = await animated(pointing('/materials/0/alphaCutoff'), [0, 1]);
    expect(clips).toMatchObject([{ frames: 60, tracks: [] }]);
    expect(warnings).toContainEqual(expect.stringContaining('"/materials/0/alphaCutoff"'));
  });

  it.each([
    [{}, 'channels[0] has 4 numbers, which do not fit its 2 keys'],
    [{ input: 99 }, 'samplers[0].input is out of range: there is no accessors[99]'],
  ])('is refused with its cause: %#', async (sampler, cause) => {
    await expect(animated({ node: 0, path: 'scale' }, [1, 1, 1, 1], sampler)).rejects.toThrow(
      cause,
    );
  });
});
