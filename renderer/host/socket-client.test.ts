import { afterEach, describe, expect, it, vi } from 'vitest';
import { WebSocket } from 'ws';
import type { HostEvent, Reply } from '#shared/contract/api.ts';
import type { WindowHost } from '../../electron/services/host.ts';
import { startBrowserHost } from '../../electron/web/browser-host.ts';
import { SocketClient } from './socket-client.ts';

const cleanUps: (() => unknown)[] = [];
afterEach(async () => {
  // A client retries for as long as its page lives, so it gets a socket that never answers.
  vi.stubGlobal('WebSocket', class {});
  for (const cleanUp of cleanUps.splice(0)) await cleanUp();
});

/** The real client and the real host, over services that answer when the test says. */
async function connected() {
  const sessions: { host: WindowHost; startFile?: string; isDisposed: boolean }[] = [];
  const calls: { request: unknown; answer(value: unknown): void }[] = [];
  const server = await startBrowserHost({
    folder: '',
    startFile: 'Fox.glb',
    studio: {
      openSession(host, startFile) {
        const session = { host, startFile, isDisposed: false };
        sessions.push(session);
        return {
          call: (_name, request) =>
            new Promise<Reply>((settle) =>
              calls.push({ request, answer: (value) => settle({ ok: true, value }) }),
            ),
          choose: async () => {},
          dispose: async () => void (session.isDisposed = true),
        };
      },
      dispose: async () => {},
    },
  });
  let closing: Promise<void> | undefined;
  const stop = () => (closing ??= server.close());
  cleanUps.push(stop);

  const { origin, host, searchParams } = new URL(server.url);
  const sockets: WebSocket[] = [];
  vi.stubGlobal(
    'WebSocket',
    class extends WebSocket {
      constructor(url: URL) {
        super(url.href, { origin });
        this.on('error', () => {});
        if (url.host === host) sockets.push(this);
      }
    },
  );
  const onGone = vi.fn();
  const events: HostEvent[] = [];
  const load = () =>
    new SocketClient(new URL(`ws://${host}/${searchParams.get('token')}/socket`), onGone);
  const client = load();
  client.listen((event) => events.push(event));

  /** Makes a call and waits until the services have it. */
  async function call(request: unknown, from = client) {
    const count = calls.length;
    const reply = from.call('assets.copy', request);
    await expect.poll(() => calls.length, { timeout: 20_000 }).toBe(count + 1);
    return { reply, ...calls[count] };
  }
  return { client, call, load, stop, sessions, sockets, events, onGone };
}

describe('the socket client, against the browser host', () => {
  it('carries tens of megabytes each way, and an undefined result', async () => {
    const { call } = await connected();
    const bytes = new Uint8Array(Buffer.alloc(40_000_000, 'pattern'));
    const first = await call({ bytes });
    const second = await call(undefined);
    second.answer(undefined);
    first.answer(first.request);
    expect(await second.reply).toEqual({ ok: true, value: undefined });
    const { value } = (await first.reply) as { value: { bytes: Uint8Array } };
    expect(Buffer.compare(value.bytes, bytes)).toBe(0);
  });

  it('resumes its session, keeping running calls and failing only the lost one', async () => {
    const { client, call, sessions, sockets } = await connected();
    const [running, finishing] = [await call(1), await call(2)];
    sockets[0].send = () => {};
    const lost = client.call('project.new', undefined);
    sockets[0].terminate();
    const during = await call(3);
    for (const each of [running, finishing, during]) each.answer(each.request);

    expect(await lost).toMatchObject({ ok: false, code: 'failed' });
    expect(await Promise.all([running.reply, finishing.reply, during.reply])).toEqual(
      [1, 2, 3].map((value) => ({ ok: true, value })),
    );
    expect(sessions).toMatchObject([{ isDisposed: false }]);
  });

  it('shows each dialog once, even one that was asked as the socket dropped', async () => {
    const { call, sessions, sockets, events } = await connected();
    await call(1);
    const ask = (title: string) =>
      void sessions[0].host.ask({ type: 'question', title, message: '', action: 'Yes' });
    ask('before');
    await expect.poll(() => events.length).toBe(1);
    sockets[0].onmessage = null;
    ask('lost');
    sockets[0].terminate();
    await call(2);
    expect(events).toMatchObject(
      ['before', 'lost'].map((title) => ({ data: { dialog: { title } } })),
    );
  });

  it('ends a session with its page, and gives the start file to the first page only', async () => {
    const { call, load, sessions, sockets, onGone } = await connected();
    await call(1);
    sockets[0].close(1001);
    await expect.poll(() => onGone.mock.calls.length).toBe(1);
    await call(2, load());
    expect(sessions).toMatchObject([
      { startFile: 'Fox.glb', isDisposed: true },
      { startFile: undefined, isDisposed: false },
    ]);
  });

  it('fails its calls when the host has gone', async () => {
    const { call, stop } = await connected();
    const { reply } = await call(1);
    await stop();
    expect(await reply).toMatchObject({
      code: 'failed',
      message: expect.stringContaining('no longer running'),
    });
  });
});
