import type { WebSocket } from 'ws';
import type { HostEvent, Reply } from '#shared/contract/api.ts';
import { messageOf } from '#shared/contract/errors.ts';
import { decodeMessage, encodeMessage, type HostMessage } from '#shared/contract/wire.ts';
import type { Session, Studio } from '../services/host.ts';
import { PageDialogs } from './page-dialogs.ts';

const CLOSE_MALFORMED = 1007;

/** One page load's session. It outlives a socket that drops, and holds what the page has missed. */
export class PageSession {
  readonly #session: Session;
  readonly #dialogs = new PageDialogs((event) => this.#emit(event));
  readonly #running = new Set<number>();
  #waiting: Uint8Array[] = [];
  #socket: WebSocket | null = null;

  constructor(studio: Studio, startFile?: string) {
    const dialogs = this.#dialogs;
    // Only the page can title and guard a browser's window, and it draws its own menu bar.
    const leftToThePage = () => {};
    this.#session = studio.openSession(
      {
        emit: (event) => this.#emit(event),
        chooseFiles: (dialog) => dialogs.chooseFiles(dialog),
        ask: (question) => dialogs.ask(question),
        handlers: {
          'dialog.list': (request) => dialogs.list(request),
          'dialog.answer': (request) => dialogs.answer(request),
          'window.setState': leftToThePage,
          'window.setMenu': leftToThePage,
          'window.close': leftToThePage,
        },
      },
      startFile,
    );
  }

  attach(socket: WebSocket): void {
    this.#socket?.terminate();
    this.#socket = socket;
    socket.on('message', (frame: Buffer) => {
      if (socket === this.#socket) void this.#receive(frame, socket);
    });
    for (const frame of this.#waiting) socket.send(frame);
    this.#waiting = [];
    this.#dialogs.requestAgain();
    this.#send({ type: 'connected', running: [...this.#running] });
  }

  async dispose(): Promise<void> {
    this.#dialogs.dismissAll();
    await this.#session.dispose();
  }

  async #receive(frame: Buffer, socket: WebSocket): Promise<void> {
    const call = parseCall(frame);
    if (!call) return socket.close(CLOSE_MALFORMED);
    const { id, name, request } = call;
    this.#running.add(id);
    const reply = await this.#session.call(name, request);
    this.#running.delete(id);
    try {
      this.#send({ type: 'reply', id, reply });
    } catch (error) {
      const failure: Reply = { ok: false, code: 'failed', message: messageOf(error) };
      this.#send({ type: 'reply', id, reply: failure });
    }
  }

  #emit(event: HostEvent): void {
    this.#send({ type: 'event', event });
  }

  #send(message: HostMessage): void {
    const frame = encodeMessage(message);
    if (this.#socket && this.#socket.readyState === this.#socket.OPEN) this.#socket.send(frame);
    else this.#waiting.push(frame);
  }
}

function parseCall(frame: Buffer): { id: number; name: unknown; request: unknown } | null {
  try {
    const { id, name, request } = decodeMessage(frame) as Record<string, unknown>;
    return typeof id === 'number' ? { id, name, request } : null;
  } catch {
    return null;
  }
}
