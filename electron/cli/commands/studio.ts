import path from 'node:path';
import { messageOf } from '#shared/contract/errors.ts';
import { appRoot, distFolder } from '../../services/locations.ts';
import { createStudio } from '../../services/studio.ts';
import { startBrowserHost } from '../../web/browser-host.ts';
import { openBrowserWindow } from '../launch/browser-window.ts';
import { onInterrupt } from '../launch/child.ts';
import { runDesktopWindow } from '../launch/desktop-window.ts';
import { obtainElectron } from '../launch/electron-binary.ts';
import { hasDisplay } from '../launch/platform.ts';

export interface StudioOptions {
  file?: string;
  /** Use a browser window even where Electron would start. */
  browser: boolean;
  /** Without this, start the browser host and only print its URL. */
  open: boolean;
  port?: number;
}

/** Opens the studio in Electron, else in a browser window, and resolves when it has closed. */
export async function runStudio({ file, browser, open, port }: StudioOptions): Promise<void> {
  const startFile = file === undefined ? undefined : path.resolve(file);
  if (open) {
    const obstacle = browser ? '--browser was given' : await tryDesktop(startFile);
    if (obstacle === null) return;
    console.error(`Using a browser window: ${obstacle}.`);
  }
  await serveBrowser({ file: startFile, open, port });
}

/** Resolves to what kept Electron from opening, or to `null` after it has run. */
async function tryDesktop(file?: string): Promise<string | null> {
  if (!hasDisplay()) return 'there is no display for Electron';
  return obtainElectron().then(
    (executable) => runDesktopWindow(executable, file ? [appRoot, file] : [appRoot]),
    messageOf,
  );
}

async function serveBrowser({ file, open, port }: Omit<StudioOptions, 'browser'>): Promise<void> {
  let finish = () => {};
  const finished = new Promise<void>((resolve) => (finish = resolve));
  const stopListening = onInterrupt(finish);
  const studio = createStudio({});
  try {
    const host = await startBrowserHost({
      studio,
      folder: path.join(distFolder, 'renderer'),
      startFile: file,
      port,
      token: fixedToken(),
      onAbandoned: open ? finish : undefined,
    });
    console.log(host.url);
    if (open) {
      void openBrowserWindow(host.url).then((isOpen) => {
        if (!isOpen) console.error('No browser would start. Open that address in one.');
      });
    }
    await finished;
    await host.close();
  } finally {
    await studio.dispose();
    stopListening();
  }
}

/** `npm run dev` hands each restart the first run's token, so that the open page finds it again. */
function fixedToken(): string | undefined {
  return process.env.DIORAMA_DEV_TOKEN?.match(/^[0-9a-f]{48}$/)?.[0];
}
