import { app, Menu } from 'electron';
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { messageOf } from '#shared/contract/errors.ts';
import { READY_LINE } from '../cli/launch/ready-line.ts';
import { defaultDataFolder, distFolder } from '../services/locations.ts';
import { createStudio } from '../services/studio.ts';
import { registerAppScheme, serveAppScheme, STUDIO_URL } from './app-protocol.ts';
import { confinePagesTo } from './confinement.ts';
import { menuTemplate } from './menu-template.ts';
import { StudioWindow } from './studio-window.ts';

const handover = z.object({ file: z.string() });

function fileArgument(): string | undefined {
  // Run as `electron FOLDER`, the first argument is the app itself.
  const named = process.argv.slice(1).filter((argument) => !argument.startsWith('-'));
  const file = named[process.defaultApp ? 1 : 0];
  return file && path.resolve(file);
}

function run(startFile?: string): void {
  const studio = createStudio({});
  let window: StudioWindow | undefined;

  const present = (file?: string) => {
    if (window) void window.present(file);
    else startFile = file ?? startFile;
  };
  // macOS names the file in this event, which may come before the app is ready.
  app.on('open-file', (event, file) => {
    event.preventDefault();
    present(file);
  });
  app.on('second-instance', (_event, _argv, _folder, data) =>
    present(handover.safeParse(data).data?.file),
  );

  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', (event) => {
    event.preventDefault();
    void Promise.resolve(window?.dispose())
      .finally(() => studio.dispose())
      .finally(() => app.exit(0));
  });

  registerAppScheme();
  // Not awaited at the top level: the app is ready only after its entry has finished.
  app
    .whenReady()
    .then(async () => {
      serveAppScheme(path.join(distFolder, 'renderer'));
      confinePagesTo(STUDIO_URL);
      // Electron's own menu would reload the page, and lose work, on a key.
      Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate([], () => {})));
      window = new StudioWindow(studio, startFile);
      await window.load();
      console.log(READY_LINE);
    })
    .catch((error: unknown) => {
      console.error(messageOf(error));
      app.exit(1);
    });
}

// The single-instance lock goes with this folder, so each DIORAMA_HOME has a studio of its own.
const profile = path.join(defaultDataFolder(), 'electron');
mkdirSync(profile, { recursive: true });
app.setPath('userData', profile);

const file = fileArgument();
// Chromium reorders a second instance's arguments, so the file travels beside them.
if (app.requestSingleInstanceLock(file ? { file } : {})) run(file);
else app.quit();
