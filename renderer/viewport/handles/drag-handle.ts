import { Raycaster, Vector2, Vector3 } from 'three';
import type { KeyValue } from '#shared/document/animation/animation.ts';
import { allOf, type Edit } from '#shared/document/edits/edit.ts';
import { setKey } from '#shared/document/edits/keys.ts';
import { setValues } from '#shared/document/edits/values.ts';
import { commit, edit, preview } from '../../store/editor.ts';
import { startDrag } from '../../ui/drag.ts';
import { toClip, type Picture } from '../picking.ts';
import { pointUnder, type PlacedHandle } from './handle.ts';

/** The edit that takes a handle so many pixels from where it is, or `null` if it cannot go that way. */
function moved(
  handle: PlacedHandle,
  { camera, size }: Picture,
  dx: number,
  dy: number,
): Edit | null {
  const caster = new Raycaster();
  caster.setFromCamera(toClip(new Vector2(dx, dy).add(handle.at), size), camera);
  const point = pointUnder(handle, caster.ray, camera.getWorldDirection(new Vector3()));
  if (!point) return null;
  const { node: target, frame } = handle;
  const values = handle.valuesAt(point);
  if (frame === undefined) return setValues(target, values);
  return allOf(
    Object.entries(values).map(([property, value]) =>
      setKey({ target, property }, frame, value as KeyValue),
    ),
  );
}

export function dragHandle(
  handle: PlacedHandle,
  picture: Picture,
  press: Parameters<typeof startDrag>[0],
): void {
  startDrag(press, {
    move(_, dx, dy) {
      const change = moved(handle, picture, dx, dy);
      if (change) preview(change);
    },
    end: () => commit(`Change ${handle.label}`),
    cancel: () => preview(null),
  });
}

export function nudgeHandle(handle: PlacedHandle, picture: Picture, dx: number, dy: number): void {
  const change = moved(handle, picture, dx, dy);
  if (change) edit(`Change ${handle.label}`, change);
}
