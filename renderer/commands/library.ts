import { Trash2 } from 'lucide-react';
import type { ListedEntry } from '#shared/contract/api.ts';
import { deleteFromLibrary } from '../actions/library.ts';
import type { Command } from './command.ts';

export const deleteEntryCommand = (entry: ListedEntry): Command => ({
  id: 'library.delete',
  label: 'Delete from Library…',
  icon: Trash2,
  enabled: () => entry.key.shelf !== 'presets',
  run: () => deleteFromLibrary(entry),
});
