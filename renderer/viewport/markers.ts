import { PerspectiveCamera, Vector2, type Camera, type Vector3 } from 'three';
import type { Id, ProjectNode } from '#shared/document/document.ts';
import { effectOf } from '#shared/document/effects.ts';
import { isLinked } from '#shared/document/ids.ts';
import { isSign } from '#shared/runtime/text/sign.ts';
import { positionOf, type Stage } from './stage.ts';

/** An icon that stands in for a node with nothing of its own to draw. */
export interface Marker {
  readonly id: Id;
  readonly node: ProjectNode;
  /** CSS pixels from the picture's top left. */
  readonly at: Vector2;
  /** It is picked like the rest, but drawn as part of its skeleton. */
  readonly isBone: boolean;
}

/** `null` behind the camera. */
export function toScreen(point: Vector3, camera: Camera, size: Vector2): Vector2 | null {
  const seen = point.clone().applyMatrix4(camera.matrixWorldInverse);
  const isAtEye = -seen.z < 1e-5 * (1 + point.length());
  if (isAtEye && camera instanceof PerspectiveCamera) return null;
  const { x, y } = seen.applyMatrix4(camera.projectionMatrix);
  return new Vector2(((x + 1) / 2) * size.x, ((1 - y) / 2) * size.y);
}

function isMarked(stage: Stage, id: Id, node: ProjectNode): boolean {
  const { kind } = node;
  if (kind === 'text') return node.place === 'world' && !stage.node(id)?.texts.some(isSign);
  // A model's own empties are mostly bones, far too many to mark.
  if (kind === 'empty') return !isLinked(id);
  // One marker an effect, so that a heap of them does not hide it.
  return ['camera', 'light', 'sound'].includes(kind) || effectOf(stage.project, id) === id;
}

export function placeMarkers(
  stage: Stage,
  camera: Camera,
  size: Vector2,
  bones: ReadonlySet<Id>,
): Marker[] {
  const markers: Marker[] = [];
  for (const [id, node] of stage.project.nodes) {
    const hasIcon = isMarked(stage, id, node);
    const placed = hasIcon || bones.has(id) ? stage.node(id) : undefined;
    const at = placed?.shown ? toScreen(positionOf(placed), camera, size) : null;
    if (at && at.x >= 0 && at.y >= 0 && at.x <= size.x && at.y <= size.y)
      markers.push({ id, node, at, isBone: !hasIcon });
  }
  return markers;
}
