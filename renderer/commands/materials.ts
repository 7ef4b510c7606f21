import { BookmarkPlus, MousePointerClick, Split } from 'lucide-react';
import type { ListedEntry } from '#shared/contract/api.ts';
import { usersOf } from '#shared/document/worn.ts';
import {
  activeMaterial,
  addSavedMaterial,
  isActiveMaterialShared,
  makeActiveMaterialUnique,
  saveActiveMaterial,
  selectActiveMaterialUsers,
  surfacesOf,
} from '../actions/materials.ts';
import { selectedNodeIds } from '../actions/selection.ts';
import { editor } from '../store/editor.ts';
import { workbench } from '../store/workbench.ts';
import type { Command, CommandMenu } from './command.ts';

export const saveMaterialCommand: Command = {
  id: 'file.saveMaterial',
  label: 'Save Material to Library',
  icon: BookmarkPlus,
  enabled: () => activeMaterial() !== undefined,
  run: saveActiveMaterial,
};

export const makeUniqueCommand: Command = {
  id: 'edit.makeMaterialUnique',
  label: 'Make Material Unique',
  icon: Split,
  enabled: isActiveMaterialShared,
  run: makeActiveMaterialUnique,
};

export const selectUsersCommand: Command = {
  id: 'edit.selectMaterialUsers',
  label: 'Select Meshes with Material',
  icon: MousePointerClick,
  enabled: () => usersOf(editor().project, activeMaterial() ?? '').length > 0,
  run: selectActiveMaterialUsers,
};

/** The selected meshes put it on. */
export const addSavedMaterialCommand = (entry: ListedEntry): Command => ({
  id: `add.material:${entry.key.id}`,
  label: entry.name,
  enabled: () => entry.fault === undefined,
  run: () => addSavedMaterial(entry, surfacesOf(selectedNodeIds())),
});

export function savedMaterialsMenu(): CommandMenu {
  const saved = workbench().library.filter(({ key }) => key.shelf === 'materials');
  return { label: 'Saved Material', groups: [saved.map(addSavedMaterialCommand)] };
}
