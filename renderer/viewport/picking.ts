import {
  Box3,
  OrthographicCamera,
  Raycaster,
  Vector2,
  Vector3,
  type Box2,
  type Camera,
  type Ray,
} from 'three';
import type { Id } from '#shared/document/document.ts';
import type { Surface } from '#shared/document/edits/wear.ts';
import type { SceneNode } from '#shared/runtime/node.ts';
import { castRay } from '#shared/runtime/pose/cast-ray.ts';
import { posedBox } from '#shared/runtime/pose/posed-box.ts';
import { castRayAtSign, isSign } from '#shared/runtime/text/sign.ts';
import type { Caption } from './captions.ts';
import { toScreen, type Marker } from './markers.ts';
import type { Stage } from './stage.ts';

/** What is on screen, in CSS pixels. */
export interface Picture {
  readonly camera: Camera;
  readonly size: Vector2;
  readonly markers: readonly Marker[];
  readonly captions: readonly Caption[];
}

export interface Place {
  readonly id: Id;
  readonly point: Vector3;
}

const MARKER_RADIUS = 13;

export const toClip = ({ x, y }: Vector2, size: Vector2): Vector2 =>
  new Vector2((x / size.x) * 2 - 1, 1 - (y / size.y) * 2);

function distanceAlong(ray: Ray, node: SceneNode, { matrixWorld }: Camera): number {
  let nearest = Infinity;
  for (const part of node.mesh?.parts ?? []) {
    nearest = Math.min(nearest, castRay(ray, node, part)?.distanceTo(ray.origin) ?? Infinity);
  }
  for (const text of node.texts) {
    const hit = castRayAtSign(ray, text, matrixWorld);
    nearest = Math.min(nearest, hit?.distanceTo(ray.origin) ?? Infinity);
  }
  return nearest;
}

function rayThrough({ camera, size }: Picture, point: Vector2): Ray {
  const caster = new Raycaster();
  caster.setFromCamera(toClip(point, size), camera);
  const { ray } = caster;
  // An orthographic ray starts at the eye, but such a view may also show what is behind that.
  if (camera instanceof OrthographicCamera) ray.recast(camera.near);
  return ray;
}

/** The nearest part of an unlocked mesh under a point. */
export function surfaceAt(stage: Stage, picture: Picture, point: Vector2): Surface | undefined {
  const ray = rayThrough(picture, point);
  const hits = stage.shown().flatMap(({ id, node }) =>
    (stage.isLocked(id) ? [] : (node.mesh?.parts ?? [])).flatMap((each, part) => {
      const distance = castRay(ray, node, each)?.distanceTo(ray.origin);
      return distance === undefined ? [] : { surface: { node: id, part }, distance };
    }),
  );
  return hits.sort((a, b) => a.distance - b.distance)[0]?.surface;
}

/** Under a point: markers first, then meshes and texts from near to far. */
function hitsAt(stage: Stage, picture: Picture, point: Vector2): Place[] {
  const { markers } = picture;
  const ray = rayThrough(picture, point);
  const nearestFirst = (hits: { id: Id; distance: number }[], limit: number) =>
    hits.filter(({ distance }) => distance < limit).sort((a, b) => a.distance - b.distance);
  const marked = nearestFirst(
    markers.map(({ id, at }) => ({ id, distance: at.distanceTo(point) })),
    MARKER_RADIUS,
  );
  const meshes = nearestFirst(
    stage
      .shown()
      .map(({ id, node }) => ({ id, distance: distanceAlong(ray, node, picture.camera) })),
    Infinity,
  );
  return [
    ...marked.map(({ id }) => ({ id, point: stage.centreOf(id) })),
    ...meshes.map(({ id, distance }) => ({ id, point: ray.at(distance, new Vector3()) })),
  ];
}

/** The unlocked nodes under a point, the likeliest first. */
export function pickAt(stage: Stage, picture: Picture, point: Vector2): Id[] {
  const captions = picture.captions.filter(({ box }) => box.containsPoint(point));
  return [...captions, ...hitsAt(stage, picture, point)]
    .map(({ id }) => id)
    .filter((id) => !stage.isLocked(id));
}

/** The place in the scene under a point, on any node but `except`. */
export function placeAt(
  stage: Stage,
  picture: Picture,
  point: Vector2,
  except: Id,
): Place | undefined {
  return hitsAt(stage, picture, point).find(({ id }) => id !== except);
}

/** The unlocked nodes whose marker, or whose mesh's or text's middle, is inside `area`. */
export function pickInside(
  stage: Stage,
  { camera, size, markers, captions }: Picture,
  area: Box2,
): Id[] {
  const isInside = (point: Vector3) => {
    const at = toScreen(point, camera, size);
    return at !== null && area.containsPoint(at);
  };
  const meshes = stage
    .shown()
    .filter(({ node }) =>
      node.mesh?.parts.some((part) =>
        isInside(posedBox(node, part, new Box3()).getCenter(new Vector3())),
      ),
    );
  const texts = [
    ...stage
      .shown()
      .filter(({ id, node }) => node.texts.some(isSign) && isInside(stage.centreOf(id))),
    ...captions.filter(({ box }) => area.containsPoint(box.getCenter(new Vector2()))),
  ];
  const marked = markers.filter(({ at }) => area.containsPoint(at));
  return [...meshes, ...texts, ...marked].map(({ id }) => id).filter((id) => !stage.isLocked(id));
}
