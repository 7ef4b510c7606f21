import { useMemo } from 'react';
import type { Id } from '#shared/document/document.ts';
import { usersOf } from '#shared/document/worn.ts';
import { isActiveMaterialShared } from '../actions/materials.ts';
import { duplicateCommand } from '../commands/edit.ts';
import {
  makeUniqueCommand,
  saveMaterialCommand,
  selectUsersCommand,
} from '../commands/materials.ts';
import { useEditor } from '../store/editor.ts';
import { CommandButton } from '../ui/command-button.tsx';

/** How many meshes an edit to the active material reaches, and the ways to pass it on. */
export function Sharing({ id }: { id: Id }) {
  const project = useEditor(({ committed }) => committed);
  const isSelected = useEditor(({ selection }) => selection.type === 'material');
  const count = useMemo(() => usersOf(project, id).length, [project, id]);
  return (
    <div className="material-sharing">
      <span className="soft truncated spacer">
        {count > 1 ? `Shared by ${count} meshes` : count === 1 ? 'On one mesh' : 'On no mesh'}
      </span>
      {count > 1 && isActiveMaterialShared() && (
        <CommandButton command={makeUniqueCommand} text="Make unique" />
      )}
      {isSelected && <CommandButton command={duplicateCommand} />}
      <CommandButton command={selectUsersCommand} />
      <CommandButton command={saveMaterialCommand} />
    </div>
  );
}
