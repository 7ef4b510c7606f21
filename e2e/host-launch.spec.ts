// Electron and the user's browser are stand-in scripts here. The page's browser is real.
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { test as base, expect, repoRoot, runCli, startHost } from './support/index.ts';
import { writeSquareModel } from './support/square-model.ts';
import { writeStandIn } from './support/stand-in-program.ts';

const RECORD = `printf '%s\\n' "$@" > "$0.args"`;
const argumentsOf = (program: string) =>
  readFile(`${program}.args`, 'utf8').then(
    (lines) => lines.split('\n'),
    () => [],
  );

const test = base.extend<{ env: Record<string, string> }>({
  async env({ folder, home }, use) {
    await use({
      DIORAMA_HOME: home,
      DIORAMA_BROWSER: await writeStandIn(path.join(folder, 'browser'), RECORD),
      DIORAMA_ELECTRON: await writeStandIn(path.join(folder, 'electron'), RECORD),
      DISPLAY: 'stand-in',
    });
  },
});

test.skip(process.platform === 'win32', 'The stand-ins are shell scripts.');

test('Electron gets the app and the file, and no browser opens', async ({ env, folder }) => {
  const result = await runCli(['my scene.diorama'], { env, cwd: folder });
  expect(result).toEqual({ status: 0, stdout: '', stderr: '' });
  const [app, file] = await argumentsOf(env.DIORAMA_ELECTRON);
  expect([app, file]).toEqual([path.resolve(repoRoot), path.join(folder, 'my scene.diorama')]);
  expect(await argumentsOf(env.DIORAMA_BROWSER)).toEqual([]);
});

test('when Electron fails to start, an app window opens and a line says why', async ({ env }) => {
  await writeStandIn(env.DIORAMA_ELECTRON, 'echo "libnss3.so is missing" >&2; exit 127');
  const host = await startHost([], { env });
  await expect.poll(() => argumentsOf(env.DIORAMA_BROWSER)).toContain(`--app=${host.url}`);
  expect(await host.stop('SIGINT')).toEqual({
    status: 0,
    stderr:
      'Using a browser window: Electron failed to start (exit status 127: libnss3.so is missing).\n',
  });
});

test('with no Chrome, Chromium or Edge, the default browser opens', async ({ env, folder }) => {
  test.skip(process.platform !== 'linux', 'The stand-in takes the place of xdg-open.');
  const opener = await writeStandIn(path.join(folder, 'xdg-open'), RECORD);
  const host = await startHost(['--browser'], {
    env: { ...env, DIORAMA_BROWSER: 'absent', PATH: folder },
  });
  await expect.poll(() => argumentsOf(opener)).toContain(host.url);
  await host.stop();
});

test('--browser ends with its last window, and --no-open does not', async ({ env, context }) => {
  const stays = await startHost(['--no-open'], { env });
  const ends = await startHost(['--browser'], { env });
  for (const { url } of [stays, ends]) {
    const page = await context.newPage();
    const connected = page
      .waitForEvent('websocket')
      .then((socket) => socket.waitForEvent('framereceived'));
    await page.goto(url);
    await connected;
    await page.close();
  }
  expect(await ends.ended).toEqual({
    status: 0,
    stderr: 'Using a browser window: --browser was given.\n',
  });
  expect((await fetch(stays.url)).status).toBe(200);
  expect(await stays.stop('SIGTERM')).toEqual({ status: 0, stderr: '' });
  expect(await argumentsOf(env.DIORAMA_ELECTRON)).toEqual([]);
});

test('a busy port is a clear error', async ({ env }) => {
  const host = await startHost(['--no-open'], { env });
  const { port } = new URL(host.url);
  const { status, stderr } = await runCli(['--no-open', '--port', port], { env });
  await host.stop();
  expect(status).toBe(1);
  expect(stderr).toMatch(new RegExp(`^error: Port ${port} is in use\\..*\n$`));
});

test('work survives a dropped socket, and a reload returns to it', async ({ studio, page }) => {
  await page.addInitScript(() => {
    const { send } = WebSocket.prototype;
    WebSocket.prototype.send = function (frame) {
      Object.assign(window, { drop: () => this.close() });
      send.call(this, frame);
    };
  });
  await studio.launch(await writeSquareModel(studio.folder));
  await expect(page.getByRole('treeitem', { name: /^square/i }).first()).toBeVisible();
  const reconnected = page.waitForEvent('websocket');
  await page.evaluate('drop()');
  await reconnected;

  const saved = path.join(studio.folder, 'saved.diorama');
  await page.keyboard.press('ControlOrMeta+S');
  await studio.chooseFile(saved);
  await expect(page).toHaveTitle(/^saved –/);
  expect(await readFile(saved, 'utf8')).toContain('square.gltf');

  // Importing the start file again would begin an untitled project.
  await page.reload();
  await expect(page).toHaveTitle(/^saved –/);
});
