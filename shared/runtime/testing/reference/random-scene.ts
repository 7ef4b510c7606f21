import { Matrix3, Matrix4, Quaternion, Vector3 } from 'three';
import { compileScene } from '../../../compile/compile.ts';
import { createNode } from '../../../document/document.ts';
import { rotationOf } from '../../../document/placement.ts';
import { resolveProject } from '../../../document/resolve.ts';
import { CART, CART_DOCUMENT, loaded } from '../../../document/testing/projects.ts';
import type { SceneData } from '../../../formats/package/scene-data.ts';
import {
  buildGeometry,
  buildTexture,
  unscaled,
} from '../../../formats/package/testing/builders.ts';
import { seededBytes } from '../../../formats/testing/seeded-bytes.ts';
import { diceOf, type Dice } from './dice.ts';
import { CUBE_MAP, FLAT_TEXTURES, randomMaterial } from './random-material.ts';
import { halfView } from './raster.ts';

const CELLS = 4;

const TEXTURES = new Map([
  ...FLAT_TEXTURES.map((name, at) => {
    const texture = buildTexture({ name, width: at === 1 ? 16 : 8 });
    return [name, { ...texture, texels: seededBytes(texture.texels.length, at) }];
  }),
  [CUBE_MAP, { ...buildTexture({ name: CUBE_MAP }), cube: true, texels: seededBytes(6 * 256, 9) }],
]);

const matrixOf = (node) =>
  new Matrix4().compose(
    new Vector3(...node.position),
    new Quaternion(...rotationOf(node)),
    new Vector3(...node.scale),
  );

/**
 * A dome that fills the view, with normals that lean out to the horizon. Its vertices fall on the
 * corners of pixels, so no GPU's snapping moves them.
 */
function dome(dice: Dice, camera, node) {
  const toOwn = matrixOf(node).invert().multiply(matrixOf(camera));
  const forNormals = new Matrix3().getNormalMatrix(toOwn);
  const grain = dice.between(0, 2 * Math.PI);
  const vertices = Array.from({ length: (CELLS + 1) ** 2 }, (_, at) => {
    const [u, v] = [(at % (CELLS + 1)) / CELLS, Math.floor(at / (CELLS + 1)) / CELLS];
    const [x, y] = [2 * u - 1, 2 * v - 1];
    const distance = 3 + x * x + y * y + dice.between(0, 0.3);
    const half = halfView(camera, distance);
    const normal = new Vector3(x, y, 1.2 - (x * x + y * y) / 2)
      .applyMatrix3(forNormals)
      .normalize();
    const along = new Vector3(Math.cos(grain + x / 4), Math.sin(grain + x / 4), 0);
    const tangent = along.transformDirection(toOwn).projectOnPlane(normal).normalize();
    return {
      position: new Vector3(x * half, y * half, -distance).applyMatrix4(toOwn).toArray(),
      normal: normal.toArray(),
      color: [0, 1, 2, 3].map(() => dice.whole(0, 255)),
      uv0: [u, v],
      uv1: [1.2 * v - 0.1, 1 - u],
      uv2: [u * u, (u + v) / 2],
      tangent: [...tangent, 1],
    };
  });
  const streams = Object.entries(vertices[0]).map(([attribute, { length }]) => {
    const Values = attribute === 'color' ? Uint8Array : Float32Array;
    const values = Values.from(vertices.flatMap((vertex) => vertex[attribute]));
    return unscaled({ attribute, components: length, values });
  });
  const corners = Array.from({ length: CELLS ** 2 }, (_, cell) => cell + Math.floor(cell / CELLS));
  const square = [0, 1, CELLS + 2, 0, CELLS + 2, CELLS + 1];
  const indices = Uint16Array.from(corners.flatMap((corner) => square.map((at) => corner + at)));
  const [min, max] = [Math.min, Math.max].map((pick) =>
    [0, 1, 2].map((axis) => Math.fround(pick(...vertices.map(({ position }) => position[axis])))),
  );
  return buildGeometry({ vertexCount: vertices.length, streams, indices, min, max });
}

/** They hang from the camera, so that they reach the dome wherever it is. */
function lights(dice: Dice) {
  const count = dice.pick([1, 1, 1, 2, 2, 2, 3, 3, 4, 8]);
  const types = Array.from({ length: count }, () => dice.pick(['directional', 'point', 'spot']));
  if (dice.chance(0.4)) types.splice(dice.whole(0, count), 0, 'ambient');
  return types.map((type, order) => {
    const range = type !== 'ambient' && dice.chance(0.7) ? dice.between(5, 14) : 0;
    const outerAngle = dice.between(25, 70);
    const most =
      type === 'ambient' ? 0.3 : (range && type !== 'directional' ? 4 : 1.4) / Math.sqrt(count);
    return createNode('light', type, {
      type,
      order,
      parent: 'camera',
      position: dice.vector(1.5),
      rotation: dice.vector(type === 'spot' ? 25 : 80),
      color: dice.color(80),
      intensity: dice.between(most / 3, most),
      diffuse: dice.chance(0.85),
      specular: dice.chance(0.85),
      range,
      falloff: dice.pick(['smooth', 'linear', 'inverseSquare']),
      innerAngle: dice.between(0, outerAngle - 10),
      outerAngle,
    });
  });
}

/** One random material under random lights and fog, made as a document and compiled. */
export function randomScene(seed: number): SceneData {
  const dice = diceOf(seed);
  const placed = () => ({ position: dice.vector(3), rotation: dice.vector(180) });
  const projection = dice.chance(0.15) ? 'orthographic' : 'perspective';
  const near = dice.pick([0.125, 1, 2]);
  const camera = createNode('camera', 'Camera', {
    ...placed(),
    mode: 'rotate',
    projection,
    aspect: 1,
    fovy: dice.between(30, 60),
    height: 3,
    near,
    far: dice.between(8, 60),
    wScale: projection === 'perspective' && dice.chance(0.2) ? 1 / near : 0,
  });
  const mesh = createNode('mesh', 'Dome', {
    ...placed(),
    scale: dice.vector(0.5).map((stretch) => 1 + stretch),
    mesh: 'source/Dome',
    material: 'random',
  });
  const document = {
    ...CART_DOCUMENT,
    scene: {
      ...CART_DOCUMENT.scene,
      background: dice.color(20, 200),
      ambient: dice.color(0, 80),
      fog: dice.chance(0.3) ? dice.pick(['linear', 'exponential', 'squared']) : 'none',
      fogColor: dice.color(),
      fogStart: dice.between(2, 4),
      fogEnd: dice.between(5, 9),
      fogDensity: dice.between(0.05, 0.25),
    },
    nodes: {
      camera,
      mesh,
      ...Object.fromEntries(lights(dice).map((each, at) => [`light${at}`, each])),
    },
    materials: { random: randomMaterial(dice) },
  };
  const parts = [{ geometry: dome(dice, camera, mesh), material: 'Paint' }];
  const project = resolveProject(document, loaded({ ...CART, meshes: [{ name: 'Dome', parts }] }));
  return compileScene({ ...project, textures: TEXTURES }).data;
}
