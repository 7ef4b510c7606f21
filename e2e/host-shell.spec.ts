// The built main and preload bundles against a stand-in for the `electron` module, with the real
// services and workers. None of this runs on Electron.
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { HostEvent, Menu, OpenedProject } from '#shared/contract/api.ts';
import { createElectronStandIn, isPrevented } from './support/electron-stand-in.ts';
import { test as base, expect } from './support/index.ts';
import { FileOnDisk, runBuiltEntry, runPreload } from './support/shell-harness.ts';
import { writeSquareModel } from './support/square-model.ts';

const MAIN = 'app.asar/dist/node/main.js';
const CONFINED = { contextIsolation: true, sandbox: true, nodeIntegration: false };

const test = base.extend<{ shell: ReturnType<typeof shellIn> }>({
  async shell({ home }, use) {
    const { argv, env, platform } = process;
    process.env = { ...env, DIORAMA_HOME: home };
    const shell = shellIn(home);
    await use(shell);
    await shell.end();
    Object.assign(process, { argv, env });
    pretendToBeOn(platform);
  },
});

const pretendToBeOn = (value: string) => Object.defineProperty(process, 'platform', { value });

function shellIn(home: string) {
  const standIn = createElectronStandIn();
  const { state, electron } = standIn;
  return {
    standIn,
    state,
    app: electron.app,
    async start(args: string[] = [], beforeReady = () => {}) {
      process.argv = ['diorama', '--some-switch', ...args];
      await runBuiltEntry(home, MAIN, standIn);
      beforeReady();
      standIn.becomeReady();
      await expect.poll(() => state.windows.length).toBe(1);
      const [window] = state.windows;
      const bridge = await runPreload(window);
      const events: HostEvent[] = [];
      const stopListening = bridge.listen((event) => events.push(event));
      return { window, contents: window.webContents, bridge, events, stopListening };
    },
    async end() {
      for (const window of state.windows) if (!window.isDestroyed()) window.destroy();
    },
  };
}

test('the page is confined, and served under the policy', async ({ shell }) => {
  const { window, contents } = await shell.start();
  const { schemes, serve, permission } = shell.state;
  expect(window.options.webPreferences).toMatchObject(CONFINED);
  expect(schemes).toMatchObject([{ scheme: 'diorama', privileges: { standard: true } }]);

  const page = await serve!(new Request(window.url));
  expect(page.headers.get('content-security-policy')).toContain("script-src 'self';");
  expect(await page.text()).toContain('<script type="module"');
  for (const url of ['diorama://studio/..%2fnode/cli.js', 'diorama://other/index.html']) {
    expect((await serve!(new Request(url))).status).toBe(404);
  }

  const isStopped = (url: string) =>
    isPrevented(contents, 'will-frame-navigate', { url, isMainFrame: true });
  expect(['file:///dropped.html', window.url].map(isStopped)).toEqual([true, false]);
  expect(isPrevented(contents, 'will-attach-webview')).toBe(true);
  expect(contents.openWindow?.()).toEqual({ action: 'deny' });
  expect(permission.check?.(contents, 'media')).toBe(false);
  expect(await new Promise((grant) => permission.request?.(contents, 'media', grant))).toBe(false);
});

test('calls are checked for their sender and their arguments', async ({ shell }) => {
  const { window, contents, bridge } = await shell.start();
  expect(Object.keys(bridge)).toEqual(['host', 'call', 'listen', 'chooseDropped']);
  expect(await bridge.call('window.setState', { title: 1 })).toMatchObject({ code: 'bad-request' });
  const folder = { id: 1, folder: '.' };
  expect(await bridge.call('dialog.list', folder)).toMatchObject({ code: 'forbidden' });

  const inFrame = await runPreload(window, { ...contents.mainFrame });
  await expect(inFrame.call('project.new', undefined)).rejects.toThrow('Only the studio');
  contents.mainFrame.origin = 'https://studio.invalid';
  await expect(bridge.call('project.new', undefined)).rejects.toThrow('Only the studio');
  await expect(Promise.resolve(bridge.chooseDropped!([]))).rejects.toThrow('Only the studio');
});

test('a drop and native dialogs lead to an import and an export', async ({ shell, folder }) => {
  const model = await writeSquareModel(folder);
  const { bridge } = await shell.start();
  const created = (await bridge.call('project.new', undefined)) as { value: OpenedProject };
  const link = () => bridge.call('assets.link', { paths: [model] });

  expect(await bridge.chooseDropped!([{ path: model, location: model }])).toEqual([]);
  expect(await link()).toMatchObject({ code: 'forbidden' });
  expect(await bridge.chooseDropped!([new FileOnDisk(model)])).toEqual([model]);
  expect(await link()).toMatchObject({ value: { imported: [{}], errors: [] } });

  const request = { document: created.value.document, compress: 'lz11' };
  shell.state.answer = { canceled: true, filePath: '' };
  expect(await bridge.call('export.package', request)).toEqual({ ok: true, value: null });
  shell.state.answer = { canceled: false, filePath: path.join(folder, 'a.dpak') };
  expect(await bridge.call('export.package', request)).toMatchObject({ ok: true });
  expect(existsSync(path.join(folder, 'a.dpak'))).toBe(true);
  expect(shell.state.dialogs[0]).toMatchObject({
    filters: [{ extensions: ['dpak'] }],
    properties: expect.arrayContaining(['showOverwriteConfirmation']),
  });
});

