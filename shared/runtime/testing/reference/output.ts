/** What follows the stages: the alpha test, fog and blending. */
import type {
  CameraData,
  MaterialData,
  SceneSettings,
} from '../../../formats/package/scene-data.ts';
import { clamp, type Vector } from './vectors.ts';

export function passesAlphaTest({ alphaTest, alphaCutoff }: MaterialData, alpha: number): boolean {
  const order = Math.sign(alpha - Math.round(alphaCutoff * 255));
  const passing = {
    never: [],
    always: [-1, 0, 1],
    equal: [0],
    notEqual: [-1, 1],
    less: [-1],
    lessOrEqual: [-1, 0],
    greater: [1],
    greaterOrEqual: [0, 1],
  };
  return passing[alphaTest].includes(order);
}

/** The device's depth at a distance, and the reverse. It is 0 at the far plane. */
function depthsOf({ projection, near, far, wScale }: CameraData) {
  if (projection === 'perspective' && wScale === 0) {
    return {
      depthAt: (distance) => (near * (far - distance)) / (distance * (far - near)),
      distanceAt: (depth) => (far * near) / (near + (far - near) * depth),
    };
  }
  const atNear = projection === 'perspective' ? wScale * near : wScale || 1;
  return {
    depthAt: (distance) => (atNear * (far - distance)) / (far - near),
    distanceAt: (depth) => far - (depth * (far - near)) / atNear,
  };
}

/** What is left of a colour at a distance along the view's axis. The table is indexed by depth. */
export function fogOf({ fog, fogStart, fogEnd, fogDensity }: SceneSettings, camera: CameraData) {
  const { depthAt, distanceAt } = depthsOf(camera);
  const exact = {
    none: () => 1,
    linear: (distance) => clamp((fogEnd - distance) / (fogEnd - fogStart)),
    exponential: (distance) => Math.exp(-fogDensity * distance),
    squared: (distance) => Math.exp(-((fogDensity * distance) ** 2)),
  }[fog];
  const entry = (at: number) => Math.round(exact(distanceAt(at / 128)) * 2047) / 2047;
  return (distance: number): number => {
    const place = 128 * clamp(depthAt(distance));
    const at = Math.min(Math.floor(place), 127);
    return clamp(entry(at) + (entry(at + 1) - entry(at)) * (place - at));
  };
}

const EQUATIONS = {
  add: (source, target) => source + target,
  subtract: (source, target) => source - target,
  reverseSubtract: (source, target) => target - source,
  min: Math.min,
  max: Math.max,
};

export function blend(material: MaterialData, source: Vector, target: Vector): Vector {
  if (!material.blended) return source.slice(0, 3);
  const { blendEquation, sourceFactor, targetFactor, blendConstant: constant } = material;
  return target.map((behind, at) => {
    const factors = {
      zero: 0,
      one: 255,
      sourceColor: source[at],
      targetColor: behind,
      constantColor: constant[at],
      sourceAlpha: source[3],
      constantAlpha: constant[3],
    };
    const factor = (name: string) => factors[name] ?? 255 - factors[name.replace('Inverse', '')];
    const sum = EQUATIONS[blendEquation](
      source[at] * factor(sourceFactor),
      behind * factor(targetFactor),
    );
    return Math.round(clamp(sum / 255, 0, 255));
  });
}
