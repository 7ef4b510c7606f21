import { DEFAULT_RECIPE } from '#shared/compile/texture/recipe.ts';
import type { CallRequest } from '#shared/contract/api.ts';
import { messageOf } from '#shared/contract/errors.ts';
import type { Id } from '#shared/document/document.ts';
import type { ProjectTexture } from '#shared/document/textures.ts';
import { FORMATS_BY_SIZE, isEtc1 } from '#shared/formats/texture/texel-formats.ts';
import { call } from '../host/client.ts';
import { showPanel } from '../shell/layout.ts';
import { select, useEditor } from '../store/editor.ts';
import { UNEXAMINED, useExamined } from '../store/examination.ts';
import { attempt } from '../store/notices.ts';
import { textureIdsOf } from '../store/selection.ts';

type Request = CallRequest<'textures.examine'>;

export function inspectTexture(id: Id): void {
  select({ type: 'texture', ids: [id] });
  showPanel('inspector');
}

/** The same for every format, so that choosing one measures nothing again. */
function requestFor({ source: { name, picture }, recipe, settings }: ProjectTexture): Request {
  const { role, fit, largestSide, cube } = recipe;
  const { dither } = settings;
  return { name, picture, recipe: { ...DEFAULT_RECIPE, role, fit, largestSide, cube, dither } };
}

/** Keeps `useExamined` on the active texture. Returns the function that stops. */
export function examineActiveTexture(): () => void {
  let wanted = new AbortController();
  let lastKey = '';
  return useEditor.subscribe(({ committed, selection }) => {
    const id = textureIdsOf(selection, committed).at(-1) ?? '';
    const texture = committed.textureStates.get(id);
    const request = texture && requestFor(texture);
    const key = texture
      ? JSON.stringify([id, texture.source.checksum, texture.source.original, request?.recipe])
      : '';
    if (key === lastKey) return;
    lastKey = key;
    wanted.abort();
    wanted = new AbortController();
    useExamined.setState(UNEXAMINED);
    if (request) void examine(request, wanted.signal);
    else attempt(() => call('textures.release'));
  });
}

/** Asks for one figure at a time, which leaves workers free for what the artist does meanwhile. */
async function examine(request: Request, signal: AbortSignal): Promise<void> {
  try {
    const examination = await call('textures.examine', request);
    signal.throwIfAborted();
    useExamined.setState({ examination });
    const passes = [
      ['fast', FORMATS_BY_SIZE],
      ['best', FORMATS_BY_SIZE.filter(isEtc1)],
    ] as const;
    for (const [quality, formats] of passes) {
      for (const format of formats) {
        const psnr = await call('textures.measure', { id: examination.id, format, quality });
        signal.throwIfAborted();
        useExamined.setState((now) => ({ [quality]: { ...now[quality], [format]: psnr } }));
      }
    }
  } catch (error) {
    if (!signal.aborted) useExamined.setState({ failure: messageOf(error) });
  }
}
