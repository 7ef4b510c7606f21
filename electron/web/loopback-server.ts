import { once } from 'node:events';
import { createServer, STATUS_CODES, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { messageOf, StudioError } from '#shared/contract/errors.ts';
import { admit, newToken, type Route } from './guard.ts';
import { readPageFile, SECURITY_HEADERS, type PageFile } from './pages.ts';

const LOOPBACK = '127.0.0.1';

export interface LoopbackOptions {
  /** The built pages. */
  folder: string;
  /** The file in `folder` that the URL opens. */
  page: string;
  /** By default, any free one. */
  port?: number;
  token?: string;
  /** Answers an admitted request, or leaves it to the built pages by returning `null`. */
  respond?(route: Route, request: IncomingMessage): Promise<PageFile | null>;
  /** Takes over an admitted socket. */
  upgrade?(route: Route, request: IncomingMessage, socket: Duplex, head: Buffer): void;
}

export interface LoopbackServer {
  /** The entry page, token included. */
  url: string;
  close(): Promise<void>;
}

/** Serves built pages to this machine alone. Nothing gets past `admit` without the token. */
export async function startLoopbackServer(options: LoopbackOptions): Promise<LoopbackServer> {
  const { folder, page, port = 0, token = newToken() } = options;
  const server = createServer();
  await once(server.listen(port, LOOPBACK), 'listening').catch((error: unknown) => {
    throw listeningError(port, error);
  });
  const { origin } = new URL(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}`);

  async function entryPage(): Promise<PageFile | null> {
    const file = await readPageFile(folder, `/${page}`);
    if (!file) return null;
    // Every relative URL then carries the token. A cookie would go to every port of this machine.
    const html = new TextDecoder()
      .decode(file.body)
      .replace('<head>', `$&<base href="/${token}/">`);
    return { ...file, body: Buffer.from(html) };
  }

  async function answer(request: IncomingMessage): Promise<PageFile | number> {
    const route = admit(request, origin, token);
    if (!route) return 403;
    const custom = await options.respond?.(route, request);
    if (custom) return custom;
    if (request.method !== 'GET' && request.method !== 'HEAD') return 405;
    return (await (route.path === '/' ? entryPage() : readPageFile(folder, route.path))) ?? 404;
  }

  server.on('request', (request, response) => {
    answer(request).then(
      (result) => send(response, result),
      () => send(response, 500),
    );
  });
  server.on('upgrade', (request: IncomingMessage, socket: Duplex, head: Buffer) => {
    socket.on('error', () => socket.destroy());
    const route = admit(request, origin, token);
    if (route && options.upgrade) options.upgrade(route, request, socket, head);
    else refuseSocket(socket, 403);
  });

  return {
    url: `${origin}/?token=${token}`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}

export function refuseSocket(socket: Duplex, status: number): void {
  const response = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`;
  socket.end(response, () => socket.destroy());
}

function send(response: ServerResponse, result: PageFile | number): void {
  const [status, { type, body }] =
    typeof result === 'number'
      ? [result, { type: 'text/plain', body: Buffer.from(`${STATUS_CODES[result]}\n`) }]
      : [200, result];
  response.writeHead(status, {
    ...SECURITY_HEADERS,
    'Content-Type': type,
    'Content-Length': body.length,
  });
  response.end(body);
}

function listeningError(port: number, error: unknown): StudioError {
  const isBusy = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
  const message = isBusy
    ? `Port ${port} is in use. Choose another with --port, or leave that out.`
    : `Cannot listen on port ${port}: ${messageOf(error)}`;
  return new StudioError('failed', message, { cause: error });
}
