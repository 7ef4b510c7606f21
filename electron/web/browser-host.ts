import { WebSocketServer, type WebSocket } from 'ws';
import { messageOf } from '#shared/contract/errors.ts';
import { MAX_MESSAGE_BYTES, UNKNOWN_SESSION } from '#shared/contract/wire.ts';
import type { Studio } from '../services/host.ts';
import { refuseSocket, startLoopbackServer, type LoopbackServer } from './loopback-server.ts';
import { PageSession } from './page-session.ts';

/** What a browser sends as a page closes or reloads. Any other ending may be an accident. */
const GOING_AWAY = 1001;

/** How long to wait for a page: one that left may be reloading, one that dropped reconnecting. */
const GRACE_MS = { left: 5_000, dropped: 15_000 };

export interface BrowserHostOptions {
  studio: Studio;
  /** The built pages. */
  folder: string;
  /** Opened by the first page only, so that a reload does not import a model again. */
  startFile?: string;
  port?: number;
  token?: string;
  /** Called when the last window has closed and none has come back. */
  onAbandoned?(): void;
}

/** The services on a loopback port, with one session for each page load. */
export async function startBrowserHost(options: BrowserHostOptions): Promise<LoopbackServer> {
  const { studio, folder, port, token } = options;
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  const sessions = new Map<string, PageSession>();
  const disposals: Promise<void>[] = [];
  let { startFile } = options;
  let abandonment: NodeJS.Timeout | undefined;

  function begin(id: string): PageSession {
    const session = new PageSession(studio, startFile);
    startFile = undefined;
    sessions.set(id, session);
    return session;
  }

  function end(id: string): void {
    const disposal = sessions.get(id)?.dispose();
    sessions.delete(id);
    if (disposal) disposals.push(disposal.catch((error) => console.error(messageOf(error))));
  }

  function accept(socket: WebSocket, id: string, isResuming: boolean): void {
    // A protocol error closes the socket, which is all that it needs.
    socket.on('error', () => {});
    socket.on('close', (code) => {
      if (code === GOING_AWAY) end(id);
      if (sockets.clients.size > 0) return;
      const grace = sessions.size === 0 ? GRACE_MS.left : GRACE_MS.dropped;
      clearTimeout(abandonment);
      abandonment = setTimeout(() => options.onAbandoned?.(), grace).unref();
    });
    clearTimeout(abandonment);
    if (isResuming && !sessions.has(id)) socket.close(UNKNOWN_SESSION);
    else (sessions.get(id) ?? begin(id)).attach(socket);
  }

  const server = await startLoopbackServer({
    folder,
    page: 'index.html',
    port,
    token,
    upgrade({ path, query }, request, socket, head) {
      const id = query.get('session');
      if (path !== '/socket' || !id) return refuseSocket(socket, 404);
      sockets.handleUpgrade(request, socket, head, (opened) =>
        accept(opened, id, query.has('resume')),
      );
    },
  });

  return {
    url: server.url,
    async close() {
      sockets.close();
      for (const socket of sockets.clients) socket.terminate();
      for (const id of sessions.keys()) end(id);
      await Promise.all([server.close(), ...disposals]);
    },
  };
}
