import { ChevronRight, Eye, EyeOff, Lock, LockOpen } from 'lucide-react';
import { createElement, useState, type DragEvent, type MouseEvent } from 'react';
import { canMoveInto } from '#shared/document/edits/nodes.ts';
import type { Project } from '#shared/document/resolve.ts';
import { meshesOf, surfacesOf } from '../../actions/materials.ts';
import {
  moveInto,
  rename,
  selectedNodeIds,
  setLocked,
  setVisible,
} from '../../actions/selection.ts';
import { carriesMaterial, dropMaterial } from '../../material/material-drop.ts';
import { editor, select } from '../../store/editor.ts';
import { nodes, toggled } from '../../store/selection.ts';
import { useWorkbench } from '../../store/workbench.ts';
import { DraftInput } from '../../ui/fields/draft-input.tsx';
import { iconOf } from '../../ui/icons.ts';
import { dropTarget, type DropPlace, type Row } from './rows.ts';

const NODES_TYPE = 'application/x-diorama-nodes';
const INDENT = 12;
/** Rows deeper than this are indented no further, so that their names stay readable. */
const MAX_INDENTS = 10;

export const draggingNodes = (event: DragEvent): boolean =>
  event.dataTransfer.types.includes(NODES_TYPE);
export const rowElementId = (index: number): string => `outliner-row-${index}`;

interface Props {
  row: Row;
  index: number;
  top: number;
  project: Project;
  selected: boolean;
  onOpen: (open: boolean) => void;
  onSelectRange: () => void;
  onRenamed: () => void;
}

export function OutlinerRow({ row, index, top, project, selected, ...on }: Props) {
  const { id } = row;
  const node = project.nodes.get(id);
  const renaming = useWorkbench((workbench) => workbench.renaming === id);
  const [dropPlace, setDropPlace] = useState<DropPlace | null>(null);
  if (!node) return null;

  const ensureSelected = () => {
    if (!selected) select(nodes(id));
  };
  const handleClick = ({ shiftKey, ctrlKey, metaKey }: MouseEvent) => {
    if (shiftKey) on.onSelectRange();
    else select(ctrlKey || metaKey ? toggled(editor().selection, { type: 'node', id }) : nodes(id));
  };
  const placeOf = (event: DragEvent): DropPlace | null => {
    const box = event.currentTarget.getBoundingClientRect();
    const share = (event.clientY - box.top) / box.height;
    const place = share < 0.25 ? 'before' : share > 0.75 ? 'after' : 'inside';
    const { parent } = dropTarget(project, row, place);
    return draggingNodes(event) && canMoveInto(project, selectedNodeIds(), parent) ? place : null;
  };

  return (
    <div
      id={rowElementId(index)}
      className="outliner-row"
      role="treeitem"
      aria-label={node.name}
      aria-level={row.depth + 1}
      aria-expanded={row.expanded}
      aria-selected={selected}
      data-dimmed={row.dimmed}
      data-node={id}
      data-drop={dropPlace}
      style={{ top, paddingLeft: 2 + Math.min(row.depth, MAX_INDENTS) * INDENT }}
      draggable={!renaming}
      onClick={handleClick}
      onDoubleClick={() => useWorkbench.setState({ renaming: id })}
      onContextMenu={ensureSelected}
      onDragStart={({ dataTransfer }) => {
        ensureSelected();
        dataTransfer.setData(NODES_TYPE, '');
      }}
      onDragOver={(event) => {
        const takesMaterial = carriesMaterial(event) && meshesOf(id).length > 0;
        const place = takesMaterial ? 'inside' : placeOf(event);
        if (place) event.preventDefault();
        setDropPlace(place);
      }}
      onDragLeave={() => setDropPlace(null)}
      onDrop={(event) => {
        const place = placeOf(event);
        setDropPlace(null);
        if (carriesMaterial(event)) dropMaterial(event, surfacesOf([id]));
        if (!place) return;
        const { parent, before } = dropTarget(project, row, place);
        moveInto(selectedNodeIds(), parent, before);
      }}
    >
      <RowButton
        className="twisty"
        label={`${row.expanded ? 'Collapse' : 'Expand'} ${node.name}`}
        icon={ChevronRight}
        onPress={() => on.onOpen(!row.expanded)}
      />
      {createElement(iconOf(node))}
      {renaming ? (
        <div className="field">
          <DraftInput
            autoFocus
            aria-label="New name"
            value={node.name}
            onAccept={(name) => {
              rename(id, name);
              return true;
            }}
            onBlur={() => useWorkbench.setState({ renaming: null })}
            onFinish={on.onRenamed}
          />
        </div>
      ) : (
        <span className="truncated spacer">{node.name}</span>
      )}
      <RowButton
        className={node.locked ? '' : 'on-hover'}
        label={`${node.locked ? 'Unlock' : 'Lock'} ${node.name}`}
        icon={node.locked ? Lock : LockOpen}
        onPress={() => setLocked([id], !node.locked)}
      />
      <RowButton
        className={node.visible ? 'on-hover' : ''}
        label={`${node.visible ? 'Hide' : 'Show'} ${node.name}`}
        icon={node.visible ? Eye : EyeOff}
        onPress={() => setVisible([id], !node.visible)}
      />
    </div>
  );
}

interface RowButtonProps {
  className: string;
  label: string;
  icon: typeof Eye;
  onPress: () => void;
}

/** Outside the tab order: the tree has keys and shortcuts for each of these. */
function RowButton({ className, label, icon: Icon, onPress }: RowButtonProps) {
  return (
    <button
      type="button"
      className={`icon-button ${className}`}
      aria-label={label}
      tabIndex={-1}
      onMouseDown={(event) => event.preventDefault()}
      onDoubleClick={(event) => event.stopPropagation()}
      onClick={(event) => {
        event.stopPropagation();
        onPress();
      }}
    >
      <Icon />
    </button>
  );
}
