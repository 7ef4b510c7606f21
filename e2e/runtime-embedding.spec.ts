import { expect } from '@playwright/test';
import { quarters } from '../shared/runtime/testing/scenes.ts';
import type { Sketch } from './runtime/effects.ts';
import { expectColor, packageOf, test } from './runtime/fixtures.ts';

const NOTHING = { geometries: 0, textures: 0, programs: 0 };
const texture = quarters([200, 100, 50, 255]);
const BUSY: Sketch[] = [
  { name: 'Wall', material: { textures: [{ texture }] } },
  { name: 'Lamp', position: [0, 0, 0.6], light: { type: 'point', range: 2 } },
  { position: [-0.6, 0.6, 1], emitters: [{ size: [0.4, 0.4], texture }] },
];

test("a moved and scaled root looks the same in a caller's tone-mapped scene", async ({
  bench,
}) => {
  const pixels = await bench.evaluate(({ three, renderer, load, pixels }, bytes) => {
    const scene = load(bytes);
    renderer.toneMapping = three.ACESFilmicToneMapping;
    renderer.outputColorSpace = three.SRGBColorSpace;
    const holder = new three.Group()
      .add(scene.root)
      .translateX(100)
      .rotateY(Math.PI / 2);
    holder.scale.setScalar(10);
    const camera = new three.OrthographicCamera(-10.2, 10.2, 10.2, -10.2, 1, 100);
    camera.translateX(150).rotateY(Math.PI / 2);
    renderer.render(new three.Scene().add(holder, new three.AmbientLight()), camera);
    return pixels();
  }, packageOf(BUSY));
  const lit = (share: number) => [200 * share, 100 * share, 50 * share];
  expectColor(pixels, [0, 0], lit(0.49));
  expectColor(pixels, [0.8, 0], lit(0.15));
  expectColor(pixels, [-0.76, 0.76], lit(1));
  expectColor(pixels, [-0.84, 0], lit(((1 - Math.hypot(0.84, 0.6) / 2) ** 2 * 0.6) / 1.032));
});

test("drawing takes the viewport's aspect and leaves the renderer as found", async ({ bench }) => {
  const wall = { material: { lit: false, diffuse: [9, 99, 199] } } as const;
  const result = await bench.evaluate(
    ({ three, renderer, load, pixels }, bytes) => {
      const scene = load(bytes);
      const settings = () => [renderer.autoClear, renderer.sortObjects, renderer.toneMapping];
      Object.assign(renderer, { sortObjects: false, toneMapping: three.AgXToneMapping });
      renderer.setClearColor(0xff0000);
      const before = settings();
      scene.draw(renderer);
      renderer.clear();
      renderer.setViewport(0, 0, 51, 17);
      scene.draw(renderer, undefined, { clear: false });
      return { before, after: settings(), pixels: pixels() };
    },
    packageOf([wall]),
  );
  expect(result.after).toEqual(result.before);
  expectColor(result.pixels, [0.28, -0.68], [9, 99, 199]);
  expectColor(result.pixels, [0.4, -0.68], [255, 0, 0]);
});

test("a game's changes show on the next draw and compile nothing", async ({ bench }) => {
  const result = await bench.evaluate(({ renderer, load, pixels }, bytes) => {
    const scene = load(bytes);
    const programs = () => renderer.info.programs!.map(({ id }) => id);
    scene.draw(renderer);
    const before = programs();
    scene
      .findMaterial('Wall')!
      .set({ diffuse: [255, 0, 255], blended: true, targetFactor: 'one', cull: 'none' });
    scene.findLight('Lamp')!.set({ type: 'directional', intensity: 0.5 });
    scene.findNode('Wall')!.setPosition(50, 0, 0);
    const [part] = scene.findMesh('Wall')!.parts;
    part!.setVertices('position', [-50, -1, 0, -49, -1, 0, -49, 1, 0, -50, 1, 0]);
    scene.draw(renderer);
    return { before, after: programs(), pixels: pixels() };
  }, packageOf(BUSY));
  expect(result.after).toEqual(result.before);
  expectColor(result.pixels, [0.4, 0], [100, 0, 25]);
  expectColor(result.pixels, [-0.4, 0], [0, 0, 0]);
});

test('an edit of values uploads and compiles nothing', async ({ bench }) => {
  const result = await bench.evaluate(({ renderer, load, pixels }, bytes) => {
    const scene = load(bytes);
    scene.draw(renderer);
    const gl = renderer.getContext();
    const made: string[] = [];
    for (const name of ['createProgram', 'createBuffer', 'createTexture'] as const) {
      const create = gl[name].bind(gl);
      Object.assign(gl, { [name]: () => made.push(name) && create() });
    }
    const { data } = scene;
    scene.update({
      ...data,
      materials: [{ ...data.materials[0]!, name: 'Renamed', diffuse: [0, 255, 0] }],
      lights: [...data.lights, ...data.lights],
      emitters: structuredClone(data.emitters),
    });
    scene.draw(renderer);
    return { made, pixels: pixels() };
  }, packageOf(BUSY));
  expect(result.made).toEqual([]);
  expectColor(result.pixels, [0, 0], [0, 98, 0]);
});

test('coplanar faces look the same after edits as in a fresh package', async ({ bench }) => {
  const red = { material: { lit: false, diffuse: [255, 0, 0] } } as const;
  const green = { material: { lit: false, alphaTest: 'greater', diffuse: [0, 255, 0] } } as const;
  const pixels = await bench.evaluate(
    ({ renderer, load, pixels }, bytes) => {
      const scene = load(bytes);
      const { data } = scene;
      scene.update({ ...data, materials: [data.materials[1]!, data.materials[1]!] });
      scene.update(data);
      scene.draw(renderer);
      return pixels();
    },
    packageOf([red, green]),
  );
  expectColor(pixels, [0, 0], [0, 255, 0]);
});

test('dispose frees all that was made', async ({ bench }) => {
  const result = await bench.evaluate(({ renderer, load, held }, bytes) => {
    const gl = renderer.getContext();
    const buffers: WebGLBuffer[] = [];
    const createBuffer = gl.createBuffer.bind(gl);
    gl.createBuffer = () => buffers[buffers.push(createBuffer()) - 1]!;

    const scene = load(bytes);
    scene.draw(renderer);
    scene.update({ ...scene.data, emitters: [{ ...scene.data.emitters[0]!, rate: 9 }] });
    for (const attribute of ['position', 'color'] as const) {
      const [part] = scene.meshes[0]!.parts;
      part!.setVertices(attribute, part!.getVertices(attribute));
      scene.draw(renderer);
    }
    const inUse = held();
    scene.dispose();
    scene.draw(renderer);
    return { inUse, left: held(), buffers: buffers.filter((buffer) => gl.isBuffer(buffer)).length };
  }, packageOf(BUSY));
  expect(result).toEqual({
    inUse: { geometries: 3, textures: 4, programs: 2 },
    left: NOTHING,
    buffers: 0,
  });
});
