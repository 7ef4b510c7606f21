import type { BrowserWindow } from 'electron';
import { ask } from './dialogs.ts';

/** Has the page ask before unsaved work is closed, and steps in when the page cannot. */
export class CloseGuard {
  isDirty = false;
  #isHung = false;

  constructor(window: BrowserWindow, askInPage: () => void) {
    const { webContents } = window;
    webContents.on('unresponsive', () => (this.#isHung = true));
    webContents.on('responsive', () => (this.#isHung = false));
    webContents.on('did-navigate', () => (this.isDirty = this.#isHung = false));

    // Quitting closes the window first, so this guards both.
    window.on('close', (event) => {
      if (!this.isDirty) return;
      event.preventDefault();
      if (!this.#isHung) return askInPage();
      void ask(window, {
        title: 'Diorama is not responding',
        message: 'If you close it now, your unsaved changes will be lost.',
        action: 'Close Anyway',
      }).then((agreed) => agreed && window.destroy());
    });

    webContents.on('render-process-gone', (_event, { reason }) => {
      this.isDirty = false;
      if (reason === 'clean-exit') return;
      void ask(window, {
        title: 'The window has crashed',
        message: 'Your project is as you last saved it.',
        action: 'Reopen',
      }).then((agreed) => {
        if (window.isDestroyed()) return;
        if (agreed) webContents.reload();
        else window.destroy();
      });
    });
  }
}
