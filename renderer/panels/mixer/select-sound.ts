import { editor, select } from '../../store/editor.ts';
import { showPanel } from '../../shell/layout.ts';

/** Its priorities and its player, which decide what is dropped, are then in the inspector. */
export function selectSound(name: string): void {
  const { data, soundIds } = editor().compiled;
  const ids = soundIds.filter((_, at) => data.sounds[at]?.name === name);
  if (ids.length === 0) return;
  select({ type: 'asset', ids });
  showPanel('inspector');
}
