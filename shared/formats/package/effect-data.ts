import type { Rgb, Vec2, Vec3 } from './scene-data.ts';

/** Emitters that play together. It sits at its node and takes its name. */
export interface EffectData {
  readonly node: number;
  readonly seed: number;
}

/** Keys are sorted by time, from 0 to 1, and joined by straight lines. There is at least one. */
export interface CurveKey {
  readonly time: number;
  readonly value: number;
}

export interface GradientKey {
  readonly time: number;
  readonly color: Rgb;
}

export interface Burst {
  /** Seconds after the delay. */
  readonly time: number;
  readonly count: number;
}

/** An emitter sits at its node and takes its name. A `Vec2` is a least and a most, to choose between. */
export interface EmitterData extends Emission, Shape, StartValues, OverLife, Forces, Look {
  readonly node: number;
  readonly effect: number;
  /** The emitter whose particles set this one off; `NONE` when its trigger is `effect`. */
  readonly source: number;
  readonly enabled: boolean;
  readonly seed: number;
}

interface Emission {
  /**
   * `effect` emits by the clock. The others emit at each of the source's particles: `count` at its
   * `birth`, `death` or `collision`, or `rate` a second along its `path`.
   */
  readonly trigger: 'effect' | 'birth' | 'death' | 'collision' | 'path';
  readonly count: Vec2;
  /** The share of the source particle's velocity that is added. */
  readonly inheritVelocity: number;
  readonly timing: 'endless' | 'once' | 'loop';
  /** Seconds. */
  readonly delay: number;
  readonly duration: number;
  /** Whether an endless or looping emitter starts as if it had always been running. */
  readonly prewarm: boolean;
  /** Particles a second, and for each unit that the emitter travels. */
  readonly rate: number;
  readonly perDistance: number;
  readonly bursts: readonly Burst[];
}

export type EmitterShape =
  | 'point'
  | 'line'
  | 'disc'
  | 'box'
  | 'sphere'
  | 'cone'
  | 'cylinder'
  | 'mesh';

/** In the emitter's own space. A line lies along X; a disc, cone and cylinder stand on XZ. */
interface Shape {
  readonly shape: EmitterShape;
  /** A disc's surface is its rim, and a cone's or cylinder's is its wall. */
  readonly emitFrom: 'volume' | 'surface';
  readonly radius: number;
  readonly angle: number;
  readonly length: number;
  readonly height: number;
  readonly boxSize: Vec3;
  /** Geometries. With none, a `mesh` shape is a point. */
  readonly shapeMesh: readonly number[];
  readonly direction: 'outward' | 'up' | 'random';
  /** The most that a particle strays from that direction. */
  readonly spread: number;
}

interface StartValues {
  readonly life: Vec2;
  readonly speed: Vec2;
  readonly size: Vec2;
  /** Degrees, and degrees a second, counter-clockwise. */
  readonly roll: Vec2;
  readonly spin: Vec2;
  /** A particle's colour lies between these two. */
  readonly color: Rgb;
  readonly otherColor: Rgb;
  readonly alpha: Vec2;
}

/** Each multiplies its start value. */
interface OverLife {
  readonly sizeOverLife: readonly CurveKey[];
  readonly colorOverLife: readonly GradientKey[];
  readonly alphaOverLife: readonly CurveKey[];
  readonly spinOverLife: readonly CurveKey[];
  readonly speedOverLife: readonly CurveKey[];
}

/** Gravity and wind keep to the scene's axes. The rest are in the space of the effect's node. */
interface Forces {
  readonly gravity: Vec3;
  /** Velocity decays as exp(-drag × seconds). */
  readonly drag: number;
  /** A velocity that carries every particle. */
  readonly wind: Vec3;
  /** Degrees a second about the axis, and units a second towards it. */
  readonly vortex: number;
  readonly vortexPull: number;
  readonly vortexCenter: Vec3;
  readonly vortexAxis: Vec3;
  /** An acceleration towards `attractor`. A particle within its radius dies. */
  readonly attraction: number;
  readonly attractor: Vec3;
  readonly attractorRadius: number;
  /** The acceleration of a swirling field, the size of its swirls, and its changes a second. */
  readonly noise: number;
  readonly noiseSize: number;
  readonly noiseSpeed: number;
  readonly collision: 'none' | 'bounce' | 'die';
  readonly planePoint: Vec3;
  readonly planeNormal: Vec3;
  /** The shares of speed that a bounce keeps away from the plane, and loses along it. */
  readonly bounciness: number;
  readonly friction: number;
}

export type DrawAs = 'none' | 'billboard' | 'upright' | 'flat' | 'stretched' | 'mesh' | 'trail';
export type ParticleBlend = 'alpha' | 'additive' | 'multiply' | 'solid';

interface Look {
  /** `local` particles go wherever their emitter goes; `world` ones stay where they were born. */
  readonly space: 'world' | 'local';
  readonly drawAs: DrawAs;
  /** A stretched quad grows by this many times the distance that it moved in one step. */
  readonly stretch: number;
  /** Geometries. */
  readonly particleMesh: readonly number[];
  /** Seconds of its path that a trail shows, and the share of width and alpha lost by its end. */
  readonly trailLength: number;
  readonly trailTaper: number;
  readonly shader: number;
  /** With `NONE`, a quad or a trail is soft and white. */
  readonly texture: number;
  /** The texture's cells, in reading order. */
  readonly columns: number;
  readonly rows: number;
  /** Once over a `life`, in a `loop` of `flipRate` cells a second, or one `random` cell. */
  readonly flipbook: 'life' | 'loop' | 'random';
  readonly flipRate: number;
  readonly blend: ParticleBlend;
  readonly depthSort: boolean;
}
