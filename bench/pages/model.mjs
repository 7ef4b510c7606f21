import * as three from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { loadPackage } from '../../shared/runtime/index.ts';
import { finish, HEIGHT, readPixels, renderer, WIDTH } from './canvas.mjs';

export { finish };

const camera = new three.PerspectiveCamera(40, WIDTH / HEIGHT);

/** Each turns a file's bytes into something that can play its first clip and draw. */
const SIDES = {
  ours(bytes) {
    const scene = loadPackage(bytes);
    return {
      clips: scene.data.clips.length,
      step: () => scene.step(),
      draw: () => scene.draw(renderer, camera),
    };
  },
  async peer(bytes) {
    const { scene, animations } = await new GLTFLoader().parseAsync(bytes, '');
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

let model;

/** Milliseconds from having the bytes: until it is `loaded`, until it is `ready`, and until it is `drawn`. */
export async function load(side, file, { center, radius }) {
  camera.position.set(0, radius, 3 * radius).add(new three.Vector3(...center));
  camera.lookAt(...center);
  Object.assign(camera, { near: radius, far: 6 * radius }).updateProjectionMatrix();
  const bytes = await fetchBytes(file);
  finish();

  const start = performance.now();
  model = await SIDES[side](bytes);
  const loaded = performance.now() - start;
  model.draw();
  const ready = performance.now() - start;
  finish();
  const drawn = performance.now() - start;

  const { triangles } = renderer.info.render;
  const pixels = new Uint32Array(readPixels().buffer);
  if (pixels.every((pixel) => pixel === pixels[0])) throw new Error(`${file} drew nothing.`);
  return { loaded, ready, drawn, triangles, clips: model.clips };
}

export function play(frames) {
  for (let n = 0; n < frames; n++) {
    model.step();
    model.draw();
  }
}
