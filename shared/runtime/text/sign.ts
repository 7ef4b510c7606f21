/** Where a text in the world is. `facing` takes the camera's space to the scene's. */
import { Matrix4, Vector3, type Ray } from 'three';
import type { PointVisitor } from '../extent.ts';
import { pixelSize, type SceneText } from './text.ts';

const matrix = new Matrix4();
const scale = new Vector3();
const corners = [new Vector3(), new Vector3(), new Vector3(), new Vector3()] as const;

export const isSign = ({ node, live, layout }: SceneText): boolean =>
  live.place === 'world' && node.shown && live.size > 0 && layout.glyphs.length > 0;

/** From the font's pixels to the scene's space. */
export function signMatrix(text: SceneText, facing: Matrix4 | undefined, out: Matrix4): Matrix4 {
  const { worldMatrix } = text.node;
  const pixel = pixelSize(text.font, text.live);
  if (facing && text.live.faceCamera) {
    out.extractRotation(facing).scale(scale.setFromMatrixScale(worldMatrix));
    out.copyPosition(worldMatrix);
  } else out.copy(worldMatrix);
  return out.scale(scale.set(pixel, -pixel, pixel));
}

/** Of the box that holds its lines, in turn around it. The vectors are reused. */
export function signCorners(text: SceneText, facing?: Matrix4) {
  const { x, y, width, height } = text.layout;
  signMatrix(text, facing, matrix);
  corners.forEach((corner, at) => {
    corner.set(at === 1 || at === 2 ? x + width : x, at < 2 ? y : y + height, 0);
    corner.applyMatrix4(matrix);
  });
  return corners;
}

/** One that faces the camera counts as the ball that it can turn in. */
export function visitSign(text: SceneText, visit: PointVisitor): void {
  if (!isSign(text)) return;
  const points = signCorners(text);
  if (!text.live.faceCamera) return points.forEach((point) => visit(point, 0));
  const origin = new Vector3().setFromMatrixPosition(text.node.worldMatrix);
  visit(origin, Math.max(...points.map((point) => point.distanceTo(origin))));
}

/** Where a ray in the scene's space meets its box, from either side. */
export function castRayAtSign(ray: Ray, text: SceneText, facing?: Matrix4): Vector3 | undefined {
  if (!isSign(text)) return undefined;
  const [a, b, c, d] = signCorners(text, facing);
  const hit = new Vector3();
  const through = (far: Vector3) => ray.intersectTriangle(a, c, far, false, hit);
  return through(b) ?? through(d) ?? undefined;
}
