import {
  ClipboardPaste,
  Copy,
  CopyPlus,
  Eye,
  Lock,
  Pencil,
  Redo2,
  RotateCcw,
  Scissors,
  Trash2,
  Undo2,
} from 'lucide-react';
import {
  copySelection,
  deletableIds,
  deleteSelection,
  duplicateSelection,
  moveInto,
  paste,
  restoreSelectedParts,
  revertSelection,
  selectedEdits,
  selectedObjectIds,
  selectedNodeIds,
  selectedNodes,
  setLocked,
  setVisible,
} from '../actions/selection.ts';
import { showPanel } from '../shell/layout.ts';
import { editor, redo, select, undo } from '../store/editor.ts';
import { NOTHING } from '../store/selection.ts';
import { useView } from '../store/view.ts';
import { useWorkbench, workbench } from '../store/workbench.ts';
import type { Command, CommandMenu } from './command.ts';
import { makeUniqueCommand, selectUsersCommand } from './materials.ts';
import { orOnKeys } from './timeline-keys.ts';

const hasNodes = () => selectedNodeIds().length > 0;
const anyVisible = () => !hasNodes() || selectedNodes().some(({ visible }) => visible);
const anyUnlocked = () => !hasNodes() || selectedNodes().some(({ locked }) => !locked);

const history: Command[] = [
  {
    id: 'edit.undo',
    label: () => `Undo ${editor().history.past.at(-1)?.label ?? ''}`.trim(),
    icon: Undo2,
    shortcuts: ['Mod+Z'],
    repeats: true,
    enabled: () => editor().history.past.length > 0,
    run: undo,
  },
  {
    id: 'edit.redo',
    label: () => `Redo ${editor().history.future.at(-1)?.label ?? ''}`.trim(),
    icon: Redo2,
    shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
    repeats: true,
    enabled: () => editor().history.future.length > 0,
    run: redo,
  },
];

const clipboard: Command[] = [
  {
    id: 'edit.cut',
    label: 'Cut',
    icon: Scissors,
    shortcuts: ['Mod+X'],
    enabled: hasNodes,
    run() {
      copySelection();
      deleteSelection();
    },
  },
  {
    id: 'edit.copy',
    label: 'Copy',
    icon: Copy,
    shortcuts: ['Mod+C'],
    enabled: hasNodes,
    run: copySelection,
  },
  {
    id: 'edit.paste',
    label: 'Paste',
    icon: ClipboardPaste,
    shortcuts: ['Mod+V'],
    enabled: () => workbench().clipboard !== null,
    run: paste,
  },
];

export const duplicateCommand: Command = {
  id: 'edit.duplicate',
  label: 'Duplicate',
  icon: CopyPlus,
  shortcuts: ['Mod+D'],
  enabled: () => selectedObjectIds().length > 0,
  run: duplicateSelection,
};

export const deleteCommand: Command = {
  id: 'edit.delete',
  label: 'Delete',
  icon: Trash2,
  shortcuts: ['Delete', 'Backspace'],
  enabled: () => deletableIds().length > 0,
  run: deleteSelection,
};

export const revertCommand: Command = {
  id: 'edit.revert',
  label: 'Revert to Source File',
  icon: RotateCcw,
  enabled: () => selectedEdits().length > 0,
  run: revertSelection,
};

const restoreCommand: Command = {
  id: 'edit.restore',
  label: 'Restore Deleted Parts',
  enabled: () => selectedEdits().some(({ removed }) => removed),
  run: restoreSelectedParts,
};

const nodeState: Command[] = [
  {
    id: 'edit.rename',
    label: 'Rename',
    icon: Pencil,
    shortcuts: ['F2'],
    enabled: hasNodes,
    run() {
      showPanel('outliner');
      useWorkbench.setState({ renaming: selectedNodeIds().at(-1) ?? null });
    },
  },
  {
    id: 'edit.hide',
    label: () => (anyVisible() ? 'Hide' : 'Show'),
    icon: Eye,
    shortcuts: ['H'],
    enabled: hasNodes,
    run() {
      setVisible(selectedNodeIds(), !anyVisible());
    },
  },
  {
    id: 'edit.lock',
    label: () => (anyUnlocked() ? 'Lock' : 'Unlock'),
    icon: Lock,
    shortcuts: ['L'],
    enabled: hasNodes,
    run() {
      setLocked(selectedNodeIds(), anyUnlocked());
    },
  },
];

const parenting: Command[] = [
  {
    id: 'edit.parent',
    label: 'Move into Last Selected',
    shortcuts: ['P'],
    enabled: () => selectedNodeIds().length > 1,
    run() {
      moveInto(selectedNodeIds().slice(0, -1), selectedNodeIds().at(-1) ?? null);
    },
  },
  {
    id: 'edit.unparent',
    label: 'Move to Top Level',
    shortcuts: ['Shift+P'],
    enabled: () => selectedNodes().some(({ parent }) => parent !== null),
    run() {
      moveInto(selectedNodeIds(), null);
    },
  },
];

const selecting: Command[] = [
  {
    id: 'edit.selectAll',
    label: 'Select All',
    shortcuts: ['Mod+A'],
    run() {
      select({ type: 'node', ids: [...editor().project.nodes.keys()] });
    },
  },
  {
    id: 'edit.deselect',
    label: 'Select None',
    shortcuts: ['Escape'],
    enabled: () => editor().selection.ids.length > 0,
    run() {
      // Escape first backs out of choosing a place.
      if (useView.getState().asking) useView.setState({ asking: null });
      else select(NOTHING);
    },
  },
];

export const clipboardCommands = [...clipboard, duplicateCommand, deleteCommand];

/** What can be done to the selected nodes; the outliner's context menu too. */
export const nodeGroups = [
  clipboardCommands,
  nodeState,
  [...parenting, revertCommand, restoreCommand],
];

export const editMenu: CommandMenu = {
  label: 'Edit',
  groups: [history, ...nodeGroups, [makeUniqueCommand, selectUsersCommand], selecting].map(
    (group) => group.map(orOnKeys),
  ),
};
