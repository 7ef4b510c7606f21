import type { Id } from '#shared/document/document.ts';
import type { ProjectTexture } from '#shared/document/textures.ts';
import type { TextureData } from '#shared/formats/package/scene-data.ts';
import type { Etc1Quality } from '#shared/formats/texture/etc1/encode.ts';
import { isEtc1 } from '#shared/formats/texture/texel-formats.ts';
import { call } from '../host/client.ts';
import { editor, setMade, useEditor } from '../store/editor.ts';
import { attempt } from '../store/notices.ts';
import { BackgroundWork } from './background-work.ts';

export function encodeTexture(
  { source: { name, picture }, recipe }: ProjectTexture,
  quality: Etc1Quality,
  ticket?: string,
): Promise<TextureData> {
  return call('textures.encode', { name, picture, recipe, quality, ticket });
}

const encoding = new BackgroundWork<ProjectTexture, TextureData>({
  // Each request carries a whole picture, and the host spreads a slow one over its workers anyway.
  mostAtOnce: 2,
  cancelled: 'Its encoding was cancelled.',
  wanted: () => [...editor().committed.textureStates.values()],
  async make(texture, ticket) {
    const isFirst = texture.stage === 'stale';
    const data = await encodeTexture(texture, isFirst ? 'fast' : 'best', ticket);
    return { data, isBest: !isFirst || !isEtc1(data.format) };
  },
  stop: (ticket) => attempt(() => call('textures.stop', { ticket })),
  bytesOf: ({ texels }) => texels.length,
  results: () => editor().encoded,
  setResults: (encoded) => setMade({ encoded }),
});

export function keepTexturesEncoded(): () => void {
  return useEditor.subscribe((now, before) => {
    if (now.committed !== before.committed) encoding.schedule();
  });
}

export function encodeAgain(id: Id): void {
  encoding.tryAgain(editor().committed.textureStates.get(id));
}
