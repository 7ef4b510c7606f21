import { Matrix4, Plane, Ray, Vector3, type Vector2 } from 'three';
import type { Id } from '#shared/document/document.ts';
import { tidy } from '#shared/document/rotation.ts';
import type { Values } from '#shared/document/schema/property.ts';

/** A dot in the viewport that sets some of a node's values as it is dragged. */
export interface Handle {
  readonly label: string;
  /** From the space that the rest are in, to the scene's. */
  readonly space: Matrix4;
  readonly position: Vector3;
  /** It slides along `axis`, or in the plane that `normal` faces, or else across the view. */
  readonly axis?: Vector3;
  readonly normal?: Vector3;
  /** Sets the key on this frame, wherever the playhead is. */
  readonly frame?: number;
  valuesAt(position: Vector3): Values;
}

export interface PlacedHandle extends Handle {
  readonly node: Id;
  /** CSS pixels from the picture's top left. */
  readonly at: Vector2;
}

/** Where a ray from the eye takes a handle, in the handle's space. `null` when seen edge-on. */
export function pointUnder(
  { space, position, axis, normal }: Handle,
  sceneRay: Ray,
  viewDirection: Vector3,
): Vector3 | null {
  const toLocal = new Matrix4().copy(space).invert();
  const ray = new Ray().copy(sceneRay).applyMatrix4(toLocal);
  // A plane's normal goes into a space by the transpose of the way out of it.
  const facing = viewDirection
    .clone()
    .transformDirection(space.clone().setPosition(0, 0, 0).transpose());
  // Of the planes through an axis, the one that faces the view best is the steadiest to drag in.
  const across = axis ? facing.projectOnPlane(axis) : (normal ?? facing);
  if (across.lengthSq() < 1e-6) return null;
  const plane = new Plane().setFromNormalAndCoplanarPoint(across.clone().normalize(), position);
  const hit = ray.intersectPlane(plane, new Vector3());
  return hit && axis ? hit.sub(position).projectOnVector(axis).add(position) : hit;
}

/** To the millimetre, or to three figures where that is finer. */
export const rounded = (value: number): number =>
  tidy(Math.abs(value) < 0.1 ? Number(value.toPrecision(3)) : Number(value.toFixed(3)));
