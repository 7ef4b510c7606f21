import type { Id } from '../document.ts';
import { seededSlot, withPreset } from '../material/preset-seeds.ts';
import { keyAfter, orderRemoving } from '../material/slot-order.ts';
import type { Preset } from '../schema/material/material.ts';
import { stagesSchema } from '../schema/material/stages.ts';
import type { Edit } from './edit.ts';
import { renameTracks, storedMaterial, storeValues } from './material-values.ts';

/** It takes the place of the material's own stages and lighting, and of the keys on those. */
export function applyPreset(id: Id, preset: Preset): Edit {
  return (draft, project) => {
    const material = storedMaterial(draft, project, id);
    if (!material) return;
    const seeded = seededSlot(material, preset);
    const order = seeded && orderRemoving(material, seeded);
    storeValues(id, withPreset(material, preset, project.originals.get(id)))(draft, project);
    renameTracks(id, (key) => {
      if (key in stagesSchema) return undefined;
      return order ? keyAfter(order, key) : key;
    })(draft, project);
  };
}
