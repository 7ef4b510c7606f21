import { useEffect, useState } from 'react';
import type { Id } from '#shared/document/document.ts';
import { ancestorsOf } from '#shared/document/tree.ts';
import { editor, useEditor } from '../../store/editor.ts';
import { nodeIdsOf } from '../../store/selection.ts';
import { useWorkbench } from '../../store/workbench.ts';

/** Which rows are open. Selecting, moving or renaming a node, by any means, opens the rows that lead to it. */
export function useExpansion() {
  const [expanded, setExpanded] = useState<ReadonlySet<Id>>(new Set());

  useEffect(() => {
    const reveal = (ids: readonly Id[]) => {
      const path = ids.flatMap((id) => ancestorsOf(editor().project, id));
      setExpanded((open) =>
        path.every((id) => open.has(id)) ? open : new Set([...open, ...path]),
      );
    };
    const stops = [
      useEditor.subscribe(({ generation, selection, project }, before) => {
        if (generation !== before.generation) setExpanded(new Set());
        const ids = nodeIdsOf(selection);
        const hasMoved = (id: Id) =>
          project.nodes.get(id)?.parent !== before.project.nodes.get(id)?.parent;
        if (selection !== before.selection) reveal(ids.slice(-1));
        else if (project !== before.project) reveal(ids.filter(hasMoved));
      }),
      useWorkbench.subscribe(({ renaming }, before) => {
        if (renaming !== null && renaming !== before.renaming) reveal([renaming]);
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }, []);

  const setOpen = (id: Id, open: boolean) => {
    setExpanded((ids) => new Set(open ? [...ids, id] : [...ids].filter((each) => each !== id)));
  };
  return { expanded, setOpen };
}
