import { MathUtils } from 'three';
import type { Vec2 } from '../formats/package/scene-data.ts';
import { SCREENS } from '../formats/package/text-data.ts';
import type { NodeOf } from './document.ts';
import { cameraSchema } from './schema/camera.ts';
import { number, type Derived } from './schema/property.ts';

type Camera = NodeOf<'camera'>;

export { SCREENS };

/** The size in pixels that a camera's aspect follows, if it follows one. */
export function resolutionOf({ frame, resolution }: Camera): Vec2 | undefined {
  if (frame === 'ratio') return undefined;
  return frame === 'resolution' ? resolution : SCREENS[frame];
}

export function aspectOf(camera: Camera): number {
  const size = resolutionOf(camera);
  return size ? size[0] / size[1] : camera.aspect;
}

/** Half the picture's height at a distance of 1, and back. */
export const slopeOf = (degrees: number): number => Math.tan(MathUtils.degToRad(degrees) / 2);
export const degreesOf = (slope: number): number => MathUtils.radToDeg(2 * Math.atan(slope));

/** Focal lengths are for a picture 36 mm wide, as on 35 mm film and by default in Blender. */
const HALF_FILM_WIDTH = 18;

const { section, when } = cameraSchema.fovy;

export const LENS_VIEWS: Readonly<Record<string, Derived<Camera>>> = {
  fovx: {
    property: number('Horizontal', 0, {
      unit: '°',
      min: 0.1,
      max: 179.9,
      step: 1,
      section,
      when,
      hint: 'The same field of view, from side to side.',
    }),
    of: 'fovy',
    read: (camera) => degreesOf(slopeOf(camera.fovy) * aspectOf(camera)),
    write: (fovx, camera) => degreesOf(slopeOf(fovx) / aspectOf(camera)),
  },
  focalLength: {
    property: number('Focal length', 0, {
      unit: 'mm',
      min: 0.1,
      step: 1,
      section,
      when,
      hint: 'The same field of view, as a lens for film 36 mm wide.',
    }),
    of: 'fovy',
    read: (camera) => HALF_FILM_WIDTH / (slopeOf(camera.fovy) * aspectOf(camera)),
    write: (length, camera) => degreesOf(HALF_FILM_WIDTH / length / aspectOf(camera)),
  },
};
