import { join } from 'node:path';
import { NodeIO } from '@gltf-transform/core';
import { ALL_EXTENSIONS } from '@gltf-transform/extensions';
import draco from 'draco3dgltf';
import { AnimationMixer, Box3, LoopOnce, Matrix4, Mesh, Vector3 } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { expect, it } from 'vitest';
import { importModel } from '../model.ts';
import { MODELS, readModelFile } from '../testing/corpus.ts';
import { posedCorners } from '../testing/inspect-model.ts';
import { shipped } from '../testing/raw-models.ts';

/** As docs/import.md states them. Lengths are shares of the diagonal of the model's box. */
const MATRIX_ERROR = 1e-4;
const RIGID_ERROR = 5e-5;
const SKINNED_ERROR = 2e-3;
/** Shares of each clip's length. Vertices are compared at the first. */
const MOMENTS = [0.37, 0, 0.11, 0.613, 0.9, 1];

/** Under Node, three.js can load neither pictures nor Draco, so they go first. */
async function loadInThree(path: string) {
  const io = new NodeIO().registerExtensions(ALL_EXTENSIONS);
  io.registerDependencies({ 'draco3d.decoder': await draco.createDecoderModule() });
  const document = await io.read(path);
  const root = document.getRoot();
  for (const each of [...root.listTextures(), ...root.listExtensionsUsed()]) each.dispose();
  const gltf = await new GLTFLoader().parseAsync((await io.writeBinary(document)).buffer, '');

  // In our order, which is level by level.
  const { json } = gltf.parser;
  const order = [...json.scenes[json.scene ?? 0].nodes];
  for (const index of order) order.push(...(json.nodes[index].children ?? []));
  const objects = await gltf.parser.getDependencies('node');
  return { ...gltf, nodes: order.map((index) => objects[index]) };
}

function verticesInThree(scene): Vector3[] {
  const vertices: Vector3[] = [];
  scene.traverse((object) => {
    if (!(object instanceof Mesh)) return;
    const { index, attributes } = object.geometry;
    for (const vertex of new Set<number>(index?.array ?? Array(attributes.position.count).keys())) {
      vertices.push(
        object.getVertexPosition(vertex, new Vector3()).applyMatrix4(object.matrixWorld),
      );
    }
  });
  return vertices;
}

function verticesInOurs({ data, scene }: ReturnType<typeof shipped>): Vector3[] {
  return scene.nodes.flatMap(({ worldMatrix: world, morphWeights, skin }, index) => {
    const joints = skin?.joints.map((joint, at) =>
      new Matrix4().fromArray(skin.inverseBinds, at * 16).premultiply(joint.worldMatrix),
    );
    return (data.meshes[data.nodes[index].mesh]?.parts ?? []).flatMap((part) => {
      const geometry = data.geometries[part.geometry];
      const indices = Uint16Array.from(new Set(geometry.indices));
      return posedCorners({ ...geometry, indices }, { world, morphWeights, joints });
    });
  });
}

/** How far the furthest point of `from` is from the nearest of `to`. Import reorders vertices. */
function furthest(from: Vector3[], to: Vector3[]): number {
  // Along a slant, since many vertices of a model share a coordinate.
  const slant = new Vector3(3, 7, 2).normalize();
  const sorted = (points: Vector3[]) =>
    points.map((point) => ({ point, along: point.dot(slant) })).sort((a, b) => a.along - b.along);
  const others = sorted(to);
  let [most, start] = [0, 0];
  for (const { point, along } of sorted(from)) {
    while (start < others.length - 1 && others[start].along < along) start++;
    let nearest = Infinity;
    for (const step of [1, -1]) {
      for (let at = step > 0 ? start : start - 1; others[at]; at += step) {
        if (nearest <= most || Math.abs(others[at].along - along) > nearest) break;
        nearest = Math.min(nearest, others[at].point.distanceTo(point));
      }
    }
    most = Math.max(most, nearest);
  }
  return most;
}

it.each([
  'AlphaBlendModeTest.glb',
  'AnimatedMorphCube.glb',
  'Cameras.gltf',
  'Fox.glb',
  'InterpolationTest.glb',
  'Knight.glb',
  'LightsPunctualLamp/LightsPunctualLamp.gltf',
  'MultiUVTest.glb',
  'NegativeScaleTest.glb',
  'RiggedFigureDraco/RiggedFigure.gltf',
  'TextureTransformTest/TextureTransformTest.gltf',
  'Unicode❤♻Test/Unicode❤♻Test.gltf',
  'VertexColorTest.glb',
])('%s is posed as three.js poses it, at rest and in every clip', async (file) => {
  const source = await importModel(await readModelFile(join(MODELS, file)));
  const ours = shipped(source);
  const theirs = await loadInThree(join(MODELS, file));
  const nodes = source.nodes.map(({ name }) => ours.scene.findNode(name));
  expect(nodes).toHaveLength(theirs.nodes.length);
  theirs.scene.updateMatrixWorld(true);
  const size = new Box3()
    .setFromPoints(verticesInThree(theirs.scene))
    .getSize(new Vector3())
    .length();

  const worst = { matrix: 0, vertex: 0 };
  const compare = (vertices: boolean) => {
    theirs.scene.updateMatrixWorld(true);
    nodes.forEach(({ worldMatrix }, index) => {
      const wanted = theirs.nodes[index].matrixWorld;
      const scale = wanted.getMaxScaleOnAxis() || 1;
      worldMatrix.elements.forEach((value, at) => {
        const error = Math.abs(value - wanted.elements[at]) / (at < 12 ? Math.max(1, scale) : size);
        worst.matrix = Math.max(worst.matrix, error);
      });
    });
    if (!vertices) return;
    const [a, b] = [verticesInOurs(ours), verticesInThree(theirs.scene)];
    worst.vertex = Math.max(worst.vertex, furthest(a, b) / size, furthest(b, a) / size);
  };

  const [animator] = ours.scene.animators;
  animator?.stop();
  compare(true);
  const mixer = new AnimationMixer(theirs.scene);
  theirs.animations.forEach((clip, index) => {
    expect(animator.clips[index].duration).toBeCloseTo(clip.duration, 3);
    animator.play(source.clips[index].name);
    for (const share of MOMENTS) {
      const action = mixer.stopAllAction().clipAction(clip).setLoop(LoopOnce, 1).play();
      action.clampWhenFinished = true;
      mixer.setTime(clip.duration * share);
      animator.time = animator.clips[index].duration * share;
      compare(share === MOMENTS[0]);
    }
  });
  expect(worst.matrix).toBeLessThan(MATRIX_ERROR);
  expect(worst.vertex).toBeLessThan(ours.data.skins.length > 0 ? SKINNED_ERROR : RIGID_ERROR);
});
