import { _electron, expect, type ElectronApplication } from '@playwright/test';
import { sandboxFlags } from '../../electron/cli/launch/platform.ts';
import { repoRoot } from './cli.ts';
import type { Driver, DriverOptions } from './driver.ts';

declare global {
  /** In Electron's main process: answers the file dialog that is waiting. */
  var answerFileDialog: ((file: string) => void) | undefined;
}

export function electronDriver(executablePath: string, options: DriverOptions): Driver {
  let app: ElectronApplication | undefined;
  return {
    async open(file) {
      app = await _electron.launch({
        executablePath,
        args: [repoRoot, ...(file ? [file] : []), '--enable-unsafe-swiftshader', ...sandboxFlags()],
        cwd: options.cwd,
        env: { ...(process.env as Record<string, string>), ...options.env },
      });
      // Playwright cannot reach a native dialog, so each waits for `chooseFile` instead.
      await app.evaluate(({ dialog }) => {
        const chosen = () =>
          new Promise<string>((answer) => (globalThis.answerFileDialog = answer));
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [await chosen()] });
        dialog.showSaveDialog = async () => ({ canceled: false, filePath: await chosen() });
      });
      const page = await app.firstWindow();
      options.watch(page);
      return { page, url: page.url() };
    },
    async close() {
      // Destroying a window skips the question about unsaved work. Playwright does the quitting.
      await app?.evaluate(({ app, BrowserWindow }) => {
        app.removeAllListeners('window-all-closed').on('window-all-closed', () => {});
        for (const window of BrowserWindow.getAllWindows()) window.destroy();
      });
      await app?.close();
      app = undefined;
    },
    async chooseFile(file) {
      await expect.poll(() => app?.evaluate(() => Boolean(globalThis.answerFileDialog))).toBe(true);
      await app?.evaluate((_electron, chosen) => {
        globalThis.answerFileDialog?.(chosen);
        globalThis.answerFileDialog = undefined;
      }, file);
    },
  };
}
