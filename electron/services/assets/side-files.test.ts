import { symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  BLUE,
  bluePng,
  coloursOf,
  documentOf,
  dropOf,
  modelLink,
  RED,
  redPng,
  texturedGltf,
} from '../testing/assets.ts';
import { windowInProject } from '../testing/window.ts';

const link = modelLink('art/m.gltf');
const missingIn = (state) => state.source.faults.map(({ uri }) => uri);

describe('a picture whose stated path is wrong', () => {
  it('is found where pictures tend to be', async () => {
    const places = {
      'C:\\Users\\Zoë\\Desktop\\one.png': 'art/Textures/ONE.png',
      '/Users/zoe/work/two.png': 'art/m.fbm/two.png',
      'sourceimages\\three.png': 'art/three.png',
      'old/skins/four.png': 'art/skins/four.png',
      'file:///D:/maps/%E6%9C%A8%20five.png': 'textures/木 five.png',
      'caf\u00e9.png': 'art/tex/cafe\u0301.png',
    };
    const pictures = Object.values(places).map((path) => [`game/${path}`, redPng]);
    const { window } = await windowInProject({
      'game/art/m.gltf': texturedGltf(Object.keys(places)).text,
      ...Object.fromEntries(pictures),
    });
    const state = await window.load(link);
    expect(missingIn(state)).toEqual([]);
    expect(new Set(coloursOf(state).map(String))).toEqual(new Set([String(RED)]));
  });

  it('needs permission outside the project only if it is there', async () => {
    const { folder, window } = await windowInProject({
      'game/art/m.gltf': texturedGltf(['/Users/zoe/a.png', '../../far/b.png', '../../far/c.png'])
        .text,
      'game/art/c.png': redPng,
    });
    expect(missingIn(await window.load(link))).toEqual(['/Users/zoe/a.png', '../../far/b.png']);
    folder.write({ 'far/b.png': bluePng });
    expect(await window.load(link)).toMatchObject({ status: 'blocked' });
  });

  it('is not taken for a folder, or for one that another path names', async () => {
    const { window } = await windowInProject({
      'game/art/m.gltf': texturedGltf(['a.png', 'other/a.png', './']).text,
      'game/art/a.png': redPng,
    });
    expect(missingIn(await window.load(link))).toEqual(['other/a.png', './']);
  });
});

describe('locating a picture', () => {
  const model = { 'game/art/m.gltf': texturedGltf(['x/a.png', 'y\\B.png', 'c.png']).text };

  it('finds its neighbours too, but follows no link out of their folder', async () => {
    const { folder, window } = await windowInProject({
      ...model,
      'far/renamed.png': redPng,
      'far/b.png': bluePng,
      'private/c.png': redPng,
    });
    symlinkSync(folder.path('private/c.png'), folder.path('far/c.png'));
    const located = await window
      .choosing('far/renamed.png')
      .call('assets.locatePicture', { link, uri: 'x/a.png' });
    expect(located).toEqual({ 'x/a.png': '../far/renamed.png', 'y\\B.png': '../far/b.png' });
    const state = await window.load({ ...link, located });
    expect(coloursOf(state).slice(0, 2)).toEqual([RED, BLUE]);
    expect(missingIn(state)).toEqual(['c.png']);
  });

  it('refuses what is no picture, and asks before reading one that a project names outside', async () => {
    const { window } = await windowInProject({
      ...model,
      'notes.png': 'text',
      'far/a.png': redPng,
    });
    await expect(
      window.choosing('notes.png').call('assets.locatePicture', { link, uri: 'c.png' }),
    ).rejects.toThrow('notes.png: it is not');
    expect(await window.load({ ...link, located: { 'c.png': '../far/a.png' } })).toMatchObject({
      status: 'blocked',
    });
  });

  it('follows Save As, which takes along those in assets/', async () => {
    const { folder, window } = await windowInProject({
      ...model,
      'game/assets/own.png': redPng,
      'game/loose.png': bluePng,
    });
    const located = { 'x/a.png': 'assets/own.png', 'y\\B.png': 'loose.png' };
    await window.saveAs('copy/Copy.diorama', documentOf({ ...link, located }));
    folder.remove('game/assets');
    expect(coloursOf(await window.load({ ...link, located })).slice(0, 2)).toEqual([RED, BLUE]);
    const saved = (await window.open('copy/Copy.diorama')).document.assets.asset0;
    expect(saved.located).toEqual({ 'x/a.png': 'assets/own.png', 'y\\B.png': '../game/loose.png' });
    expect(coloursOf(await window.load(saved)).slice(0, 2)).toEqual([RED, BLUE]);
  });
});

it('a dropped OBJ brings its library and that library’s pictures, as one asset', async () => {
  const { folder, window } = await windowInProject();
  const drop = dropOf({
    'Red.PNG': redPng,
    'm.mtl': 'newmtl Red\nmap_Kd D:\\maps\\red.png\n',
    'm.obj': 'mtllib m.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nusemtl Red\nf 1/1 2/1 3/1\n',
  });
  const { imported, errors } = await window.call('assets.copy', drop);
  expect(errors).toEqual([]);
  expect(imported.map(({ state }) => coloursOf(state))).toEqual([[RED]]);
  expect(folder.list('game/assets')).toEqual(['m/m.mtl', 'm/m.obj', 'm/red.png']);
});
