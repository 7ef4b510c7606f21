import { app, session, type WebPreferences } from 'electron';

export const CONFINED_PAGE: WebPreferences = {
  contextIsolation: true,
  sandbox: true,
  nodeIntegration: false,
  webviewTag: false,
  // Its dictionaries are a download.
  spellcheck: false,
};

/** Keeps every page at `url`, with no other window and no permission. Call once ready. */
export function confinePagesTo(url: string): void {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  defaultSession.setPermissionCheckHandler(() => false);

  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-frame-navigate', (event) => {
      const isReload = event.isMainFrame && event.url === url;
      if (!isReload) event.preventDefault();
    });
  });
}
