import { isModal, workbench } from '../store/workbench.ts';
import { runCommand, type Command } from './command.ts';
import { shortcutOf } from './keys.ts';
import { listCommands } from './table.ts';

/** Returns the function that stops listening. */
export function listenForShortcuts(): () => void {
  window.addEventListener('keydown', onKeyDown);
  return () => {
    window.removeEventListener('keydown', onKeyDown);
  };
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || isModal(workbench())) return;
  const shortcut = shortcutOf(event);
  const found = listCommands().find(({ command }) => command.shortcuts?.includes(shortcut));
  if (!found || belongsToControl(event.target, shortcut, found.command)) return;
  event.preventDefault();
  if (!event.repeat || found.command.repeats) runCommand(found.command);
}

/** Whether the focused control has its own use for the keystroke. */
function belongsToControl(target: EventTarget | null, shortcut: string, command: Command): boolean {
  if (!(target instanceof HTMLElement)) return false;
  if (target.closest('[role=menu], [role=listbox]:not([data-shortcuts])')) return true;
  if (target instanceof HTMLInputElement) {
    // A field with nothing typed in it has nothing of its own to undo.
    const undoes = /^Mod\+(Shift\+Z|Z|Y)$/.test(shortcut) && target.dataset.typing === '';
    return !command.whileTyping && !undoes;
  }
  return shortcut === 'Space' && target.matches('button:focus-visible');
}
