/** What a scene's lights put in the device's registers for one material. */
import { Vector3, type Matrix4 } from 'three';
import type { LightData, MaterialData, SceneData } from '../../../formats/package/scene-data.ts';
import { colorOf } from './combiners.ts';
import { sampled } from './lookups.ts';
import { clamp, plus, times, type Vector } from './vectors.ts';

/** With its mantissa cut short. */
export function shortFloat(value: number, mantissaBits: number): number {
  const step = 2 ** (Math.floor(Math.log2(Math.abs(value))) - mantissaBits);
  return step === 0 ? 0 : Math.trunc(value / step) * step;
}

const FALLOFFS = {
  smooth: (x) => (1 - x) * (1 - x),
  linear: (x) => 1 - x,
  inverseSquare: (x) => (1 - x ** 4) / (1 + 25 * x * x),
};

function cone({ innerAngle, outerAngle }: LightData) {
  const [full, none] = [innerAngle, outerAngle].map((angle) => Math.cos((angle * Math.PI) / 180));
  return (cosine: number) => {
    const t = clamp((cosine - none) / (full - none));
    return 3 * t ** 2 - 2 * t ** 3;
  };
}

const register = (color: Vector, light: Vector, glow: Vector = [0, 0, 0]) =>
  color.map((byte, at) => Math.min(Math.round(byte * light[at] + glow[at]), 255) / 255);

const strengthOf = ({ color, intensity }: LightData) => times(color, intensity / 255);

function lightRegisters(light: LightData, material: MaterialData, toEye: Matrix4) {
  const directional = light.type === 'directional';
  const fades = !directional && light.range > 0;
  const gain = fades ? Math.max(1, ...strengthOf(light)) : 1;
  const term = (name: string, on: boolean) =>
    register(
      colorOf(material, material.lighting[name]),
      times(strengthOf(light), on ? 1 / gain : 0),
    );
  const behind = new Vector3(0, 0, 1).transformDirection(toEye).toArray();
  const place = directional ? behind : new Vector3().applyMatrix4(toEye).toArray();
  return {
    directional,
    position: place.map((value) => shortFloat(value, 10)),
    spotVector: behind.map((value) => Math.round(value * 2048) / 2048),
    diffuse: term('diffuse', light.diffuse),
    specular0: term('specular0', light.specular),
    specular1: term('specular1', light.specular),
    spot: light.type === 'spot' ? sampled(cone(light)) : undefined,
    distance: fades ? sampled((x) => gain * FALLOFFS[light.falloff](x)) : undefined,
    distanceScale: fades ? shortFloat(1 / light.range, 12) : 0,
  };
}

export function lightsOf(
  scene: SceneData,
  material: MaterialData,
  toEye: (node: number) => Matrix4,
) {
  const ambient = scene.lights
    .filter(({ type }) => type === 'ambient')
    .reduce((sum, light) => plus(sum, strengthOf(light)), times(scene.settings.ambient, 1 / 255));
  return {
    ambient: register(material.ambient, ambient, colorOf(material, material.lighting.emission)),
    lights: scene.lights
      .filter(({ type }) => type !== 'ambient')
      .map((light) => lightRegisters(light, material, toEye(light.node))),
  };
}

export type Lights = ReturnType<typeof lightsOf>;
