import { asFloat } from '../../formats/gpu/floats.ts';
import type { DeviceLight } from '../../formats/gpu/light-state.ts';
import type { Vec3 } from '../../formats/package/scene-data.ts';

type Triple = [number, number, number];

const SPOT_STEPS = 2048;

/** A light as the device holds it, changed in place from one picture to the next. */
export class EyeLight implements DeviceLight {
  directional = true;
  readonly position: Triple = [0, 0, 1];
  readonly spotVector: Triple = [0, 0, 1];
  readonly diffuse: Triple = [0, 0, 0];
  readonly specular: Triple = [0, 0, 0];
  spot: Uint32Array | undefined;
  distance: { readonly table: Uint32Array; scale: number } | undefined;
  /** Its place among the scene's lights. One that has none has no tables either. */
  readonly index: number;

  constructor(index = -1) {
    this.index = index;
  }

  /** `back` is the unit vector against the way that it faces. */
  setPose(position: Readonly<Record<'x' | 'y' | 'z', number>>, back: typeof position): this {
    this.position[0] = asFloat(position.x, 16);
    this.position[1] = asFloat(position.y, 16);
    this.position[2] = asFloat(position.z, 16);
    // Adding 0 turns a negative zero, which no register can hold, into zero.
    this.spotVector[0] = Math.round(back.x * SPOT_STEPS) / SPOT_STEPS + 0;
    this.spotVector[1] = Math.round(back.y * SPOT_STEPS) / SPOT_STEPS + 0;
    this.spotVector[2] = Math.round(back.z * SPOT_STEPS) / SPOT_STEPS + 0;
    return this;
  }

  /** A copy that no later picture changes. */
  snapshot(): DeviceLight {
    const { directional, position, spotVector, diffuse, specular, spot, distance } = this;
    return {
      directional,
      position: [...position],
      spotVector: [...spotVector],
      diffuse: [...diffuse],
      specular: [...specular],
      ...(spot && { spot: spot.slice() }),
      ...(distance && { distance: { table: distance.table.slice(), scale: distance.scale } }),
    };
  }
}

function whiteLight([x, y, z]: Vec3, strength: number): EyeLight {
  const length = Math.hypot(x, y, z);
  const toLight = { x: x / length, y: y / length, z: z / length };
  const light = new EyeLight().setPose(toLight, toLight);
  light.diffuse.fill(strength);
  light.specular.fill(strength);
  return light;
}

/** For a scene with no lights. They are fixed in eye space, so every view is lit alike. */
export const DEFAULT_LIGHTS = [
  whiteLight([-0.4, 0.6, 0.7], 0.65),
  whiteLight([0.8, -0.2, 0.55], 0.2),
];

/** The device cannot have no lights. */
export const NO_LIGHTS = [new EyeLight()];
