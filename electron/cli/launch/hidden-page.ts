import { spawn, type ChildProcess } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { distFolder } from '../../services/locations.ts';
import { outcomeOf } from './child.ts';
import { findElectron } from './electron-binary.ts';
import { findBrowsers } from './find-browser.ts';
import { hasDisplay, sandboxFlags, windowEnvironment } from './platform.ts';

const CLOSE_LIMIT_MS = 3000;

/** Even a headless window loads its address bar's popups, which costs a second of CPU time. */
export const UNUSED_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
];

const HEADLESS_FLAGS = [
  '--headless',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-breakpad',
  '--disable-component-update',
  '--disable-dev-shm-usage',
  '--disable-extensions',
  `--disable-features=${UNUSED_FEATURES.join()}`,
  '--disable-quic',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  // Either would otherwise ask for the user's keyring.
  '--password-store=basic',
  '--use-mock-keychain',
];

/** Nobody sees the window, and compositing it through SwiftShader costs a second of CPU time. */
const SOFTWARE_FLAGS = ['--use-angle=swiftshader', '--disable-gpu-compositing'];

/** A program that can open a page without showing it. */
export interface Viewer {
  executable: string;
  args: string[];
}

/** Electron when its binary is already there, then each browser. */
export function findViewers(): Viewer[] {
  const electron = hasDisplay() && findElectron();
  const script = path.join(distFolder, 'node', 'hidden-window.js');
  return [
    ...(electron ? [{ executable: electron, args: [script] }] : []),
    ...findBrowsers().map((executable) => ({ executable, args: HEADLESS_FLAGS })),
  ];
}

export interface HiddenPage {
  /** Resolves to why the viewer ended. */
  ended: Promise<string>;
  /** Ends the viewer with all its processes, and removes its profile. */
  close(): Promise<void>;
}

export async function openHiddenPage(viewer: Viewer, url: string): Promise<HiddenPage> {
  const profile = await mkdtemp(path.join(tmpdir(), 'diorama-'));
  const flags = [
    `--user-data-dir=${profile}`,
    // The viewer ends when this pipe closes, so it cannot outlive even a killed command.
    '--remote-debugging-pipe',
    '--no-proxy-server',
    '--enable-unsafe-swiftshader',
    ...(hasDisplay() ? [] : SOFTWARE_FLAGS),
    ...sandboxFlags(),
  ];
  // The URL goes last: on Windows, Electron refuses any argument after one.
  const child = spawn(viewer.executable, [...viewer.args, ...flags, url], {
    env: windowEnvironment(),
    stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
    detached: process.platform !== 'win32',
    windowsHide: true,
  });
  const ended = outcomeOf(child).then((failure) => failure ?? 'it ended early');
  return {
    ended,
    async close() {
      // Left to close by itself, it also removes the lock files that lie outside its profile.
      for (const pipe of child.stdio.slice(3)) pipe?.destroy();
      await Promise.race([ended, delay(CLOSE_LIMIT_MS, null, { ref: false })]);
      killGroup(child);
      await ended;
      child.stderr?.destroy();
      await rm(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

function killGroup(child: ChildProcess): void {
  if (child.pid === undefined) return;
  try {
    process.kill(-child.pid, 'SIGKILL');
  } catch {
    // The group has gone, or this is Windows, where a browser's helpers end with it.
    child.kill('SIGKILL');
  }
}
