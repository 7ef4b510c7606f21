import type { Bridge, CallRequest } from '#shared/contract/api.ts';
import { SocketClient } from './socket-client.ts';

declare global {
  interface Window {
    /** Set by Electron's preload. */
    diorama?: Bridge;
  }
}

/** The way to whichever host serves this page. Each call begins a session, so make only one. */
export function connect(): Bridge {
  return window.diorama ?? connectToBrowserHost();
}

function connectToBrowserHost(): Bridge {
  // The page's base URL holds the token.
  const url = new URL('socket', document.baseURI);
  url.protocol = 'ws:';
  const client = new SocketClient(url, () => location.reload());

  let isDirty = false;
  window.addEventListener('beforeunload', (event) => {
    if (isDirty) event.preventDefault();
  });

  return {
    host: 'browser',
    listen: (listener) => client.listen(listener),
    call(name, request) {
      // The host cannot reach a browser's window, so the page does this part of its work.
      if (name === 'window.setState') {
        ({ title: document.title, dirty: isDirty } = request as CallRequest<typeof name>);
      } else if (name === 'window.close') {
        isDirty = false;
        window.close();
      }
      return client.call(name, request);
    },
  };
}
