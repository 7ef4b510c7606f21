import { Matrix4, type Camera, type Vector2 } from 'three';
import type { Id } from '#shared/document/document.ts';
import { toScreen } from '../markers.ts';
import { positionOf, viewpointOf, type Stage } from '../stage.ts';
import { cameraHandles } from './camera-handles.ts';
import { emitterHandles } from './emitter-handles.ts';
import type { Handle, PlacedHandle } from './handle.ts';
import { keyHandles } from './key-handles.ts';
import { lightHandles } from './light-handles.ts';
import { soundHandles } from './sound-handles.ts';

export interface Sight {
  readonly camera: Camera;
  readonly size: Vector2;
  /** A length that looks small. */
  readonly unit: number;
}

const GIZMO_MIDDLE = 8;

function handlesOf(stage: Stage, id: Id, unit: number): Handle[] {
  const [values, node] = [stage.valuesOf(id), stage.node(id)];
  if (!node?.shown || stage.isLocked(id)) return [];
  if (values?.kind === 'emitter')
    return emitterHandles(values, node.worldMatrix, stage.effectSpaceOf(id));
  if (values?.kind === 'sound') return soundHandles(values, node.worldMatrix);
  const parent = node.parent?.worldMatrix ?? new Matrix4();
  if (values?.kind === 'light') return lightHandles(values, parent, node.worldMatrix, unit);
  const camera = stage.camera(id);
  if (values?.kind !== 'camera' || !camera) return [];
  return cameraHandles(values, parent, camera.worldMatrix, viewpointOf(camera).distance);
}

/** Only a node that is selected alone has handles. */
export function placeHandles(
  stage: Stage,
  selected: readonly Id[],
  { camera, size, unit }: Sight,
  withKeys: boolean,
): PlacedHandle[] {
  const [node] = selected;
  if (node === undefined || selected.length > 1) return [];
  const place = (handle: Handle): PlacedHandle[] => {
    const at = toScreen(handle.position.clone().applyMatrix4(handle.space), camera, size);
    return at && handle.space.determinant() !== 0 ? [{ ...handle, node, at }] : [];
  };
  const own = handlesOf(stage, node, unit).flatMap(place);
  const placed = stage.node(node);
  if (!withKeys || !placed?.shown || stage.isLocked(node)) return own;

  // A key's point must not cover the middle of the gizmo.
  const gizmo = toScreen(positionOf(placed), camera, size);
  const keys = stage.pathsOf(node).flatMap(keyHandles).flatMap(place);
  return [...keys.filter(({ at }) => !gizmo || at.distanceTo(gizmo) > GIZMO_MIDDLE), ...own];
}
