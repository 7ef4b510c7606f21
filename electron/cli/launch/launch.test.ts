// Every executable and installer here is a stand-in. Nothing downloads or runs Electron.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { runDesktopWindow } from './desktop-window.ts';
import { findElectron, obtainElectron } from './electron-binary.ts';
import { findBrowsers } from './find-browser.ts';
import { READY_LINE } from './ready-line.ts';
import { renderInPage } from './render-in-page.ts';

const HANG = 'setInterval(() => {}, 1000)';

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(path.join(tmpdir(), 'diorama-launch-'));
  vi.stubEnv('DIORAMA_ELECTRON', undefined);
  vi.stubEnv('ELECTRON_SKIP_BINARY_DOWNLOAD', undefined);
});
afterEach(() => {
  rmSync(folder, { recursive: true });
  vi.unstubAllEnvs();
});

function write(name: string, text = ''): string {
  const file = path.join(folder, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text, { mode: 0o755 });
  return file;
}

describe('obtaining Electron', () => {
  it('runs the installer only while the binary is missing', async () => {
    write('path.txt', 'program');
    write(
      'install.js',
      `const fs = require('fs');
       fs.mkdirSync(__dirname + '/dist');
       fs.writeFileSync(__dirname + '/dist/program', '');`,
    );
    expect(findElectron(folder)).toBeNull();
    const program = path.join(folder, 'dist', 'program');
    expect(await obtainElectron(folder)).toBe(program);
    // A second run of this installer would fail.
    expect(await obtainElectron(folder)).toBe(program);
  });

  it('says why it could not', async () => {
    await expect(obtainElectron(null)).rejects.toThrow('not installed');
    write('install.js', `console.error('TypeError: fetch failed\\n    at x'); process.exit(1)`);
    await expect(obtainElectron(folder)).rejects.toThrow(
      '(exit status 1: TypeError: fetch failed)',
    );
    write('install.js', HANG);
    await expect(obtainElectron(folder, 100)).rejects.toThrow('it took too long');
    write('install.js');
    await expect(obtainElectron(folder)).rejects.toThrow('it left no executable');
    vi.stubEnv('ELECTRON_SKIP_BINARY_DOWNLOAD', '1');
    await expect(obtainElectron(folder)).rejects.toThrow('turned off');
  });
});

describe('running the desktop window', () => {
  const run = (script: string, limitMs?: number) =>
    runDesktopWindow(process.execPath, [write('electron.js', script)], limitMs);

  it('is content with a window that opens and closes, and with a second instance', async () => {
    expect(await run(`console.log('${READY_LINE}')`)).toBeNull();
    expect(await run('')).toBeNull();
  });

  it('reports a failure to start', async () => {
    expect(await run(`console.error('libgtk-3.so.0: missing'); process.exit(127)`)).toBe(
      'Electron failed to start (exit status 127: libgtk-3.so.0: missing)',
    );
    expect(await run(HANG, 100)).toContain('it took too long');
    expect(await runDesktopWindow(path.join(folder, 'absent'), [])).toContain('ENOENT');
  });

  it('does not take a later crash for one', async () => {
    const crash = `console.log('${READY_LINE}'); process.exitCode = 3`;
    await expect(run(crash)).rejects.toThrow('Electron stopped (exit status 3).');
  });
});

describe('finding browsers', () => {
  const find = (platform: NodeJS.Platform, env: NodeJS.ProcessEnv) =>
    findBrowsers({
      platform,
      env: { PATH: path.join(folder, 'bin'), ...env },
      home: folder,
    }).filter((file) => file.startsWith(folder));

  it("prefers PATH to Playwright's downloads, and the newest of those", () => {
    const old = write('.cache/ms-playwright/chromium-999/chrome-linux/chrome');
    const recent = write('.cache/ms-playwright/chromium-1200/chrome-linux64/chrome');
    const edge = write('bin/microsoft-edge');
    expect(find('linux', {})).toEqual([edge, recent, old]);
    expect(find('linux', { DIORAMA_BROWSER: old })).toEqual([old]);
  });

  it('looks where Windows and macOS install them', () => {
    const edge = write('x86/Microsoft/Edge/Application/msedge.exe');
    expect(find('win32', { 'PROGRAMFILES(X86)': path.join(folder, 'x86') })).toEqual([edge]);
    const chrome = write('Applications/Google Chrome.app/Contents/MacOS/Google Chrome');
    expect(find('darwin', {})).toEqual([chrome]);
  });
});

describe('rendering in a page', () => {
  const job = { bytes: new Uint8Array(), frame: 0 };
  const PRELUDE = `
    const url = new URL(process.argv.at(-1));
    const base = url.origin + '/' + url.searchParams.get('token') + '/';
    new (require('net').Socket)({ fd: 3 }).on('close', process.exit).resume();`;
  const render = (script: string, limits = { start: 20_000, draw: 20_000 }) => {
    const viewer = { executable: process.execPath, args: [write('viewer.js', PRELUDE + script)] };
    return renderInPage(job, viewer, new AbortController().signal, limits);
  };
  const failed = (message: string) => ({ ok: false, code: 'failed', message });

  it('gives up on a viewer that ends, stalls or crashes', async () => {
    expect(await render('process.exit(0)')).toEqual(failed('it ended early'));
    expect(await render('', { start: 100, draw: 100 })).toEqual(
      failed('it did not open the page in time'),
    );
    expect(await render(`fetch(base + 'job')`, { start: 20_000, draw: 100 })).toEqual(
      failed('it did not finish drawing in time'),
    );
    const crash = `const sent = require('http').get(base + 'presence').on('error', () => {});
      sent.on('finish', () => sent.socket.end())`;
    expect(await render(crash)).toEqual(failed('its page crashed'));
  });
});
