import { cp, mkdir, readFile, symlink, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import type { Bridge } from '#shared/contract/api.ts';
import { repoRoot } from './cli.ts';
import type { ElectronStandIn } from './electron-stand-in.ts';

type StandInWindow = ElectronStandIn['state']['windows'][number];

/**
 * Lays the build out as a packaged app whose `electron` is the stand-in, and runs one entry. The
 * archive holds only the entries, so whatever else runs has come from the unpacked copy.
 */
export async function runBuiltEntry(folder: string, entry: string, { electron }: ElectronStandIn) {
  // Playwright leaves what lies under node_modules as it is.
  const resources = path.join(folder, 'node_modules');
  const unpacked = path.join(resources, 'app.asar.unpacked');
  const copy = (name: string, to: string) =>
    cp(path.join(repoRoot, name), path.join(to, name), { recursive: true });
  for (const name of ['package.json', 'dist', 'assets']) await copy(name, unpacked);
  for (const name of ['package.json', 'dist/node/main.js']) {
    await copy(name, path.join(resources, 'app.asar'));
  }

  const { dependencies } = JSON.parse(await readFile(path.join(repoRoot, 'package.json'), 'utf8'));
  for (const name of Object.keys(dependencies)) {
    await mkdir(path.dirname(path.join(resources, name)), { recursive: true });
    await symlink(
      path.join(repoRoot, 'node_modules', name),
      path.join(resources, name),
      'junction',
    );
  }
  await mkdir(path.join(resources, 'electron'));
  await writeFile(path.join(resources, 'electron/package.json'), '{"exports":"./index.mjs"}');
  await writeFile(
    path.join(resources, 'electron/index.mjs'),
    `export const { ${Object.keys(electron).join(', ')} } = globalThis.electronStandIn;`,
  );

  Object.assign(globalThis, { electronStandIn: electron });
  await import(pathToFileURL(path.join(resources, entry)).href);
}

/** A `File` that the user dropped. Any other has no path. */
export class FileOnDisk {
  readonly location: string;
  constructor(location: string) {
    this.location = location;
  }
}

/** Runs the window's preload as the sandbox does: one CommonJS file that can require only Electron. */
export async function runPreload({ options, webContents }: StandInWindow, frame?: object) {
  const exposed: Record<string, Bridge> = {};
  const electron = {
    contextBridge: { exposeInMainWorld: (name: string, api: Bridge) => (exposed[name] = api) },
    webUtils: {
      getPathForFile: (file: object) => (file instanceof FileOnDisk ? file.location : ''),
    },
    ipcRenderer: {
      on: webContents.renderer.on.bind(webContents.renderer),
      removeListener: webContents.renderer.removeListener.bind(webContents.renderer),
      async invoke(channel: string, ...args: unknown[]) {
        const event = { sender: webContents, senderFrame: frame ?? webContents.mainFrame };
        const handler = webContents.handlers.get(channel);
        return structuredClone(await handler?.(event, ...structuredClone(args)));
      },
    },
  };
  runInNewContext(await readFile(options.webPreferences.preload, 'utf8'), {
    require(name: string) {
      if (name !== 'electron') throw new Error(`A sandboxed preload cannot require ${name}.`);
      return electron;
    },
  });
  return exposed.diorama;
}
