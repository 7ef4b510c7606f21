export type SoundTrigger = 'scene' | 'timeline' | 'effect' | 'game';
export type EffectEvent = 'start' | 'burst' | 'birth' | 'death' | 'collision';

/** With x going from 0 at near to 1 at far: (1 - x)², 1 - x, or (1 - x) × near / distance. */
export type SoundFalloff = 'smooth' | 'linear' | 'inverse';

/** A sound node sits at its node, takes its name, and is silent while that is hidden. */
export interface SoundNodeData {
  readonly node: number;
  readonly sound: number;
  /** Factors on the sound's own. */
  readonly volume: number;
  readonly pitch: number;
  /** Whether it is panned and attenuated from the camera. */
  readonly positioned: boolean;
  /** It is at full volume within the first distance, and silent beyond the second, in world units. */
  readonly near: number;
  readonly far: number;
  readonly falloff: SoundFalloff;
  /** `timeline` goes by its `sound.playing` keys, and `effect` by the next four. */
  readonly plays: SoundTrigger;
  readonly effect: number;
  /** One of that effect's, or `NONE` for the effect's own start and every emitter's other events. */
  readonly emitter: number;
  readonly event: EffectEvent;
  /** The least seconds between two sounds of one instance of the effect. */
  readonly interval: number;
}
