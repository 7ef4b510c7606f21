import {
  ChevronRight,
  CircleStop,
  Clapperboard,
  Film,
  Palette,
  PencilLine,
  Plus,
} from 'lucide-react';
import { createElement } from 'react';
import type { Project } from '#shared/document/resolve.ts';
import { editClipCopy } from '../../actions/animation.ts';
import { triggerSound } from '../../actions/sound-nodes.ts';
import { cutCommands } from '../../commands/animate.ts';
import { select } from '../../store/editor.ts';
import { useTimeline } from '../../store/timeline.ts';
import { IconButton } from '../../ui/button.tsx';
import { iconOf } from '../../ui/icons.ts';
import { CommandDropdown } from '../../ui/menu.tsx';
import type { Row } from './rows.ts';

export function setOpen({ target }: Row, open: boolean): void {
  useTimeline.setState(({ opened }) => ({ opened: new Map(opened).set(target, open) }));
}

/** Shows the row's object in the inspector. The scene's settings show when nothing is selected. */
export function selectObject({ nodes, materials }: Project, { target, kind }: Row): void {
  if (kind === 'all' || kind === 'cuts') return;
  if (materials.has(target)) select({ type: 'material', ids: [target] });
  else select({ type: 'node', ids: nodes.has(target) ? [target] : [] });
}

function iconFor({ nodes, materials }: Project, { kind, target }: Row) {
  if (kind !== 'object' && kind !== 'triggers')
    return { cuts: Clapperboard, clips: Film, all: null, track: null }[kind];
  const node = nodes.get(target);
  return node ? iconOf(node) : materials.has(target) ? Palette : null;
}

interface Props {
  project: Project;
  row: Row;
  onPress: (adds: boolean) => void;
}

export function RowHeader({ project, row, onPress }: Props) {
  const { kind, label, name, expanded, target } = row;
  const icon = iconFor(project, row);
  return (
    <div className="timeline-label" role="rowheader">
      {expanded !== undefined && (
        <button
          type="button"
          className="icon-button timeline-twisty"
          aria-label={`${expanded ? 'Hide' : 'Show'} the tracks of ${name}`}
          tabIndex={-1}
          onClick={() => setOpen(row, !expanded)}
        >
          <ChevronRight />
        </button>
      )}
      {icon && createElement(icon)}
      <span className="truncated spacer" title={name} onClick={(event) => onPress(event.shiftKey)}>
        {label}
      </span>
      {kind === 'cuts' && (
        <CommandDropdown groups={() => [cutCommands()]}>
          <IconButton icon={Plus} label="Cut to camera" />
        </CommandDropdown>
      )}
      {kind === 'triggers' && (
        <>
          <IconButton
            icon={CircleStop}
            label="Stop the sound at the playhead"
            onClick={() => triggerSound(target, false)}
          />
          <IconButton
            icon={Plus}
            label="Play the sound at the playhead"
            onClick={() => triggerSound(target, true)}
          />
        </>
      )}
      {kind === 'clips' && (
        <IconButton
          icon={PencilLine}
          label="Edit a copy on the timeline"
          onClick={() => editClipCopy(target)}
        />
      )}
    </div>
  );
}
