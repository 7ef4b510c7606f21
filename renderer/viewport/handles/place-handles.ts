import { Matrix4, type Camera, type Vector2 } from 'three';
import type { Id } from '#shared/document/document.ts';
import { toScreen } from '../markers.ts';
import { viewpointOf, type Stage } from '../stage.ts';
import { cameraHandles } from './camera-handles.ts';
import { emitterHandles } from './emitter-handles.ts';
import type { Handle, PlacedHandle } from './handle.ts';

function handlesOf(stage: Stage, id: Id): Handle[] {
  const [values, node] = [stage.project.nodes.get(id), stage.node(id)];
  if (!node?.shown || stage.isLocked(id)) return [];
  if (values?.kind === 'emitter')
    return emitterHandles(values, node.worldMatrix, stage.effectSpaceOf(id));
  const camera = stage.camera(id);
  if (values?.kind !== 'camera' || !camera) return [];
  const parent = node.parent?.worldMatrix ?? new Matrix4();
  return cameraHandles(values, parent, camera.worldMatrix, viewpointOf(camera).distance);
}

/** Only a node that is selected alone has handles. */
export function placeHandles(
  stage: Stage,
  selected: readonly Id[],
  camera: Camera,
  size: Vector2,
): PlacedHandle[] {
  const [node] = selected;
  if (node === undefined || selected.length > 1) return [];
  return handlesOf(stage, node).flatMap((handle) => {
    const at = toScreen(handle.position.clone().applyMatrix4(handle.space), camera, size);
    return at && handle.space.determinant() !== 0 ? { ...handle, node, at } : [];
  });
}
