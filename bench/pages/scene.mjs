import * as three from 'three';
import { Scene } from '../../shared/runtime/index.ts';
import { quad, sceneOf, turn } from '../../shared/runtime/testing/scenes.ts';
import { HEIGHT, readPixels, renderer, WIDTH } from './canvas.mjs';
import { colors, forEachMove, geometries, nodes } from './town.mjs';

export { finish } from './canvas.mjs';

const [AMBIENT, SUN] = [51, 0.75];
const SUN_ROTATION = turn([-0.8, 0.6, 0], 55);

// Diorama has no gamma step, so the peer is spared its own.
three.ColorManagement.enabled = false;
renderer.outputColorSpace = three.LinearSRGBColorSpace;
const camera = new three.PerspectiveCamera(45, WIDTH / HEIGHT, 10, 400);

function geometryData(geometry) {
  geometry.computeBoundingBox();
  const { attributes, index, boundingBox } = geometry;
  const streams = ['position', 'normal'].map((attribute) => {
    const { array: values } = attributes[attribute];
    return { attribute, components: 3, values, scale: 1, offset: [0, 0, 0] };
  });
  const [min, max] = [boundingBox.min.toArray(), boundingBox.max.toArray()];
  return {
    ...quad(),
    vertexCount: attributes.position.count,
    streams,
    indices: index.array,
    min,
    max,
  };
}

function townData() {
  const { materials, shaders } = sceneOf(
    colors.map((diffuse) => ({ material: { diffuse, ambient: diffuse } })),
  );
  const sketches = nodes.map(({ parent, position, rotation, scale }, mesh) => {
    return { parent, position, rotation, scale, mesh };
  });
  const sun = { rotation: SUN_ROTATION, light: { intensity: SUN } };
  return {
    ...sceneOf([...sketches, sun], { ambient: [AMBIENT, AMBIENT, AMBIENT] }),
    meshes: nodes.map(({ geometry, material }) => ({ name: '', parts: [{ geometry, material }] })),
    geometries: geometries.map(geometryData),
    materials,
    shaders,
  };
}

const ours = new Scene(townData());

/** A mesh for each node. If `frozen`, a matrix is composed only when its node moves. */
function threeSide(frozen) {
  const materials = colors.map(
    (rgb) => new three.MeshLambertMaterial({ color: new three.Color(...rgb.map((c) => c / 255)) }),
  );
  const sun = new three.DirectionalLight(0xffffff, SUN * Math.PI);
  sun.position.set(0, 0, 1).applyQuaternion(new three.Quaternion(...SUN_ROTATION));
  const scene = new three.Scene().add(
    sun,
    new three.AmbientLight(0xffffff, (AMBIENT / 255) * Math.PI),
  );
  scene.matrixAutoUpdate = !frozen;
  const meshes = [];
  for (const { parent, position, rotation, scale, geometry, material } of nodes) {
    const mesh = new three.Mesh(geometries[geometry], materials[material]);
    mesh.position.fromArray(position);
    mesh.quaternion.fromArray(rotation);
    mesh.scale.fromArray(scale);
    mesh.updateMatrix();
    mesh.matrixAutoUpdate = !frozen;
    (meshes[parent] ?? scene).add(mesh);
    meshes.push(mesh);
  }
  return (frame) => {
    forEachMove(frame, (at, x, y, z) => {
      meshes[at].position.set(x, y, z);
      if (frozen) meshes[at].updateMatrix();
    });
    renderer.render(scene, camera);
  };
}

const SIDES = {
  ours(frame) {
    forEachMove(frame, (at, x, y, z) => ours.nodes[at].setPosition(x, y, z));
    ours.step();
    ours.draw(renderer, camera);
  },
  peer: threeSide(false),
  frozen: threeSide(true),
};

function draw(side, frame) {
  camera.position.set(95 * Math.sin(frame / 200), 75, 95 * Math.cos(frame / 200));
  camera.lookAt(0, -10, 0);
  SIDES[side](frame);
}

let clock = 0;

export function play(frames, side) {
  for (let n = 0; n < frames; n++) draw(side, clock++);
}

/** What the studio asks of the runtime at each step of a drag: new data, with one node moved. */
export function drag(steps) {
  for (let n = 0; n < steps; n++) {
    const { data } = ours;
    const moved = { ...data.nodes[7], position: [0, Math.sin(clock++), 0] };
    ours.update({ ...data, nodes: data.nodes.with(7, moved) });
  }
}

/** Draws one frame on a side, and gives the shares of pixels that are covered and that differ from the peer's. */
export function compare(side) {
  const [wanted, found] = ['peer', side].map((each) => (draw(each, clock), readPixels()));
  let [covered, different] = [0, 0];
  for (let at = 0; at < found.length; at += 4) {
    const channels = [at, at + 1, at + 2];
    covered += Number(channels.some((c) => found[c] > 0));
    different += Number(channels.some((c) => Math.abs(found[c] - wanted[c]) > 2));
  }
  const { calls, triangles } = renderer.info.render;
  const pixels = WIDTH * HEIGHT;
  return { calls, triangles, covered: covered / pixels, different: different / pixels };
}
