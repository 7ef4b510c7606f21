import { MathUtils, Matrix4, Quaternion, Vector3 } from 'three';
import type { NodeOf } from '#shared/document/document.ts';
import { orientationOf, toDegrees } from '#shared/document/placement.ts';
import { nearestDegrees } from '#shared/document/rotation.ts';
import { rounded, type Handle } from './handle.ts';

type Light = NodeOf<'light'>;

const FORWARD = new Vector3(0, 0, -1);
/** The aim's handle lies beyond the angles', which a narrow cone would otherwise put under it. */
const AIM_BEYOND = 1.25;

/** A light's own space, in the scene's units: no scale changes its range or its cone. */
export const lightSpace = (world: Matrix4): Matrix4 =>
  new Matrix4().extractRotation(world).copyPosition(world);

/** How far from a light its angles' handles sit. They stay in view however long its range is. */
export function leverOf({ type, range }: Light, unit: number): number {
  return Math.min(unit * 4, type === 'spot' && range > 0 ? range * 0.6 : Infinity);
}

export const aimPointOf = (light: Light, unit: number): Vector3 =>
  FORWARD.clone().multiplyScalar(leverOf(light, unit) * AIM_BEYOND);

/** `unit` is a length that looks small from the view. */
export function lightHandles(
  light: Light,
  parent: Matrix4,
  world: Matrix4,
  unit: number,
): Handle[] {
  const space = lightSpace(world);
  const aim: Handle = {
    label: 'Aim',
    space,
    position: aimPointOf(light, unit),
    valuesAt: (position) => ({
      rotation: aimedAlong(light, parent, position.clone().transformDirection(space)),
    }),
  };
  const range = (direction: Vector3): Handle[] => {
    const position = direction.clone().multiplyScalar(light.range);
    // A range of 0 never fades, so a drag stops short of it.
    const valuesAt = (to: Vector3) => ({ range: rounded(Math.max(to.dot(direction), unit / 10)) });
    return light.range > 0 ? [{ label: 'Range', space, position, axis: direction, valuesAt }] : [];
  };
  const angle = (
    label: string,
    degrees: number,
    side: number,
    set: (to: number) => object,
  ): Handle => ({
    label,
    space,
    position: FORWARD.clone()
      .applyAxisAngle(new Vector3(0, side, 0), MathUtils.degToRad(degrees))
      .multiplyScalar(leverOf(light, unit)),
    valuesAt: (position) => ({
      ...set(Math.min(90, Number(MathUtils.radToDeg(position.angleTo(FORWARD)).toFixed(1)))),
    }),
  });
  switch (light.type) {
    case 'ambient':
      return [];
    case 'directional':
      return [aim];
    case 'point':
      return range(new Vector3(1, 0, 0));
    case 'spot': {
      const { innerAngle, outerAngle } = light;
      return [
        aim,
        ...range(FORWARD.clone()),
        angle('Hotspot angle', Math.min(innerAngle, outerAngle), 1, (to) => ({
          innerAngle: Math.min(to, outerAngle),
        })),
        angle('Falloff angle', outerAngle, -1, (to) => ({ outerAngle: to })),
      ];
    }
  }
}

/** The least turn that points it in a direction of the scene's, in angles near those that it has. */
function aimedAlong(light: Light, parent: Matrix4, direction: Vector3) {
  const orientation = orientationOf(light);
  const from = FORWARD.clone()
    .multiplyScalar(Math.sign(light.scale[2]))
    .applyQuaternion(orientation);
  const to = direction.transformDirection(parent.clone().invert());
  orientation.premultiply(new Quaternion().setFromUnitVectors(from, to));
  return nearestDegrees(toDegrees(orientation), light.rotation).map(rounded);
}
