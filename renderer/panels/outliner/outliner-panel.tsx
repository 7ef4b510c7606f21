import { useVirtualizer } from '@tanstack/react-virtual';
import { ListTree, Plus } from 'lucide-react';
import { useEffect, useEffectEvent, useMemo, useRef, useState, type KeyboardEvent } from 'react';
import { poseProject } from '#shared/document/animation/pose.ts';
import type { Id } from '#shared/document/document.ts';
import type { Project } from '#shared/document/resolve.ts';
import { moveInto, selectedNodeIds } from '../../actions/selection.ts';
import { addMenu } from '../../commands/add.ts';
import { nodeGroups } from '../../commands/edit.ts';
import { select, useEditor } from '../../store/editor.ts';
import { usePosed } from '../../store/posed.ts';
import { nodeIdsOf, nodes, NOTHING } from '../../store/selection.ts';
import { useWorkbench } from '../../store/workbench.ts';
import { matchesSearch, SearchField } from '../../ui/fields/search-field.tsx';
import { CommandContextMenu, CommandDropdown } from '../../ui/menu.tsx';
import { useExpansion } from './expansion.ts';
import { draggingNodes, OutlinerRow, rowElementId } from './outliner-row.tsx';
import './outliner.css';
import { rangeOf, rowsOf } from './rows.ts';

const ROW_HEIGHT = 24;

/** Posed if anything's visibility is animated, which is all of a pose that the rows show. */
function useBlinking(project: Project): Project {
  const blinking = useMemo(() => {
    const { driven } = poseProject(project, 0).moment;
    return [...driven].flatMap(([id, values]) => ('visible' in values ? id : []));
  }, [project]);
  return usePosed(project, blinking);
}

export function OutlinerPanel() {
  const project = useBlinking(useEditor(({ committed }) => committed));
  const selected = useEditor(({ selection }) => nodeIdsOf(selection));
  const [search, setSearch] = useState('');
  const { expanded, setOpen } = useExpansion();
  const renaming = useWorkbench((workbench) => workbench.renaming);
  // The row being renamed must be there to take the keys, or they would act as shortcuts.
  if (renaming !== null && !matchesSearch(project.nodes.get(renaming)?.name ?? search, search))
    setSearch('');
  const rows = useMemo(() => rowsOf(project, expanded, search), [project, expanded, search]);
  const activeIndex = rows.findIndex(({ id }) => id === selected.at(-1));

  const scroller = useRef<HTMLDivElement>(null);
  // oxlint-disable-next-line react/incompatible-library -- nothing from it is memoised.
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  });
  const revealActive = useEffectEvent(() => {
    if (activeIndex >= 0) list.scrollToIndex(activeIndex);
  });
  useEffect(() => revealActive(), [selected, renaming]);

  // The list learns of a scroll or a new size a frame late, and the first letter would be lost.
  const drawn = new Set(list.getVirtualItems().map(({ index }) => index));
  const renamedIndex = rows.findIndex(({ id }) => id === renaming);
  if (renamedIndex >= 0) drawn.add(renamedIndex);

  const selectUpTo = (id: Id) => select({ type: 'node', ids: rangeOf(rows, selected[0], id) });

  const handleKey = (event: KeyboardEvent) => {
    if (event.target !== event.currentTarget) return;
    const row = rows[activeIndex];
    const parent = project.nodes.get(row?.id ?? '')?.parent;
    const goTo = (index: number) => {
      const id = rows[Math.max(0, index)]?.id;
      if (id && event.shiftKey) selectUpTo(id);
      else if (id) select(nodes(id));
    };
    const keys: Record<string, () => void> = {
      ArrowDown: () => goTo(activeIndex + 1),
      ArrowUp: () => goTo(activeIndex - 1),
      Home: () => goTo(0),
      End: () => goTo(rows.length - 1),
      ArrowRight: () => (row?.expanded === false ? setOpen(row.id, true) : goTo(activeIndex + 1)),
      ArrowLeft() {
        if (row?.expanded) setOpen(row.id, false);
        else if (parent) select(nodes(parent));
      },
    };
    if (event.key in keys) event.preventDefault();
    keys[event.key]?.();
  };

  return (
    <>
      <div className="toolbar">
        <SearchField label="Search nodes" value={search} onChange={setSearch} />
        <CommandDropdown groups={() => addMenu().groups}>
          <button type="button" className="icon-button" aria-label="Add a node">
            <Plus />
          </button>
        </CommandDropdown>
      </div>
      {rows.length === 0 && (
        <div className="empty-state">
          <ListTree />
          {search
            ? 'No node has that name.'
            : 'The scene is empty. Drop a model on the window, or use Add.'}
        </div>
      )}
      <CommandContextMenu groups={() => [[addMenu()], ...nodeGroups]}>
        <div
          ref={scroller}
          className="scrolls outliner"
          role="tree"
          aria-label="Nodes"
          aria-multiselectable
          aria-activedescendant={activeIndex < 0 ? undefined : rowElementId(activeIndex)}
          hidden={rows.length === 0}
          tabIndex={0}
          onKeyDown={handleKey}
          onClick={({ target, currentTarget }) => target === currentTarget && select(NOTHING)}
          onDragOver={(event) =>
            event.target === event.currentTarget && draggingNodes(event) && event.preventDefault()
          }
          onDrop={(event) =>
            event.target === event.currentTarget &&
            draggingNodes(event) &&
            moveInto(selectedNodeIds(), null)
          }
        >
          <div style={{ height: list.getTotalSize() }}>
            {[...drawn]
              .sort((a, b) => a - b)
              .map((index) => {
                const row = rows[index]!;
                return (
                  <OutlinerRow
                    key={row.id}
                    {...{ row, index, project }}
                    top={index * ROW_HEIGHT}
                    selected={selected.includes(row.id)}
                    onOpen={(open) => setOpen(row.id, open)}
                    onSelectRange={() => selectUpTo(row.id)}
                    onRenamed={() => scroller.current?.focus()}
                  />
                );
              })}
          </div>
        </div>
      </CommandContextMenu>
    </>
  );
}
