/** Turns a mesh into fragments, with whatever the device works out for each vertex. */
import { Matrix3, Matrix4, Quaternion, Vector3 } from 'three';
import { decodeStream } from '../../../formats/package/decode-stream.ts';
import type { CameraData, SceneData } from '../../../formats/package/scene-data.ts';
import { dot, plus, times, unit, type Vector } from './vectors.ts';

/** Values by name, among them one for each mapping. */
export type Fragment = Record<string, Vector>;

function toWorld(scene: SceneData, index: number): Matrix4 {
  const node = scene.nodes[index];
  if (!node) return new Matrix4();
  const { parent, position, rotation, scale } = node;
  const own = new Matrix4().compose(
    new Vector3(...position),
    new Quaternion(...rotation),
    new Vector3(...scale),
  );
  return toWorld(scene, parent).multiply(own);
}

/** For a camera in `rotate` mode. */
export const toEye = (scene: SceneData, node: number): Matrix4 =>
  toWorld(scene, scene.cameras[0].node).invert().multiply(toWorld(scene, node));

/** Half the height of a square view, at a distance. */
export const halfView = (
  { projection, fovy, height }: Pick<CameraData, 'projection' | 'fovy' | 'height'>,
  distance: number,
) => (projection === 'perspective' ? distance * Math.tan((fovy * Math.PI) / 360) : height / 2);

function verticesOf(scene: SceneData, node: number): Fragment[] {
  const { vertexCount, streams } = scene.geometries[0];
  const decoded = streams.map(decodeStream);
  const [camera] = scene.cameras;
  const matrix = toEye(scene, node);
  const forNormals = new Matrix3().getNormalMatrix(matrix);
  const eyeToWorld = new Matrix3().setFromMatrix4(toWorld(scene, camera.node));
  return Array.from({ length: vertexCount }, (_, vertex) => {
    const own = Object.fromEntries(
      streams.map(({ attribute, components: size }, at) => [
        attribute,
        [...decoded[at].subarray(vertex * size, (vertex + 1) * size)],
      ]),
    );
    const place = new Vector3(...own.position).applyMatrix4(matrix).toArray();
    const normal = unit(new Vector3(...own.normal).applyMatrix3(forNormals).toArray());
    const reflected = new Vector3(...plus(place, normal, -2 * dot(place, normal)));
    const half = halfView(camera, -place[2]);
    return {
      ...own,
      view: times(place, -1),
      normal,
      tangent: new Vector3(...(own.tangent ?? [1, 0, 0])).transformDirection(matrix).toArray(),
      sphere: [normal[0] / 2 + 0.5, normal[1] / 2 + 0.5],
      cube: reflected.applyMatrix3(eyeToWorld).toArray(),
      clip: [place[0] / half, place[1] / half, half],
    };
  });
}

/** One for each pixel, bottom row first, of a scene whose only mesh covers a square picture once. */
export function rasterise(scene: SceneData, size: number): Fragment[] {
  const vertices = verticesOf(
    scene,
    scene.nodes.findIndex(({ mesh }) => mesh === 0),
  );
  const snapped = (ndc: number) => Math.round((ndc + 1) * size * 8) / 16;
  const { indices } = scene.geometries[0];
  const fragments: Fragment[] = [];
  for (let first = 0; first < indices.length; first += 3) {
    const corners = [0, 1, 2].map((at) => vertices[indices[first + at]]);
    const [xs, ys] = [0, 1].map((axis) => corners.map(({ clip }) => snapped(clip[axis])));
    for (let y = Math.round(Math.min(...ys)); y < Math.max(...ys); y++) {
      for (let x = Math.round(Math.min(...xs)); x < Math.max(...xs); x++) {
        const weights = corners.map(({ clip }, at) => {
          const [b, c] = [(at + 1) % 3, (at + 2) % 3];
          const area = (xs[c] - xs[b]) * (y + 0.5 - ys[b]) - (ys[c] - ys[b]) * (x + 0.5 - xs[b]);
          return area / clip[2];
        });
        if (weights.some((weight) => weight < 0)) continue;
        const fragment = mix(corners, times(weights, 1 / dot(weights, [1, 1, 1])));
        fragment.projection = [(x + 0.5) / size, (y + 0.5) / size];
        fragments[y * size + x] = fragment;
      }
    }
  }
  return fragments;
}

function mix([a, b, c]: Fragment[], [wa, wb, wc]: Vector): Fragment {
  const mixed: Fragment = {};
  for (const name in a)
    mixed[name] = a[name].map((value, at) => value * wa + b[name][at] * wb + c[name][at] * wc);
  return mixed;
}
