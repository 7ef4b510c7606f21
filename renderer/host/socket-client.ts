import type { Bridge, CallName, HostEvent, Reply } from '#shared/contract/api.ts';
import { messageOf } from '#shared/contract/errors.ts';
import {
  decodeMessage,
  encodeMessage,
  MAX_MESSAGE_BYTES,
  UNKNOWN_SESSION,
  type HostMessage,
  type PageMessage,
} from '#shared/contract/wire.ts';

/** The wait before each new attempt. At the last, calls stop waiting and attempts go on. */
const RETRY_MS = [50, 250, 500, 1000, 2000];

const LOST = 'The connection to Diorama dropped. Try again.';
const UNREACHABLE = 'Diorama is no longer running, so this window cannot reach your files.';
const TOO_LARGE = 'That is more than a browser window can send at once. Use File > Import.';

const failure = (message: string): Reply => ({ ok: false, code: 'failed', message });

interface PendingCall {
  /** `null` once sent. */
  frame: Uint8Array<ArrayBuffer> | null;
  settle(reply: Reply): void;
}

/** Calls and events over one WebSocket, which it reopens on the same session when it drops. */
export class SocketClient implements Bridge {
  readonly host = 'browser';
  readonly #url: URL;
  readonly #onSessionGone: () => void;
  readonly #pending = new Map<number, PendingCall>();
  readonly #listeners = new Set<(event: HostEvent) => void>();
  /** `null` until the host has greeted it. */
  #socket: WebSocket | null = null;
  #failedAttempts = 0;
  #nextId = 1;
  #lastDialogId = 0;

  constructor(url: URL, onSessionGone: () => void) {
    this.#url = new URL(url);
    this.#url.searchParams.set('session', crypto.randomUUID());
    this.#onSessionGone = onSessionGone;
    this.#open();
  }

  call(name: CallName, request: unknown): Promise<Reply> {
    const id = this.#nextId++;
    return new Promise((settle) => {
      try {
        const frame = encodeMessage({ id, name, request } satisfies PageMessage);
        if (frame.length > MAX_MESSAGE_BYTES) return settle(failure(TOO_LARGE));
        this.#pending.set(id, { frame, settle });
        this.#flush();
      } catch (error) {
        settle(failure(messageOf(error)));
      }
    });
  }

  listen(listener: (event: HostEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  #open(): void {
    const socket = new WebSocket(this.#url);
    socket.binaryType = 'arraybuffer';
    socket.onmessage = ({ data }: MessageEvent<ArrayBuffer>) => {
      const message = decodeMessage(new Uint8Array(data)) as HostMessage;
      if (message.type === 'connected') this.#resume(socket, message.running);
      else if (message.type === 'reply') this.#settle(message.id, message.reply);
      else this.#announce(message.event);
    };
    socket.onclose = ({ code }) => {
      this.#socket = null;
      if (code === UNKNOWN_SESSION) return this.#onSessionGone();
      const delay = RETRY_MS[this.#failedAttempts++];
      if (delay === undefined) {
        for (const id of this.#pending.keys()) this.#settle(id, failure(UNREACHABLE));
      }
      setTimeout(() => this.#open(), delay ?? RETRY_MS.at(-1));
    };
  }

  #resume(socket: WebSocket, running: number[]): void {
    this.#socket = socket;
    this.#failedAttempts = 0;
    this.#url.searchParams.set('resume', '');
    for (const [id, { frame }] of this.#pending) {
      if (frame === null && !running.includes(id)) this.#settle(id, failure(LOST));
    }
    this.#flush();
  }

  #flush(): void {
    if (this.#socket?.readyState !== WebSocket.OPEN) return;
    for (const call of this.#pending.values()) {
      if (call.frame) this.#socket.send(call.frame);
      call.frame = null;
    }
  }

  #settle(id: number, reply: Reply): void {
    this.#pending.get(id)?.settle(reply);
    this.#pending.delete(id);
  }

  #announce(event: HostEvent): void {
    if (event.name === 'dialog.requested') {
      // The host repeats its open dialogs on each socket, in case one was lost.
      if (event.data.id <= this.#lastDialogId) return;
      this.#lastDialogId = event.data.id;
    }
    for (const listener of this.#listeners) listener(event);
  }
}
