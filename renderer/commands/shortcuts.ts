import { isModal, workbench } from '../store/workbench.ts';
import { runCommand, type Command } from './command.ts';
import { shortcutOf } from './keys.ts';
import { listCommands } from './table.ts';

const UNDOES = /^Mod\+(Shift\+Z|Z|Y)$/;

/** Returns the function that stops listening. */
export function listenForShortcuts(): () => void {
  const listening = new AbortController();
  const first = { signal: listening.signal, capture: true };
  let usingPointer = false;
  let focusedByPointer = false;

  window.addEventListener('pointerdown', () => (usingPointer = focusedByPointer = true), first);
  window.addEventListener('focusin', () => (focusedByPointer = usingPointer), first);
  window.addEventListener(
    'keydown',
    (event) => {
      usingPointer = false;
      // A button that was clicked keeps the focus, but the next key is not meant for it.
      const { target } = event;
      const isLeftOver =
        focusedByPointer && target instanceof HTMLButtonElement && event.key !== 'Escape';
      if (isLeftOver && runShortcut(event, null)) {
        event.stopPropagation();
        target.blur();
      }
    },
    first,
  );
  window.addEventListener('keydown', (event) => runShortcut(event, event.target), {
    signal: listening.signal,
  });
  return () => listening.abort();
}

/** Returns whether the keystroke was taken as a shortcut. */
function runShortcut(event: KeyboardEvent, control: EventTarget | null): boolean {
  if (event.defaultPrevented || event.isComposing) return false;
  const shortcut = shortcutOf(event);
  const command = listCommands().find((each) =>
    each.command.shortcuts?.includes(shortcut),
  )?.command;
  if (!command) return false;
  // The enlarged texture is the one dialog that edits the document as it goes.
  const undoesInDialog = workbench().overlay === 'texture' && UNDOES.test(shortcut);
  if (isModal(workbench()) && !undoesInDialog) {
    // Or the browser would offer to save the page.
    if (command.whileTyping) event.preventDefault();
    return false;
  }
  if (belongsTo(control, shortcut, command)) return false;
  event.preventDefault();
  if (!event.repeat || command.repeats) runCommand(command);
  return true;
}

/** Whether the focused control has its own use for the keystroke. */
function belongsTo(control: EventTarget | null, shortcut: string, command: Command): boolean {
  if (!(control instanceof HTMLElement) || command.whileTyping) return false;
  if (control.closest('[role=menu], [role=listbox]')) return true;
  // A field with nothing typed in it has nothing of its own to undo.
  if (control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement)
    return !(UNDOES.test(shortcut) && control.dataset.typing === '');
  if (control.closest('[role=dialog]')) return !UNDOES.test(shortcut);
  if (control.role === 'combobox') return !shortcut.startsWith('Mod+');
  return shortcut === 'Space' && control instanceof HTMLButtonElement;
}
