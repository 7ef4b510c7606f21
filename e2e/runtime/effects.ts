import { particleShader } from '../../shared/compile/shaders/particle-shader.ts';
import {
  NONE,
  type EffectData,
  type EmitterData,
  type GeometryData,
  type SceneData,
  type TextureData,
  type Vec3,
} from '../../shared/formats/package/scene-data.ts';
import {
  buildEffect,
  buildEmitter,
  buildNode,
} from '../../shared/formats/package/testing/builders.ts';
import type { NodeSketch } from '../../shared/runtime/testing/scenes.ts';

export interface EmitterSketch extends Partial<Omit<EmitterData, 'texture' | 'particleMesh'>> {
  /** From its effect's node. */
  readonly at?: Vec3;
  readonly texture?: TextureData;
  readonly particleMesh?: readonly GeometryData[];
}

/** One with `emitters` is an effect. */
export interface Sketch extends Omit<NodeSketch, 'emitter'> {
  readonly emitters?: readonly EmitterSketch[];
}

/** A new particle takes over on each second, so that there is one from frame 0 on. */
const ONE_STILL_PARTICLE: Partial<EmitterData> = {
  rate: 1,
  prewarm: true,
  speed: [0, 0],
  size: [1, 1],
  direction: 'up',
};

/** Gives `scene` the effects of the sketches that it was made from. */
export function withEffects(scene: SceneData, sketches: readonly Sketch[]): SceneData {
  const nodes = [...scene.nodes];
  const shaders = [...scene.shaders];
  const textures = [...scene.textures];
  const geometries = [...scene.geometries];
  const effects: EffectData[] = [];
  const emitters: EmitterData[] = [];
  const indexIn = <T>(list: T[], item: T) =>
    list.includes(item) ? list.indexOf(item) : list.push(item) - 1;

  sketches.forEach((sketch, parent) => {
    if (!sketch.emitters) return;
    const effect = effects.push(buildEffect({ node: parent })) - 1;
    for (const { at = [0, 0, 0], texture, particleMesh = [], ...values } of sketch.emitters) {
      const { drawAs = 'billboard', blend = 'alpha' } = values;
      if (drawAs === 'none') throw new Error('A sketched emitter must be drawn.');
      emitters.push(
        buildEmitter({
          ...ONE_STILL_PARTICLE,
          ...values,
          effect,
          node: nodes.push(buildNode({ parent, position: at })) - 1,
          shader: indexIn(shaders, particleShader({ drawAs, blend, textured: !!texture })),
          texture: texture ? indexIn(textures, texture) : NONE,
          particleMesh: particleMesh.map((part) => indexIn(geometries, part)),
        }),
      );
    }
  });
  return { ...scene, nodes, shaders, textures, geometries, effects, emitters };
}
