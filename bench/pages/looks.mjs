import * as three from 'three';
import { ColladaLoader } from 'three/addons/loaders/ColladaLoader.js';
import { DRACOLoader } from 'three/addons/loaders/DRACOLoader.js';
import { FBXLoader } from 'three/addons/loaders/FBXLoader.js';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { MTLLoader } from 'three/addons/loaders/MTLLoader.js';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { readPackage } from '../../shared/formats/package/read.ts';
import { Scene } from '../../shared/runtime/index.ts';

const SIDE = 360;
/** Where the camera stands, from the model's centre. */
const VIEWS = [new three.Vector3(0.35, 0.35, 1), new three.Vector3(-0.5, 0.25, -1)];
/** The runtime's default lights, which follow the camera, and their strengths as displayed. */
const LIGHTS = [
  [[-0.4, 0.6, 0.7], 0.65],
  [[0.8, -0.2, 0.55], 0.2],
];

const manager = new three.LoadingManager();
const gltf = async (file) => {
  const draco = new DRACOLoader().setDecoderPath('draco/');
  return (await new GLTFLoader(manager).setDRACOLoader(draco).loadAsync(file)).scene;
};
const LOADERS = {
  glb: gltf,
  gltf,
  dae: async (file) => (await new ColladaLoader(manager).loadAsync(file)).scene,
  async fbx(file) {
    const model = await new FBXLoader(manager).loadAsync(file);
    model.scale.multiplyScalar((model.userData.unitScaleFactor ?? 1) / 100);
    return model;
  },
  async obj(file) {
    const library = await new MTLLoader(manager).loadAsync(file.replace(/obj$/i, 'mtl'));
    return new OBJLoader(manager).setMaterials(library).loadAsync(file);
  },
};

/** With its pictures, which most loaders do not wait for, and without its own lights. */
async function loadInThree(file) {
  const loaded = new Promise((resolve) => (manager.onLoad = resolve));
  manager.itemStart(file);
  const model = await LOADERS[file.split('.').at(-1).toLowerCase()](file);
  manager.itemEnd(file);
  await loaded;
  for (const light of model.getObjectsByProperty('isLight', true)) light.visible = false;
  return model;
}

/** three.js adds light before its gamma step. These agree with ours in shade and in full light. */
function lightsLike(ambient, camera) {
  const linear = (shown) => new three.Color(shown, 0, 0).convertSRGBToLinear().r * Math.PI;
  for (const [toLight, strength] of LIGHTS) {
    const light = new three.DirectionalLight('white', linear(ambient + strength) - linear(ambient));
    light.position.set(...toLight);
    camera.add(light, light.target);
  }
  return [camera, new three.AmbientLight('white', linear(ambient))];
}

const [ourRenderer, theirRenderer] = [0, 1].map(() => {
  const renderer = new three.WebGLRenderer();
  renderer.setSize(SIDE, SIDE);
  return renderer;
});

/** A picture of both, and their mean difference over the pixels where either drew something. */
export async function compare(packageFile, source) {
  const data = readPackage(new Uint8Array(await (await fetch(packageFile)).arrayBuffer()));
  const ours = new Scene({ ...data, lights: [], clips: [], animators: [] });
  const { background, ambient } = data.settings;
  const { center, radius } = ours.bounds().getBoundingSphere(new three.Sphere());
  const camera = new three.PerspectiveCamera(30, 1, radius, 6 * radius);
  const theirs = new three.Scene().add(
    await loadInThree(source),
    ...lightsLike(ambient[0] / 255, camera),
  );
  theirs.background = new three.Color(`rgb(${background})`);

  const canvas = Object.assign(globalThis.document.createElement('canvas'), {
    width: SIDE * 2 * VIEWS.length,
    height: SIDE,
  });
  const sheet = canvas.getContext('2d', { willReadFrequently: true });
  const paste = ({ domElement }, place) => {
    sheet.drawImage(domElement, place * SIDE, 0);
    return sheet.getImageData(place * SIDE, 0, SIDE, SIDE).data;
  };
  let [sum, count] = [0, 0];
  for (const [at, view] of VIEWS.entries()) {
    camera.position
      .copy(view)
      .setLength(3.4 * radius)
      .add(center);
    camera.lookAt(center);
    camera.updateMatrixWorld();
    ours.draw(ourRenderer, camera);
    const left = paste(ourRenderer, at * 2);
    theirRenderer.render(theirs, camera);
    const right = paste(theirRenderer, at * 2 + 1);
    for (let pixel = 0; pixel < left.length; pixel += 4) {
      const isEmpty = (side) => background.every((byte, c) => Math.abs(side[pixel + c] - byte) < 2);
      if (isEmpty(left) && isEmpty(right)) continue;
      for (let c = 0; c < 3; c++, count++) sum += Math.abs(left[pixel + c] - right[pixel + c]);
    }
  }
  ours.dispose();
  return { png: canvas.toDataURL().split(',')[1], difference: sum / count };
}
