import type { LucideIcon } from 'lucide-react';
import { editor } from '../store/editor.ts';
import { attempt } from '../store/notices.ts';
import { currentViewport } from '../viewport/current.ts';

/** Something that the artist can do. Menus, shortcuts, toolbars and the palette all run this record. */
export interface Command {
  readonly id: string;
  readonly label: string | (() => string);
  readonly icon?: LucideIcon;
  /** Such as `Mod+Shift+S`, where `Mod` is Cmd on macOS and Ctrl elsewhere. Menus show the first. */
  readonly shortcuts?: readonly string[];
  /** Its shortcut works while typing, as it means nothing to a text field. */
  readonly whileTyping?: boolean;
  /** Holding its shortcut down runs it again and again. */
  readonly repeats?: boolean;
  enabled?(): boolean;
  checked?(): boolean;
  run(): unknown;
}

/** Groups are drawn with a line between them. */
export interface CommandMenu {
  readonly label: string;
  readonly icon?: LucideIcon;
  readonly groups: readonly (readonly (Command | CommandMenu)[])[];
}

export const isMenu = (item: Command | CommandMenu): item is CommandMenu => 'groups' in item;

export const labelOf = ({ label }: Command): string =>
  typeof label === 'string' ? label : label();

export const isEnabled = (command: Command): boolean => command.enabled?.() ?? true;

export function runCommand(command: Command): void {
  // Text that is half typed in a field counts, so that Save saves what is on screen.
  const focused = document.activeElement;
  if (focused instanceof HTMLElement && focused.dataset.typing) focused.blur();
  currentViewport()?.pilot.land();
  if (!editor().pending && isEnabled(command)) attempt(() => command.run());
}
