import { buildTexture } from '../shared/compile/texture/build-texture.ts';
import { colorOf, compass } from '../shared/compile/texture/testing/compass.ts';
import { writePackage } from '../shared/formats/package/write.ts';
import { sceneOf } from '../shared/runtime/testing/scenes.ts';
import { expect } from '@playwright/test';
import { expectColor, SIZE, test } from './runtime/fixtures.ts';

const PLACES = [-0.8, 0, 0.6].flatMap((x) => [-0.6, 0.2, 0.8].map((y): [number, number] => [x, y]));
/** Of a pixel's centre, where the picture is from -1 to 1. */
const within = (place) => (place * (SIZE - 1)) / SIZE;

const cross = (a, b) =>
  [0, 1, 2].map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);

test('a skybox shows each direction of its picture, to every kind of camera', async ({ bench }) => {
  const sky = buildTexture('Sky', compass('panorama', 64), {
    cube: 'panorama',
    largestSide: 64,
    format: 'rgb8',
  });
  const position = [30, -20, 10];

  async function expectSky(ahead, up, camera, slope, { shift = 0, ...options } = {}) {
    const target = position.map((part, at) => part + ahead[at]);
    const lens = { mode: 'lookAt', target, up, fovy: 90, aspect: 1, near: 1, far: 100, ...camera };
    const data = sceneOf([{ position, camera: lens }]);
    const bytes = writePackage({
      ...data,
      textures: [sky],
      settings: { ...data.settings, skybox: 0 },
    });
    const json = await bench.evaluate(
      ({ load, renderer, pixels, held }, { base64, options }) => {
        const scene = load(Array.from(atob(base64), (each) => each.charCodeAt(0)));
        scene.draw(renderer, scene.camera, options);
        const drawn = pixels();
        scene.dispose();
        return JSON.stringify([drawn, held()]);
      },
      { base64: Buffer.from(bytes).toString('base64'), options },
    );
    const [pixels, held] = JSON.parse(json);
    expect(held).toEqual({ geometries: 0, textures: 0, programs: 0 });
    const right = cross(ahead, up);
    for (const [x, y] of PLACES) {
      const [across, above] = [(within(x) - shift) * slope, within(y) * slope];
      const direction = ahead.map((part, at) => part + across * right[at] + above * up[at]);
      expectColor(pixels, [x, y], colorOf(direction).map(Math.round));
    }
  }

  const [X, Y, Z] = [0, 1, 2].map((axis) => [0, 0, 0].with(axis, 1));
  const minus = (vector) => vector.map((part) => -part);
  for (const ahead of [X, minus(X), Z, minus(Z)]) await expectSky(ahead, Y, {}, 1);
  for (const ahead of [Y, minus(Y)]) await expectSky(ahead, Z, {}, 1);
  await expectSky(X, Y, { wScale: 1 }, 1);
  await expectSky(X, Y, { projection: 'orthographic' }, Math.tan(Math.PI / 9));

  // Each eye has half of the far plane's parallax, and the picture is 2 wide.
  const stereo = { depthLevel: 5, parallaxLimit: 10, screenWidth: 80, stereoStrength: 1 };
  const shift = (10 / 80) * (1 - 5 / 100);
  await expectSky(X, Y, stereo, 1, { eye: 'left', shift: -shift });
  await expectSky(X, Y, stereo, 1, { eye: 'right', shift });
});
