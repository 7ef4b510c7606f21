import { BookmarkPlus } from 'lucide-react';
import type { LibraryKey, ListedEntry } from '#shared/contract/api.ts';
import { addEffect, saveSelectedEffect } from '../actions/effect-library.ts';
import { selectedEffect } from '../actions/effects.ts';
import { workbench } from '../store/workbench.ts';
import { KIND_ICONS } from '../ui/icons.ts';
import type { Command, CommandMenu } from './command.ts';

export const saveEffectCommand: Command = {
  id: 'file.saveEntry',
  label: 'Save Effect to Library',
  icon: BookmarkPlus,
  enabled: () => selectedEffect() !== undefined,
  run: saveSelectedEffect,
};

export const addEffectCommand = (effect: ListedEntry): Command => ({
  id: `add.effect:${effect.key.shelf}:${effect.key.id}`,
  label: effect.name,
  enabled: () => effect.fault === undefined,
  run: () => addEffect(effect),
});

/** Saved effects have a menu of their own, since one may share its name with a preset. */
export function effectMenu(): CommandMenu {
  const on = (shelf: LibraryKey['shelf']) =>
    workbench()
      .library.filter(({ key }) => key.shelf === shelf)
      .map(addEffectCommand);
  return {
    label: 'Effect',
    icon: KIND_ICONS.effect,
    groups: [on('presets'), [{ label: 'Saved', groups: [on('effects')] }]],
  };
}
