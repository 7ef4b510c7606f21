import { describe, expect, it } from 'vitest';
import type { LoadedAsset } from '#shared/document/sources.ts';
import {
  BLUE,
  bluePng,
  coloursOf,
  glb,
  modelLink,
  RED,
  redPng,
  texturedGltf,
} from '../testing/assets.ts';
import { windowInProject } from '../testing/window.ts';

const link = modelLink('m.gltf');
const model = { 'game/m.gltf': texturedGltf(['Maps/A.png']).text };

describe('loading', () => {
  it('answers null, with no job, until the content changes', async () => {
    const { folder, window } = await windowInProject({ ...model, 'game/Maps/A.png': redPng });
    const { hash: known } = (await window.load(link)) as LoadedAsset;
    expect(window.jobLists[0]).toMatchObject([{ label: 'Loading m.gltf' }]);
    window.events.length = 0;
    expect(await window.load(link, { known })).toBeNull();
    expect(window.events).toEqual([]);

    folder.write({ ...model, 'game/Maps/A.png': redPng });
    expect(await window.load(link, { known })).toBeNull();
    folder.write({ 'game/Maps/A.png': bluePng });
    expect(coloursOf(await window.load(link, { known }))).toEqual([BLUE]);
  });

  it('notices a missing side file arrive, in another letter case', async () => {
    const { folder, window } = await windowInProject(model);
    const { hash: known, source } = (await window.load(link)) as LoadedAsset;
    expect(source).toMatchObject({ faults: [{ type: 'missingPicture', uri: 'Maps/A.png' }] });
    folder.write({ 'game/maps/a.PNG': redPng });
    expect(coloursOf(await window.load(link, { known }))).toEqual([RED]);
  });

  it.each([
    ['gone.glb', 'gone.glb: there is no such file'],
    ['cut.glb', 'cut.glb: it is truncated'],
    ['red.png', 'red.png: it is a PNG picture, not a glTF'],
    ['.', 'it is a folder'],
    ['a\0b', 'its name is not one that a file can have'],
    ['https://models.invalid/a.glb', 'it is a URL'],
  ])('gives %j a failed state', async (path, message) => {
    const { window } = await windowInProject({
      'game/cut.glb': glb('A').subarray(0, -12),
      'game/red.png': redPng,
    });
    expect(await window.load(modelLink(path))).toEqual({
      status: 'failed',
      message: expect.stringContaining(message),
    });
  });

  it('says that it was cancelled, while a load of the same file goes on', async () => {
    const { window } = await windowInProject({ ...model, 'game/Maps/A.png': redPng });
    window.cancelWhen(({ id }) => id === 1);
    const [first, second] = await Promise.all([window.load(link), window.load(link)]);
    expect(first).toEqual({ status: 'failed', message: 'Loading m.gltf was cancelled.' });
    expect(coloursOf(second)).toEqual([RED]);
  });
});
