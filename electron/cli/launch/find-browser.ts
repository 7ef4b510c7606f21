import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import which from 'which';

const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'chrome',
  'microsoft-edge',
  'microsoft-edge-stable',
  'msedge',
];

/** Where the program lies within one of Playwright's downloads. */
const PLAYWRIGHT_PROGRAMS = [
  'chrome',
  'chrome.exe',
  'Chromium.app/Contents/MacOS/Chromium',
  'Google Chrome for Testing.app/Contents/MacOS/Google Chrome for Testing',
];

export interface System {
  platform: NodeJS.Platform;
  env: NodeJS.ProcessEnv;
  home: string;
}

/** Every Chrome, Chromium and Edge here, best first, or just the one in DIORAMA_BROWSER. */
export function findBrowsers(
  system: System = { platform: process.platform, env: process.env, home: homedir() },
): string[] {
  const { DIORAMA_BROWSER: named, PATH } = system.env;
  if (named) return [named];
  const onPath = COMMANDS.flatMap((name) => which.sync(name, { nothrow: true, path: PATH }) ?? []);
  const installed = [...usualPlaces(system), ...playwrightPlaces(system)].filter(existsSync);
  return [...new Set([...onPath, ...installed])];
}

function usualPlaces({ platform, env, home }: System): string[] {
  if (platform === 'win32') {
    const roots = [env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']];
    return [
      'Google/Chrome/Application/chrome.exe',
      'Chromium/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ].flatMap((program) => roots.flatMap((root) => (root ? path.join(root, program) : [])));
  }
  if (platform === 'darwin') {
    return ['Google Chrome', 'Chromium', 'Microsoft Edge'].flatMap((name) =>
      ['/', home].map((root) => path.join(root, `Applications/${name}.app/Contents/MacOS/${name}`)),
    );
  }
  return ['/opt/google/chrome/chrome', '/opt/microsoft/msedge/msedge', '/snap/bin/chromium'];
}

function playwrightPlaces(system: System): string[] {
  const cache =
    system.env.PLAYWRIGHT_BROWSERS_PATH ?? path.join(cacheFolder(system), 'ms-playwright');
  return childrenOf(cache)
    .filter((download) => /^chromium-\d+$/.test(path.basename(download)))
    .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
    .flatMap(childrenOf)
    .flatMap((folder) => PLAYWRIGHT_PROGRAMS.map((program) => path.join(folder, program)));
}

function cacheFolder({ platform, env, home }: System): string {
  if (platform === 'win32') return env.LOCALAPPDATA ?? path.join(home, 'AppData/Local');
  if (platform === 'darwin') return path.join(home, 'Library/Caches');
  return env.XDG_CACHE_HOME ?? path.join(home, '.cache');
}

function childrenOf(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => path.join(folder, name));
  } catch {
    return [];
  }
}
