import * as three from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { loadPackage } from '../../shared/runtime/index.ts';
import { finish, HEIGHT, readPixels, renderer, WIDTH } from './canvas.mjs';

export { finish };

const camera = new three.PerspectiveCamera(40, WIDTH / HEIGHT);

/** Each turns a file's bytes into something that can play its first clip and draw. */
const SIDES = {
  ours(file) {
    const scene = loadPackage(file);
    return {
      clips: scene.data.clips.length,
      step: () => scene.step(),
      draw: () => scene.draw(renderer, camera),
    };
  },
  async peer(file) {
    const { scene, animations } = await new GLTFLoader().parseAsync(file, '');
    const mixer = new three.AnimationMixer(scene);
    if (animations[0]) mixer.clipAction(animations[0]).play();
    scene.add(new three.AmbientLight(), new three.DirectionalLight());
    return {
      clips: animations.length,
      step: () => mixer.update(1 / 60),
      draw: () => renderer.render(scene, camera),
    };
  },
};

const fetchBytes = async (file) => (await fetch(file)).arrayBuffer();

/** The ball around a package's meshes, for both sides' cameras. */
export async function extent(file) {
  const { center, radius } = loadPackage(await fetchBytes(file))
    .bounds()
    .getBoundingSphere(new three.Sphere());
  return { center: center.toArray(), radius };
}

let bytes;
let model;

export async function prepare(file, { center, radius }) {
  camera.position.set(0, radius, 3 * radius).add(new three.Vector3(...center));
  camera.lookAt(...center);
  Object.assign(camera, { near: radius, far: 6 * radius }).updateProjectionMatrix();
  bytes = await fetchBytes(file);
  finish();
}

/** Milliseconds from having the bytes: until it is `loaded`, and until a first frame has been sent. */
export async function load(side) {
  const start = performance.now();
  model = await SIDES[side](bytes);
  const loaded = performance.now() - start;
  model.draw();
  bytes = undefined;
  return { loaded, ready: performance.now() - start };
}

/** What the last frame drew. It must have drawn something. */
export function check() {
  const pixels = new Uint32Array(readPixels().buffer);
  if (pixels.every((pixel) => pixel === pixels[0])) throw new Error('A model drew nothing.');
  return { triangles: renderer.info.render.triangles, clips: model.clips };
}

export function play(frames) {
  for (let n = 0; n < frames; n++) {
    model.step();
    model.draw();
  }
}
