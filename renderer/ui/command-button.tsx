import type { LucideIcon } from 'lucide-react';
import { Circle } from 'lucide-react';
import { useSyncExternalStore } from 'react';
import { isEnabled, labelOf, runCommand, type Command } from '../commands/command.ts';
import { formatShortcut } from '../commands/keys.ts';
import { useEditor } from '../store/editor.ts';
import { usePlayback } from '../store/playback.ts';
import { useTimeline } from '../store/timeline.ts';
import { useView } from '../store/view.ts';
import { useWorkbench } from '../store/workbench.ts';
import { Button, IconButton } from './button.tsx';

function subscribe(listener: () => void): () => void {
  const stops = [useEditor, usePlayback, useTimeline, useView, useWorkbench].map((store) =>
    store.subscribe(listener),
  );
  return () => {
    for (const stop of stops) stop();
  };
}

interface Props {
  command: Command;
  icon?: LucideIcon;
  /** Without this, the button is its icon alone. */
  text?: string;
}

export function CommandButton({ command, icon = command.icon ?? Circle, text }: Props) {
  const label = useSyncExternalStore(subscribe, () => labelOf(command));
  const enabled = useSyncExternalStore(subscribe, () => isEnabled(command));
  const checked = useSyncExternalStore(subscribe, () => command.checked?.());
  const shortcut = command.shortcuts?.[0];
  const props = {
    icon,
    disabled: !enabled,
    'aria-pressed': checked,
    onClick: () => {
      runCommand(command);
    },
    // A click must not take the focus, or Space would press the button again instead of playing.
    onMouseDown: (event: { preventDefault(): void }) => {
      event.preventDefault();
    },
  };
  if (text) return <Button {...props}>{text}</Button>;
  return <IconButton {...props} label={label} shortcut={shortcut && formatShortcut(shortcut)} />;
}

export const commandButtons = (commands: readonly Command[]) =>
  commands.map((command) => <CommandButton key={command.id} command={command} />);
