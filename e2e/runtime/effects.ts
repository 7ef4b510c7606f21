import type { Vec3 } from '../../shared/formats/package/scene-data.ts';
import type * as Scenes from '../../shared/runtime/testing/scenes.ts';

export interface EmitterSketch extends Scenes.EmitterSketch {
  /** From its effect's node. */
  readonly at?: Vec3;
}

/** One with `emitters` is an effect. */
export interface Sketch extends Scenes.NodeSketch {
  readonly emitters?: readonly EmitterSketch[];
}

/** A new particle takes over on each second, so that there is one from frame 0 on. */
const ONE_STILL_PARTICLE: EmitterSketch = {
  rate: 1,
  prewarm: true,
  speed: [0, 0],
  size: [1, 1],
  direction: 'up',
};

const ORIGIN: Vec3 = [0, 0, 0];

/** The sketches in their places, and after them a node for each emitter. */
export function withEmitterNodes(sketches: readonly Sketch[]): Scenes.NodeSketch[] {
  return [
    ...sketches.map(({ emitters, ...node }) => (emitters ? { ...node, effect: {} } : node)),
    ...sketches.flatMap(({ emitters = [] }, parent) =>
      emitters.map(({ at = ORIGIN, ...values }) => ({
        parent,
        position: at,
        emitter: { ...ONE_STILL_PARTICLE, ...values },
      })),
    ),
  ];
}
