import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

const ROOT = new URL('../../', import.meta.url);
const SCRIPT =
  /^\/node_modules\/(?:diorama-studio\/(dist\/library\/[\w-]+\.js)|three\/build\/[\w.]+\.js)$/;

/** The player and the import map, exactly as the manual prints them. */
export async function documentedHtml(): Promise<{ player: string; importMap: string }> {
  const manual = await readFile(new URL('docs/runtime.md', ROOT), 'utf8');
  const [player, importMap] = [...manual.matchAll(/```html\n(.*?)```/gs)].map((block) => block[1]);
  if (!player || !importMap) throw new Error('docs/runtime.md has lost an HTML example.');
  return { player, importMap };
}

export type Site = Awaited<ReturnType<typeof startSite>>;

/** Serves `files`, and the built library and three.js where an installed project has them. */
export async function startSite() {
  const files = new Map<string, string | Uint8Array>();
  const server = createServer(async ({ url = '' }, response) => {
    const script = SCRIPT.exec(url);
    const body = script ? await readFile(new URL(script[1] ?? `.${url}`, ROOT)) : files.get(url);
    response.writeHead(body ? 200 : 204, {
      'content-type': script ? 'text/javascript' : 'text/html',
    });
    response.end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    files,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
