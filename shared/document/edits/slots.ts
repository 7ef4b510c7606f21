import { current } from 'immer';
import { builtInId, findTexture } from '../../built-in/built-in.ts';
import type { Id, Material } from '../document.ts';
import {
  keyAfter,
  orderMoving,
  orderRemoving,
  valuesAdding,
  withOrder,
  type SlotOrder,
} from '../material/slot-order.ts';
import { resolveProject, type Project } from '../resolve.ts';
import { inGroup } from '../schema/material/group.ts';
import { slotOf, type SlotName, type TextureSlot } from '../schema/material/slots.ts';
import type { DocumentDraft, Edit } from './edit.ts';
import { renameTracks, storedMaterial, storeValues } from './material-values.ts';

type Role = Partial<Pick<TextureSlot, 'use' | 'mapping'>>;

const BUILT_IN_ROLES = new Map<Id, Role>([
  [builtInId('Bumps'), { use: 'normal' }],
  [builtInId('Chrome'), { use: 'reflection', mapping: 'sphere' }],
]);

/** What a picture is plainly for, if anything. This very edit may have linked it. */
function roleOf(texture: Id, draft: DocumentDraft, before: Project): Role {
  const project = findTexture(before, texture)
    ? before
    : resolveProject(current(draft), before.assets);
  const state = project.textureStates.get(texture);
  if (state ? state.use === 'cube' : findTexture(project, texture)?.cube) {
    return { use: 'reflection', mapping: 'cube' };
  }
  if (!state) return BUILT_IN_ROLES.get(texture) ?? {};
  const { use } = state.settings;
  return use === 'normal' || (use === 'auto' && state.source.isNormalMap) ? { use: 'normal' } : {};
}

/** In the free slot. A material that has eight already stays as it is. */
export function addTexture(id: Id, texture: Id): Edit {
  return (draft, project) => {
    const material = storedMaterial(draft, project, id);
    if (!material) return;
    const values = valuesAdding(material, { texture, ...roleOf(texture, draft, project) });
    storeValues(id, values)(draft, project);
  };
}

/** The slot keeps its settings, but for those that came with the old picture or come with the new. */
export function replaceTexture(id: Id, slot: SlotName, texture: Id): Edit {
  return (draft, project) => {
    const material = storedMaterial(draft, project, id);
    if (!material) return;
    const old = slotOf(material, slot);
    const role = roleOf(texture, draft, project);
    const keepsUse = old.use !== 'base' && old.texture !== null;
    const values: Partial<TextureSlot> = {
      texture,
      use: keepsUse ? old.use : (role.use ?? old.use),
      mapping: role.mapping ?? (old.mapping === 'cube' ? 'sphere' : old.mapping),
    };
    storeValues(id, inGroup(slot, values))(draft, project);
  };
}

/** Keys on the timeline and the material's own stages follow each texture to its new slot. */
export function reorderSlots(id: Id, orderFor: (material: Material) => SlotOrder): Edit {
  return (draft, project) => {
    const material = storedMaterial(draft, project, id);
    if (!material) return;
    const order = orderFor(material);
    storeValues(id, withOrder(material, order))(draft, project);
    renameTracks(id, (key) => keyAfter(order, key))(draft, project);
  };
}

export const moveSlot = (id: Id, slot: SlotName, to: SlotName): Edit =>
  reorderSlots(id, () => orderMoving(slot, to));

export const removeSlot = (id: Id, slot: SlotName): Edit =>
  reorderSlots(id, (material) =>
    material[`${slot}.texture`] === null ? orderMoving(slot, slot) : orderRemoving(material, slot),
  );
