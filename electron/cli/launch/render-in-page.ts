import { once } from 'node:events';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { Reply } from '#shared/contract/api.ts';
import { decodeMessage, encodeMessage, type RenderJob } from '#shared/contract/wire.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import { distFolder } from '../../services/locations.ts';
import { unlessAborted } from '../../services/task.ts';
import { startLoopbackServer } from '../../web/loopback-server.ts';
import { openHiddenPage, type Viewer } from './hidden-page.ts';

const LIMITS_MS = { start: 45_000, draw: 300_000 };

/** Has `viewer` draw the job on render.html. The code `failed` means that another viewer may do better. */
export async function renderInPage(
  job: RenderJob,
  viewer: Viewer,
  signal: AbortSignal,
  limits = LIMITS_MS,
): Promise<Reply<Picture[]>> {
  let finish: (reply: Reply<Picture[]>) => void = () => {};
  const finished = new Promise<Reply<Picture[]>>((resolve) => (finish = resolve));
  const fail = (message: string) => finish({ ok: false, code: 'failed', message });
  let limit = setTimeout(fail, limits.start, 'it did not open the page in time');

  const server = await startLoopbackServer({
    folder: path.join(distFolder, 'renderer'),
    page: 'render.html',
    async respond(route, request) {
      const type = 'application/octet-stream';
      switch (`${request.method} ${route.path}`) {
        case 'GET /job':
          clearTimeout(limit);
          limit = setTimeout(fail, limits.draw, 'it did not finish drawing in time');
          return { type, body: encodeMessage(job) };
        case 'GET /presence':
          await once(request.socket, 'close').finally(() => fail('its page crashed'));
          return null;
        case 'POST /result':
          finish(decodeMessage(await buffer(request)) as Reply<Picture[]>);
          return { type, body: new Uint8Array() };
        default:
          return null;
      }
    },
  });
  try {
    const page = await openHiddenPage(viewer, server.url);
    void page.ended.then(fail);
    return await unlessAborted(signal, finished).finally(() => page.close());
  } finally {
    await server.close();
    clearTimeout(limit);
  }
}
