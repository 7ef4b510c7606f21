import type { Bridge } from '#shared/contract/api.ts';
import { SocketClient } from './socket-client.ts';

declare global {
  interface Window {
    /** Set by Electron's preload. */
    diorama?: Bridge;
  }
}

/** The way to whichever host serves this page. Each call begins a session, so make only one. */
export function connect(): Bridge {
  if (window.diorama) return window.diorama;
  // The page's base URL holds the token.
  const url = new URL('socket', document.baseURI);
  url.protocol = 'ws:';
  return new SocketClient(url, () => location.reload());
}
