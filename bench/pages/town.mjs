import {
  BoxGeometry,
  ConeGeometry,
  CylinderGeometry,
  IcosahedronGeometry,
  SphereGeometry,
  TorusGeometry,
} from 'three';
import { mergeVertices } from 'three/addons/utils/BufferGeometryUtils.js';
import { createRandom } from '../../scripts/sample/random.mjs';

const [BLOCKS, PER_BLOCK, MATERIALS, GEOMETRIES] = [100, 20, 20, 240];
const MOVING_SHARE = 0.05;

const { between } = createRandom(5);
const whole = (low, high) => Math.floor(between(low, high));
const size = () => between(0.4, 1);

const SHAPES = [
  () => new BoxGeometry(size(), size() * 2, size(), 1, whole(1, 4)),
  () => new SphereGeometry(size(), whole(5, 10), whole(3, 7)),
  () => new CylinderGeometry(size() / 2, size(), size() * 2, whole(5, 14)),
  () => new ConeGeometry(size(), size() * 2, whole(4, 14)),
  () => new TorusGeometry(size(), size() / 3, whole(3, 6), whole(6, 12)),
  () => mergeVertices(new IcosahedronGeometry(size())),
];

export const geometries = Array.from({ length: GEOMETRIES }, (_, at) =>
  SHAPES[at % SHAPES.length](),
);

export const colors = Array.from({ length: MATERIALS }, () => [0, 1, 2].map(() => whole(60, 255)));

/** Blocks of nodes: the first of each is the parent of the rest. Every node has a mesh. */
export const nodes = Array.from({ length: BLOCKS * PER_BLOCK }, (_, at) => {
  const block = Math.floor(at / PER_BLOCK);
  const leads = at % PER_BLOCK === 0;
  const half = between(0, Math.PI);
  return {
    parent: leads ? -1 : block * PER_BLOCK,
    position: leads
      ? [(block % 10) * 10 - 45, 0, Math.floor(block / 10) * 10 - 45]
      : [between(-5, 5), between(0, 4), between(-5, 5)],
    rotation: [0, Math.sin(half), 0, Math.cos(half)],
    scale: leads ? [1, 1, 1] : [between(0.6, 1.4), between(0.6, 1.4), between(0.6, 1.4)],
    geometry: whole(0, GEOMETRIES),
    material: whole(0, MATERIALS),
  };
});

/** Every twentieth node, and no parent. */
const moving = [...nodes.keys()].filter((at) => at % (1 / MOVING_SHARE) === 7);

export function forEachMove(frame, move) {
  for (const at of moving) {
    const [x, y, z] = nodes[at].position;
    move(at, x, y + 2 * Math.sin(frame / 10 + at), z);
  }
}
