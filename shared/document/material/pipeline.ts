import { findTexture } from '../../built-in/built-in.ts';
import type { Material } from '../document.ts';
import type { Project } from '../resolve.ts';
import { filledSlots, SLOTS } from '../schema/material/slots.ts';
import { presetLighting } from './preset-lighting.ts';
import { presetStages } from './preset-stages.ts';
import { bindSlots, type Units } from './units.ts';

/** A material as it draws. Compile and the Advanced view both read this. */
export interface Pipeline extends Units {
  /** With the preset's lighting and stages in place of any that are not the artist's own. */
  readonly values: Material;
}

const known = new WeakMap<Material, { kinds: string; pipeline: Pipeline }>();

/** The same object for as long as the material, and which of its textures are there, stay the same. */
export function pipelineOf(material: Material, project: Pick<Project, 'textures'>): Pipeline {
  const kindOf = (id: string) => {
    const texture = findTexture(project, id);
    return texture && (texture.cube ? 'cube' : 'flat');
  };
  const kinds = filledSlots(material)
    .map((slot) => kindOf(material[`${slot}.texture`]!))
    .join();
  const last = known.get(material);
  if (last?.kinds === kinds) return last.pipeline;

  const units = bindSlots(material, kindOf);
  const inOrder = SLOTS.filter((slot) => units.bound.includes(slot));
  const values = {
    ...material,
    ...(!material.ownLighting && presetLighting(material)),
    ...(!material.ownStages && presetStages(material, inOrder)),
  };
  const pipeline = { ...units, values };
  known.set(material, { kinds, pipeline });
  return pipeline;
}
