import { MathUtils } from 'three';
import type { RawCamera } from '../raw-model.ts';
import type { FbxObject } from './objects.ts';
import type { FbxFile } from './parse.ts';
import type { Pose } from './pose.ts';

/** `ApertureMode`: which properties give the field of view. Otherwise `FieldOfView` is vertical. */
const APERTURE = { both: 0, horizontal: 1, vertical: 2, focalLength: 3 };
/** `GateFit`: how the picture sits in the film. Otherwise it is the film. */
const FIT = { vertical: 1, horizontal: 2, fill: 3, overscan: 4 };
/** `AspectRatioMode`: those in which one of width and height is a ratio to the other. */
const ASPECT = { fixedWidth: 3, fixedHeight: 4 };
const MM_PER_INCH = 25.4;
/** What an `OrthoZoom` of 1 spans in Maya, in the file's units. */
const ORTHO_SPAN = 30;

/** Its field of view, or its size, is always vertical. */
export function cameraAt(camera: FbxObject, file: FbxFile, pose: Pose) {
  const read = (property: string, fallback: number) => pose.number(camera, property, fallback);
  const orthographic = camera.number('CameraProjectionType', 0) === 1;
  return {
    name: camera.name,
    projection: orthographic ? 'orthographic' : 'perspective',
    vertical: orthographic ? viewHeight(camera, file, pose) : fieldOfView(camera, pose),
    aspect: aspectOf(camera),
    near: read('NearPlane', 10),
    far: read('FarPlane', 4000),
  } satisfies RawCamera;
}

/** A positive roll leans the camera's top to its right. */
export function twistAt(camera: FbxObject, pose: Pose): number {
  return 0 - pose.number(camera, 'Roll', 0);
}

export function fieldOfView(camera: FbxObject, pose: Pose): number {
  const read = (property: string, fallback: number) => pose.number(camera, property, fallback);
  const angleOf = (tangent: number) => MathUtils.radToDeg(2 * Math.atan(tangent));
  switch (camera.number('ApertureMode', APERTURE.vertical)) {
    case APERTURE.both:
      return read('FieldOfViewY', 40);
    case APERTURE.horizontal:
      return angleOf(Math.tan(MathUtils.degToRad(read('FieldOfView', 40)) / 2) / aspectOf(camera));
    case APERTURE.focalLength: {
      const [width, height] = filmOf(camera);
      const seen = fitsWidth(camera, width / height) ? width / aspectOf(camera) : height;
      return angleOf((seen * MM_PER_INCH) / 2 / Math.max(1e-6, read('FocalLength', 35)));
    }
    default:
      return read('FieldOfView', 40);
  }
}

export function viewHeight(camera: FbxObject, file: FbxFile, pose: Pose): number {
  const zoom = pose.number(camera, 'OrthoZoom', 1);
  // Blender's is the longer side, in metres.
  if (file.blender) return zoom / file.metresPerUnit / Math.max(1, aspectOf(camera));
  return (zoom * ORTHO_SPAN) / (fitsWidth(camera, 1) ? aspectOf(camera) : 1);
}

function fitsWidth(camera: FbxObject, filmAspect: number): boolean {
  const fit = camera.number('GateFit', 0);
  const wider = aspectOf(camera) > filmAspect;
  return fit === FIT.horizontal || fit === (wider ? FIT.fill : FIT.overscan);
}

/** In inches. */
function filmOf(camera: FbxObject): [number, number] {
  const [width, height] = [camera.number('FilmWidth', 0), camera.number('FilmHeight', 0)];
  return [width > 0 ? width : 0.816, height > 0 ? height : 0.612];
}

function aspectOf(camera: FbxObject): number {
  const [width, height] = [camera.number('AspectWidth', 0), camera.number('AspectHeight', 0)];
  const stated = camera.own.has('AspectWidth') || camera.own.has('AspectHeight');
  if (!stated || width <= 0 || height <= 0) return filmOf(camera).reduce((a, b) => a / b);
  const mode = camera.number('AspectRatioMode', 0);
  if (mode === ASPECT.fixedWidth) return 1 / height;
  return mode === ASPECT.fixedHeight ? width : width / height;
}
