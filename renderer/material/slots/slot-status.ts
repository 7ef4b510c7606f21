import { findTexture } from '#shared/built-in/built-in.ts';
import type { Material } from '#shared/document/document.ts';
import { pipelineOf } from '#shared/document/material/pipeline.ts';
import type { Shortage } from '#shared/document/material/units.ts';
import type { Project } from '#shared/document/resolve.ts';
import type { SlotName } from '#shared/document/schema/material/slots.ts';

export interface SlotStatus {
  readonly label: string;
  /** Why it does not show. */
  readonly cause?: string;
  readonly warns?: boolean;
}

const SHORTAGES: Readonly<Record<Shortage, string>> = {
  units: 'The device binds three textures. Move this one up to use it.',
  firstUnit: 'Another has a cube or camera mapping, and only one can.',
  bump: 'The device takes one normal or tangent map.',
  mask: 'A material has one highlight mask.',
  stages: 'It would take more than the device’s six stages.',
  notCube: 'A cube mapping needs a cube map.',
  notFlat: 'A cube map needs the Cube mapping.',
};

export function slotStatus(project: Project, material: Material, slot: SlotName): SlotStatus {
  const { bound, leftOut } = pipelineOf(material, project);
  if (bound.includes(slot)) return { label: `Unit ${bound.indexOf(slot)}` };
  const shortage = leftOut.find((each) => each.slot === slot)?.shortage;
  if (shortage) return { label: 'Left out', cause: SHORTAGES[shortage], warns: true };
  if (!findTexture(project, material[`${slot}.texture`])) {
    return { label: 'Missing', cause: 'Its picture has not loaded.', warns: true };
  }
  return { label: 'Unused', cause: whyUnused(material, slot) };
}

function whyUnused(material: Material, slot: SlotName): string {
  const use = material[`${slot}.use`];
  if (use === 'normal' || use === 'tangent') return 'It shows only on a material that is lit.';
  if (material.ownStages || use === 'stages') return 'No stage reads it.';
  return 'This preset has no highlight to mask.';
}
