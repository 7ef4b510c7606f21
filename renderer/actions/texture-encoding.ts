import { messageOf, StudioError } from '#shared/contract/errors.ts';
import type { Id } from '#shared/document/document.ts';
import { randomId } from '#shared/document/ids.ts';
import type { Encoding, ProjectTexture } from '#shared/document/textures.ts';
import type { TextureData } from '#shared/formats/package/scene-data.ts';
import type { Etc1Quality } from '#shared/formats/texture/etc1/encode.ts';
import { isEtc1 } from '#shared/formats/texture/texel-formats.ts';
import { call } from '../host/client.ts';
import { editor, setEncoded, useEditor } from '../store/editor.ts';
import { attempt } from '../store/notices.ts';

/** Each request carries a whole picture, and the host spreads a slow one over its workers anyway. */
const MOST_AT_ONCE = 2;
/** Of results that no texture shows now, which make undo instant. */
const SPARE_BYTES = 64 << 20;

/** The ticket of each request under way, by its plan's key. An answer to any other is stale. */
const running = new Map<string, string>();

export function encodeTexture(
  { source: { name, picture }, recipe }: ProjectTexture,
  quality: Etc1Quality,
  ticket?: string,
): Promise<TextureData> {
  return call('textures.encode', { name, picture, recipe, quality, ticket });
}

const texturesNow = () => [...editor().committed.textureStates.values()];
const unfinished = () =>
  texturesNow().filter(({ stage, failure }) => stage !== 'best' && failure === undefined);

/** Encodes whatever lacks its result, be it after opening a project, an edit, an undo or a reload. */
export function keepTexturesEncoded(): () => void {
  return useEditor.subscribe((now, before) => {
    if (now.committed !== before.committed) schedule();
  });
}

/** Every fast encode comes before any slow one, and waits for none. */
function schedule(): void {
  const waiting = unfinished();
  for (const [key, ticket] of running) {
    if (waiting.some((texture) => texture.key === key)) continue;
    running.delete(key);
    attempt(() => call('textures.stop', { ticket }));
  }
  const stale = waiting.filter(({ stage }) => stage === 'stale');
  const next = stale.length > 0 ? stale : waiting;
  const busy = () => next.filter(({ key }) => running.has(key)).length;
  for (const texture of next) {
    if (!running.has(texture.key) && busy() < MOST_AT_ONCE) void advance(texture);
  }
}

async function advance(texture: ProjectTexture): Promise<void> {
  const { key, stage } = texture;
  const ticket = randomId();
  running.set(key, ticket);
  try {
    const data = await encodeTexture(texture, stage === 'stale' ? 'fast' : 'best', ticket);
    if (running.get(key) !== ticket) return;
    running.delete(key);
    keep([key], { data, isBest: stage === 'fast' || !isEtc1(data.format) });
  } catch (error) {
    if (running.get(key) !== ticket) return;
    running.delete(key);
    // Cancel means all of them, or the next would start at once.
    const isCancelled = error instanceof StudioError && error.code === 'cancelled';
    const keys = isCancelled ? unfinished().map((each) => each.key) : [key];
    keep(keys, { failure: isCancelled ? 'Its encoding was cancelled.' : messageOf(error) });
  }
}

export function encodeAgain(id: Id): void {
  const texture = editor().committed.textureStates.get(id);
  if (texture) keep([texture.key], { failure: undefined });
}

/** Results are in order of age. A failure is forgotten once no texture has that plan. */
function keep(keys: readonly string[], news: Encoding): void {
  const results = new Map(editor().encoded);
  for (const key of keys) {
    const result = { ...results.get(key), ...news };
    results.delete(key);
    results.set(key, result);
  }
  const inUse = new Set(texturesNow().map(({ key }) => key));
  let spare = 0;
  for (const [key, { data, failure }] of [...results].reverse()) {
    if (inUse.has(key)) continue;
    spare += data?.texels.length ?? 0;
    if (failure !== undefined || spare > SPARE_BYTES) results.delete(key);
  }
  setEncoded(results);
}
