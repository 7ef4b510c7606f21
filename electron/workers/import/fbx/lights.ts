import type { Vec3 } from '#shared/formats/package/scene-data.ts';
import type { RawLight } from '../raw-model.ts';
import { mapRgb, toDisplay, withinWhite } from '../srgb.ts';
import type { Warnings } from '../warnings.ts';
import type { FbxObject } from './objects.ts';
import type { FbxFile } from './parse.ts';
import { ONES, type Pose } from './pose.ts';

/** By `LightType`. Area and volume lights come after these. */
const TYPES = ['point', 'directional', 'spot'] as const;
const LUMENS_PER_WATT = 683;
/** From this version, Blender's strengths are in watts. */
export const PHYSICAL_BLENDER = 2.8;

const typeOf = (light: FbxObject) => TYPES[light.number('LightType', 0)];
const isPhysical = ({ blender = 0 }: FbxFile) => blender >= PHYSICAL_BLENDER;

/** Each value on its own, so that a track depends on its own curves alone. */
export function lightReaders(light: FbxObject, file: FbxFile) {
  const type = typeOf(light) ?? 'point';
  const perWatt = LUMENS_PER_WATT / (type === 'directional' ? 1 : 4 * Math.PI);
  const angle = (pose: Pose, name: string, older: string, fallback: number) =>
    pose.number(light, light.own.has(older) && !light.own.has(name) ? older : name, fallback) / 2;
  return {
    color: (pose: Pose): Vec3 => {
      const color = withinWhite(pose.vector(light, 'Color', ONES));
      return mapRgb(color, (value) => Math.max(0, file.linearColors ? toDisplay(value) : value));
    },
    intensity: (pose: Pose) =>
      (pose.number(light, 'Intensity', 100) / 100) * (isPhysical(file) ? perWatt : 1),
    ...(light.number('EnableFarAttenuation', 0) !== 0 && {
      range: (pose: Pose) => pose.number(light, 'FarAttenuationEnd', 0),
    }),
    ...(type === 'spot' && {
      innerAngle: (pose: Pose) => angle(pose, 'InnerAngle', 'HotSpot', 0),
      outerAngle: (pose: Pose) => angle(pose, 'OuterAngle', 'Cone angle', 45),
    }),
  };
}

export function lightAt(light: FbxObject, file: FbxFile, pose: Pose, warnings: Warnings): RawLight {
  const type = typeOf(light);
  // A light that decays has whatever intensity it needs to carry to the scene.
  const decays = type !== 'directional' && light.number('DecayType', 0) !== 0;
  const physical = isPhysical(file) || decays;
  const casts = light.number('CastLightOnObject', 1) !== 0;
  if (!type) warnings.add('Area and volume lights become point lights', light.label);
  const read = lightReaders(light, file);
  return {
    name: light.name,
    type: type ?? 'point',
    color: read.color(pose),
    intensity: read.intensity(pose),
    physical,
    range: read.range?.(pose) || undefined,
    falloff: 'linear',
    diffuse: casts,
    specular: casts,
    innerAngle: read.innerAngle?.(pose),
    outerAngle: read.outerAngle?.(pose),
  };
}
