import { useEffect, useState } from 'react';
import type { Id } from '#shared/document/document.ts';
import { ancestorsOf } from '#shared/document/tree.ts';
import { useEditor } from '../../store/editor.ts';
import { nodeIdsOf } from '../../store/selection.ts';

/** Which rows are open. Selecting or moving a node, by any means, opens the rows that lead to it. */
export function useExpansion() {
  const [expanded, setExpanded] = useState<ReadonlySet<Id>>(new Set());

  useEffect(
    () =>
      useEditor.subscribe(({ generation, selection, history, project }, before) => {
        if (generation !== before.generation) setExpanded(new Set());
        const active = nodeIdsOf(selection).at(-1);
        if (!active || (selection === before.selection && history === before.history)) return;
        const path = ancestorsOf(project, active);
        setExpanded((open) =>
          path.every((id) => open.has(id)) ? open : new Set([...open, ...path]),
        );
      }),
    [],
  );

  const setOpen = (id: Id, open: boolean) => {
    setExpanded((ids) => new Set(open ? [...ids, id] : [...ids].filter((each) => each !== id)));
  };
  return { expanded, setOpen };
}
