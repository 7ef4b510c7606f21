import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { request, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import { connect } from 'node:net';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { test as base, expect, runCli, startHost } from './support/index.ts';
import { openSocket } from './support/socket.ts';
import { writeSquareModel } from './support/square-model.ts';

const UPGRADE = {
  Connection: 'Upgrade',
  Upgrade: 'websocket',
  'Sec-WebSocket-Version': '13',
  'Sec-WebSocket-Key': Buffer.alloc(16).toString('base64'),
};

const test = base.extend<{ url: URL; token: string }>({
  async url({ home, folder }, use) {
    const cwd = folder;
    await runCli(['import', await writeSquareModel(folder), '-o', 'mine/a.diorama'], { cwd });
    const env = { DIORAMA_HOME: home };
    const host = await startHost(['mine/a.diorama', '--no-open'], { cwd, env });
    await use(new URL(host.url));
    expect(await host.stop(), 'the host outlives every request').toEqual({ status: 0, stderr: '' });
  },
  token: ({ url }, use) => use(url.searchParams.get('token') ?? ''),
});

/** Sends the path exactly as written, always to this test's own host whatever the headers say. */
function send({ hostname, port }: URL, path: string, headers: OutgoingHttpHeaders = {}) {
  return new Promise<IncomingMessage>((resolve, reject) => {
    request({ hostname, port, path, headers, agent: false }, resolve)
      .on('upgrade', (response, socket) => {
        socket.destroy();
        resolve(response);
      })
      .on('error', reject)
      .end();
  });
}

const statusOf = async (...args: Parameters<typeof send>) =>
  (await send(...args)).resume().statusCode;

test('the page and its files need the token, which no cookie holds', async ({ url, token }) => {
  expect(url.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[0-9a-f]{48}$/);
  const response = await send(url, `/?token=${token}`);
  const page = await text(response);
  expect(page).toContain(`<base href="/${token}/">`);
  expect(response.headers).toMatchObject({
    'content-security-policy': expect.stringContaining("default-src 'none'; script-src 'self';"),
    'referrer-policy': 'no-referrer',
    'x-content-type-options': 'nosniff',
  });
  expect(response.headers['set-cookie']).toBeUndefined();

  const script = /src="\.(\/assets\/[^"]+\.js)"/.exec(page)?.[1] ?? '';
  expect(await statusOf(url, `/${token}${script}`)).toBe(200);
  const wrong = token.replace(/.$/, (last) => (last === '0' ? '1' : '0'));
  for (const refused of [
    ...['/', '/index.html', script, '/?token=', `/${wrong}${script}`, `/${script}`],
    ...[wrong, token.slice(1), `${token}0`].map((each) => `/?token=${each}`),
  ]) {
    expect(await statusOf(url, refused), refused).toBe(403);
  }
});

test('a foreign Host or Origin is refused, token or not', async ({ url, token }) => {
  const socket = `/${token}/socket?session=a`;
  const Origin = url.origin;
  expect(await statusOf(url, socket, { ...UPGRADE, Origin })).toBe(101);

  for (const foreign of [
    { Origin, Host: `studio.invalid:${url.port}` },
    { Origin: `http://studio.invalid:${url.port}`, Host: `studio.invalid:${url.port}` },
    { Origin, Host: '127.0.0.1' },
    { Origin: 'http://studio.invalid' },
    { Origin: `${Origin}.invalid` },
    { Origin: 'http://127.0.0.1' },
    { Origin: 'null' },
  ]) {
    const name = JSON.stringify(foreign);
    expect(await statusOf(url, `/?token=${token}`, foreign), name).toBe(403);
    expect(await statusOf(url, socket, { ...UPGRADE, ...foreign }), name).toBe(403);
  }
  expect(await statusOf(url, `/?token=${token}`, { Host: 'studio.invalid' })).toBe(403);
  expect(await statusOf(url, socket, UPGRADE), 'no Origin').toBe(403);
  for (const tokenless of ['/socket?session=a', `/${'0'.repeat(48)}/socket?session=a`]) {
    expect(await statusOf(url, tokenless, { ...UPGRADE, Origin })).toBe(403);
  }
});

test('no URL leads out of the built pages', async ({ url, token }) => {
  for (const up of ['../', '%2e%2e/', '..%2f', '..\\', 'assets/../../', '/../']) {
    expect(await statusOf(url, `/${token}/${up}node/cli.js`), up).toBe(404);
  }
});

test('malformed requests and messages end only their own connection', async ({ url, token }) => {
  for (const odd of ['/%', `/${token}/%00`, `/${token}/assets`, '//', '*', '/?token=%ff']) {
    expect(await statusOf(url, odd), odd).toBeGreaterThanOrEqual(400);
  }
  const raw = connect(Number(url.port), url.hostname).end('not HTTP\r\n\r\n');
  expect(await text(raw)).toContain('400');

  const bystander = await openSocket(url.href);
  for (const message of ['text', Buffer.alloc(3), Buffer.alloc(64, 0xff)]) {
    const { socket } = await openSocket(url.href);
    socket.send(message);
    expect((await once(socket, 'close'))[0]).toBe(1007);
  }
  expect(await bystander.call('constructor' as never)).toMatchObject({ code: 'bad-request' });
  expect(await bystander.call('dialog.list', 7)).toMatchObject({ code: 'bad-request' });
  expect(await bystander.call('app.start')).toMatchObject({ ok: true });
});

test('a path is out of reach until the user chooses it', async ({ url, folder }) => {
  const outside = await writeSquareModel(folder, 'private.gltf');
  const other = path.join(folder, 'other.diorama');
  await writeFile(other, '{}');
  const { call, events } = await openSocket(url.href);
  expect(await call('app.start')).toMatchObject({ value: { project: { name: 'a' } } });

  const forbidden = { ok: false, code: 'forbidden' };
  expect(await call('assets.link', { paths: [outside] })).toMatchObject(forbidden);
  expect(await call('project.open', { path: other })).toMatchObject(forbidden);
  expect(await call('dialog.list', { id: 1, folder })).toMatchObject(forbidden);
  expect(await call('dialog.answer', { id: 1, answer: [outside] })).toMatchObject(forbidden);
  const link = { kind: 'model', name: 'private', path: '../private.gltf' };
  expect(await call('assets.load', { link })).toMatchObject({ value: { status: 'blocked' } });

  const linking = call('assets.link', {});
  await expect.poll(() => events.map(({ name }) => name)).toContain('dialog.requested');
  expect(await call('dialog.list', { id: 1, folder })).toMatchObject({ value: { folder } });
  await call('dialog.answer', { id: 1, answer: [outside] });
  expect(await linking).toMatchObject({ value: { imported: [{ link: { path: link.path } }] } });
  expect(await call('dialog.list', { id: 1, folder })).toMatchObject(forbidden);
});
