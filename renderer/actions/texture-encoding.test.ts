import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { sourceTexture } from '#shared/compile/texture/source-texture.ts';
import { StudioError } from '#shared/contract/errors.ts';
import { setTextureSettings } from '#shared/document/edits/texture-settings.ts';
import { setValues } from '#shared/document/edits/values.ts';
import { CART, CART_DOCUMENT, loaded } from '#shared/document/testing/projects.ts';
import { edit, editor, redo, setAssetState, showProject, undo } from '../store/editor.ts';
import { encodeAgain, keepTexturesEncoded } from './texture-encoding.ts';

const calls = vi.hoisted(() => []);
vi.mock('../host/client.ts', () => ({
  call: (name, request) =>
    new Promise((resolve, reject) => calls.push({ call: name, ...request, resolve, reject })),
}));

const PLANKS = 'source/planks';
const { picture, usual } = CART.textures[0];
const shown = () => editor().compiled.data.textures[0];
const load = (...textures) => setAssetState('source', loaded({ ...CART, textures }).get('source'));
const choose = (format, id = PLANKS) => edit('Format', setTextureSettings(id, { format }));
const settle = () => new Promise((resolve) => setTimeout(resolve));

async function answer(call = calls.at(-1)) {
  const data = { ...usual.data, format: call.recipe.format };
  call.resolve(data);
  await settle();
  return data;
}

let stop;
beforeEach(() => {
  stop = keepTexturesEncoded();
  showProject({ kind: 'project', name: 'Cart', file: null, document: CART_DOCUMENT });
  load(...CART.textures);
  calls.length = 0;
});
afterEach(() => stop());

it('shows the fast result and then the best, and undoes without encoding', async () => {
  choose('etc1');
  expect(shown()).toBe(usual.data);
  const fast = await answer();
  expect(shown()).toBe(fast);
  const best = await answer();
  expect(shown()).toBe(best);

  undo();
  expect(shown()).toBe(usual.data);
  redo();
  edit('Move', setValues('model', { position: [1, 0, 0] }));
  expect(shown()).toBe(best);
  expect(calls.map(({ quality }) => quality)).toEqual(['fast', 'best']);
});

it('stops work that is superseded, and ignores its answer', async () => {
  choose('etc1');
  choose('l8');
  const [first, stopping, second] = calls;
  expect(stopping).toMatchObject({ call: 'textures.stop', ticket: first.ticket });
  const grey = await answer(second);
  await answer(first);
  expect(shown()).toBe(grey);
  expect(calls).toHaveLength(3);
});

it('keeps the chosen format on show through a reload, and encodes only a new picture', async () => {
  choose('l8');
  const grey = await answer();
  load(sourceTexture('planks', picture));
  expect(calls).toHaveLength(1);
  load(sourceTexture('planks', { ...picture, rgba: picture.rgba.with(0, 7) }));
  expect(shown()).toBe(grey);
  const next = await answer();
  expect(shown()).toBe(next);
});

it('stops every texture on Cancel, until the artist tries again', async () => {
  const names = ['planks', 'a', 'b'];
  load(...names.map((name) => sourceTexture(name, picture)));
  for (const name of names) choose('l8', `source/${name}`);
  expect(calls).toHaveLength(2);
  calls[0].reject(new StudioError('cancelled', 'Cancelled.'));
  await settle();
  expect(calls.slice(2)).toMatchObject([{ call: 'textures.stop' }]);
  expect(editor().compiled.problems).toHaveLength(3);

  encodeAgain(PLANKS);
  await answer();
  expect(shown().format).toBe('l8');
  expect(editor().compiled.problems).toHaveLength(2);
});