test('the menu shows shortcuts without taking them', async ({ shell }) => {
  const { bridge, contents, events, stopListening } = await shell.start();
  const undo = { command: 'undo', label: 'Undo Cut & Fill', enabled: true, shortcut: 'Mod+Z' };
  const menus: Menu[] = [{ label: 'Edit', items: [{ type: 'command', ...undo }] }];
  pretendToBeOn('win32');
  await bridge.call('window.setMenu', { menus });
  const item = {
    label: 'Undo Cut && Fill',
    accelerator: 'CmdOrCtrl+Z',
    registerAccelerator: false,
  };
  expect(shell.state.menu).toMatchObject([{ label: 'Edit', submenu: [item] }]);
  const click = shell.state.menu[0].submenu![0].click!;
  click();
  stopListening();
  click();
  expect(events).toEqual([{ name: 'menu.chosen', data: { command: 'undo' } }]);

  pretendToBeOn('darwin');
  await bridge.call('window.setMenu', { menus });
  const roles = ['redo', 'cut', 'copy', 'paste', 'selectAll'].map((role) => ({ role }));
  expect(shell.state.menu).toMatchObject([
    { role: 'appMenu' },
    { submenu: [{ role: 'undo', visible: false }, item, { type: 'separator' }, ...roles] },
    { role: 'windowMenu' },
  ]);
  for (const meta of [false, true]) {
    contents.emit('before-input-event', {}, { key: 'w', meta });
    expect(contents.ignoresMenuShortcuts).toBe(!meta);
  }
});

test('closing or quitting unsaved work asks the page first', async ({ shell }) => {
  const { window, bridge, events } = await shell.start();
  pretendToBeOn('darwin');
  await bridge.call('window.setState', { title: 'Island', dirty: true });
  expect([window.title, window.isEdited]).toEqual(['Island', true]);
  window.close();
  shell.app.quit();
  expect(events.map(({ name }) => name)).toEqual(Array(2).fill('window.closeRequested'));
  expect(window.isDestroyed()).toBe(false);
  await bridge.call('window.close', undefined);
  await expect.poll(() => shell.state.exitCode).toBe(0);
});

test('a crashed page reopens, and a hung one can be closed', async ({ shell, folder }) => {
  const model = await writeSquareModel(folder);
  const { window, contents, bridge } = await shell.start([model]);
  expect(await bridge.call('app.start', undefined)).toHaveProperty('value.importPath', model);
  shell.state.answer = { response: 0 };
  const reloaded = new Promise((resolve) => contents.once('did-navigate', resolve));
  contents.emit('render-process-gone', {}, { reason: 'crashed' });
  await reloaded;
  const restarted = await bridge.call('app.start', undefined);
  expect(restarted).toHaveProperty('value.project');
  expect(restarted).not.toHaveProperty('value.importPath');

  await bridge.call('window.setState', { title: '', dirty: true });
  contents.emit('unresponsive');
  window.close();
  await expect.poll(() => shell.state.exitCode).toBe(0);
  expect(shell.state.dialogs.at(-1)).toMatchObject({ buttons: ['Close Anyway', 'Cancel'] });
});

test('files from the system reach the page, however early', async ({ shell, folder }) => {
  const [early, late] = [await writeSquareModel(folder), await writeSquareModel(folder, 'b.gltf')];
  const { window, bridge, events } = await shell.start([], () =>
    expect(isPrevented(shell.app, 'open-file', {}, early)).toBe(true),
  );
  shell.app.emit('second-instance', {}, [], folder, { file: late });
  expect([window.isFocused, events]).toEqual([true, []]);
  expect(await bridge.call('app.start', undefined)).toHaveProperty('value.importPath', early);
  await expect
    .poll(() => events)
    .toContainEqual({ name: 'project.openRequested', data: { path: late } });
  expect(await bridge.call('assets.link', { paths: [late] })).toMatchObject({ ok: true });
});

test('a second instance hands over its file and ends', async ({ shell: _restored, home }) => {
  const second = createElectronStandIn({ isFirstInstance: false });
  process.argv = ['diorama', 'a.diorama'];
  await runBuiltEntry(home, MAIN, second);
  const handover = { file: path.resolve('a.diorama') };
  expect(second.state).toMatchObject({ handover, exitCode: 0, windows: [] });
});

test("render's window is hidden and confined", async ({ shell, home }) => {
  const url = 'http://studio.invalid/?token=a';
  process.argv = ['electron', 'hidden-window.js', '--user-data-dir=profile', url];
  await runBuiltEntry(home, 'app.asar.unpacked/dist/node/hidden-window.js', shell.standIn);
  shell.standIn.becomeReady();
  await expect.poll(() => shell.state.windows.length).toBe(1);
  expect(shell.state.windows[0].options).toMatchObject({ show: false, webPreferences: CONFINED });
  expect([shell.state.windows[0].url, shell.state.paths.userData]).toEqual([url, 'profile']);
});
