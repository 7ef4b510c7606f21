import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AnimationMixer, LoopOnce, PropertyBinding, Vector3 } from 'three';
import { FBXLoader } from 'three/addons/loaders/FBXLoader.js';
import { expect, test, vi } from 'vitest';
import { MODELS } from '../testing/corpus.ts';
import { evaluate } from './testing/evaluate.ts';
import { readFbx } from './testing/fbx-builder.ts';

const bytes = readFileSync(join(MODELS, 'Robot.fbx'));
const robot = readFbx(bytes);
const meshNodes = robot.nodes.filter(({ mesh }) => mesh);

/** As three.js does. */
function keepFourWeights({ influences: { perVertex = 0, weights = [] } = {} }) {
  for (let at = 0; perVertex > 4 && at < weights.length; at += perVertex) {
    const own = weights.subarray(at, at + perVertex);
    for (const slot of [...own.keys()].sort((a, b) => own[b] - own[a]).slice(4)) own[slot] = 0;
  }
}

test('the robot has its triangles, joints and clips', () => {
  const triangles = meshNodes
    .flatMap(({ mesh }) => mesh.parts)
    .map(
      ({ indices, faceSizes }) => indices.length - 2 * (faceSizes?.length ?? indices.length / 3),
    );
  const joints = new Set(meshNodes.flatMap(({ skin }) => skin?.joints ?? []));
  expect([triangles.reduce((a, b) => a + b), joints.size, robot.clips.length]).toEqual([
    3238, 43, 14,
  ]);
});

test("every clip puts its vertices within 1 mm of three.js's, on a robot 6.6 m wide", () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  for (const { mesh } of meshNodes) mesh.parts.forEach(keepFourWeights);
  const scene = new FBXLoader().parse(new Uint8Array(bytes).buffer, '');
  const theirs = new Map();
  scene.traverse((object) => object.isMesh && theirs.set(object.name, object));
  const mixer = new AnimationMixer(scene);
  let worst = 0;
  for (const clip of robot.clips) {
    const action = mixer
      .stopAllAction()
      .clipAction(scene.animations.find(({ name }) => name === clip.name));
    action.setLoop(LoopOnce, 1).play().clampWhenFinished = true;
    for (const share of [0.3, 0.7]) {
      // On one of the file's own 24 frames a second.
      const frame = Math.round((clip.frames * share) / 2.5) * 2.5;
      action.reset();
      mixer.setTime(frame / 60);
      scene.updateMatrixWorld(true);
      const { verticesOf } = evaluate(robot, clip, frame);
      for (const node of meshNodes) {
        const mesh = theirs.get(PropertyBinding.sanitizeNodeName(node.name));
        const wanted = Array.from({ length: mesh.geometry.attributes.position.count }, (_, at) =>
          mesh.getVertexPosition(at, new Vector3()).applyMatrix4(mesh.matrixWorld),
        );
        for (const vertex of verticesOf(node).filter((_, at) => at % 40 === 0)) {
          worst = Math.max(worst, Math.min(...wanted.map((each) => each.distanceTo(vertex))));
        }
      }
    }
  }
  expect(worst * robot.metresPerUnit).toBeLessThan(0.001);
});
