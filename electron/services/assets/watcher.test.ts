import { existsSync, readdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import type { LoadedAsset } from '#shared/document/sources.ts';
import {
  BLUE,
  bluePng,
  coloursOf,
  documentOf,
  glb,
  modelLink,
  RED,
  redPng,
  texturedGltf,
} from '../testing/assets.ts';
import { windowInProject } from '../testing/window.ts';

const link = modelLink('art/set/m.gltf');
const model = texturedGltf(['maps/a.png']).text;
const FILES = { 'game/art/set/m.gltf': model, 'game/art/set/maps/a.png': redPng };
const PICTURE = 'game/art/set/maps/a.png';

/** `shown` does what the page does: it loads the link only when it is told to. */
async function watching(files, watched = link) {
  const { folder, window } = await windowInProject(files);
  const notices = () => window.events.filter(({ name }) => name === 'assets.changed').length;
  let [seen, state] = [0, null];
  const shown = async () => {
    if (seen < (seen = notices())) state = await window.load(watched);
    return state;
  };
  const shows = (colour) =>
    vi.waitFor(async () => expect(coloursOf(await shown())).toEqual([colour]), 20_000);
  await window.call('assets.watch', { links: [watched] });
  await vi.waitFor(async () => expect(await shown()).not.toBeNull(), 20_000);
  return { folder, window, notices, shown, shows };
}

/** The kernel's own count. */
const watchCount = () =>
  readdirSync('/proc/self/fdinfo')
    .filter((fd) => existsSync(`/proc/self/fdinfo/${fd}`))
    .flatMap((fd) => readFileSync(`/proc/self/fdinfo/${fd}`, 'utf8').match(/^inotify/gm) ?? [])
    .length;

describe('watching', () => {
  it('follows every way of saving, one after another', async () => {
    const { folder, shows } = await watching(FILES);
    const move = (from, to) => renameSync(folder.path(from), folder.path(to));
    folder.write({ [PICTURE]: bluePng });
    await shows(BLUE);
    folder.write({ 'game/new.tmp': redPng });
    move('game/new.tmp', PICTURE);
    await shows(RED);
    folder.remove('game/art');
    await sleep(150);
    folder.write({ ...FILES, [PICTURE]: bluePng });
    await shows(BLUE);
    folder.write({ 'game/next/set/m.gltf': model, 'game/next/set/maps/a.png': redPng });
    move('game/art', 'game/old');
    move('game/next', 'game/art');
    await shows(RED);
    folder.write({
      'game/art/set/m.gltf': texturedGltf(['b.png']).text,
      'game/art/set/b.png': bluePng,
    });
    await shows(BLUE);
    folder.write({ 'game/art/set/b.png': redPng });
    await shows(RED);
  });

  it('sees a missing picture arrive in a folder of another case, and changes behind a link', async () => {
    const { folder, shows } = await watching({
      'game/art/set/m.gltf': model,
      'game/art/set/Textures/x': '',
      'game/real.png': redPng,
    });
    symlinkSync(folder.path('game/real.png'), folder.path('game/art/set/Textures/A.PNG'));
    await shows(RED);
    folder.write({ 'game/real.png': bluePng });
    await shows(BLUE);
  });

  it('is silent about other files, and about one outside the project until it is allowed', async () => {
    const outside = modelLink('../far/m.glb');
    const { folder, window, notices } = await watching({ 'far/m.glb': glb('A') }, outside);
    folder.write({ 'far/m.glb': glb('B'), 'game/notes.txt': '' });
    await sleep(300);
    expect(notices()).toBe(1);
    window.agrees = true;
    await window.load(outside, { ask: true });
    await vi.waitFor(() => expect(notices()).toBe(2), 20_000);
    folder.write({ 'far/m.glb': glb('C') });
    await vi.waitFor(() => expect(notices()).toBe(3), 20_000);
  });

  it.runIf(process.platform === 'linux')(
    'lets go with the link, and with the project',
    async () => {
      const before = watchCount();
      const { window, notices } = await watching(FILES);
      expect(watchCount()).toBeGreaterThan(before);
      await window.call('assets.watch', { links: [] });
      await vi.waitFor(() => expect(watchCount()).toBe(before));
      await window.call('assets.watch', { links: [link] });
      await vi.waitFor(() => expect(notices()).toBe(2), 20_000);
      await window.call('project.new');
      expect(watchCount()).toBe(before);
    },
  );
});

describe('a save that is under way', () => {
  const whole = glb('New');

  it.each([
    ['a model cut short', 'm.glb', 'game/m.glb', whole.subarray(0, 99), whole],
    ['an empty model', 'm.glb', 'game/m.glb', '', whole],
    ['a picture cut short', link.path, PICTURE, bluePng.subarray(0, 40), bluePng],
    ['a picture deleted', link.path, PICTURE, null, bluePng],
  ])('is waited for: %s', async (_, path, file, part, rest) => {
    const { folder, window } = await windowInProject({ ...FILES, 'game/m.glb': glb('Old') });
    const { hash: known } = (await window.load(modelLink(path))) as LoadedAsset;
    if (part === null) folder.remove(file);
    else folder.write({ [file]: part });
    const answer = window.load(modelLink(path), { known });
    await sleep(800);
    folder.write({ [file]: rest });
    expect(await answer).toEqual(await window.load(modelLink(path)));
    expect(await answer).toMatchObject({ status: 'loaded', source: { warnings: [], faults: [] } });
  });

  it('is waited for in an OBJ, which reads well wherever it is cut', async () => {
    const head = 'v 0 0 0\nv 1 0 0\nv 0 1 0\nv 1 1 0\nf 1 2 3\n';
    const { folder, window } = await windowInProject({ 'game/m.obj': `${head}f 2 4 3\n` });
    const { hash: known } = (await window.load(modelLink('m.obj'))) as LoadedAsset;
    folder.write({ 'game/m.obj': head.trimEnd() });
    const answer = window.load(modelLink('m.obj'), { known });
    await sleep(800);
    folder.write({ 'game/m.obj': `${head}f 2 4 3\nf 1 4 2\n` });
    expect(await answer).toEqual(await window.load(modelLink('m.obj')));
  });

  it('fails, as does an export, once it has clearly stopped', async () => {
    const { folder, window } = await windowInProject({ 'game/m.glb': glb('Old') });
    const { hash: known } = (await window.load(modelLink('m.glb'))) as LoadedAsset;
    folder.write({ 'game/m.glb': whole.subarray(0, 99) });
    const request = {
      document: documentOf(modelLink('m.glb')),
      compress: 'none',
      shown: { asset0: known },
    };
    const [state] = await Promise.all([
      window.load(modelLink('m.glb'), { known }),
      expect(window.choosing('out.dpak').call('export.package', request)).rejects.toThrow(
        'm.glb: it is truncated',
      ),
    ]);
    expect(state).toMatchObject({
      status: 'failed',
      message: expect.stringContaining('truncated'),
    });
  });
});
