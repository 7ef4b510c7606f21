import { protocol } from 'electron';
import { readPageFile, SECURITY_HEADERS } from '../web/pages.ts';

const SCHEME = 'diorama';
const HOST = 'studio';

export const APP_ORIGIN = `${SCHEME}://${HOST}`;
export const STUDIO_URL = `${APP_ORIGIN}/index.html`;

/** Gives the pages an origin of their own, which `file:` would not. Call before the app is ready. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function serveAppScheme(folder: string): void {
  protocol.handle(SCHEME, async (request) => {
    const { host, pathname } = new URL(request.url);
    const file = host === HOST ? await readPageFile(folder, pathname) : null;
    if (!file) return new Response(null, { status: 404, headers: SECURITY_HEADERS });
    return new Response(file.body, { headers: { ...SECURITY_HEADERS, 'Content-Type': file.type } });
  });
}
