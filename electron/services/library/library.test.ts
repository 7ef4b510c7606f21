import { readdirSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import type { LibraryKey } from '#shared/contract/api.ts';
import {
  createMaterial,
  createNode,
  type AssetLink,
  type ProjectDocument,
} from '#shared/document/document.ts';
import { serializeProject } from '#shared/document/file.ts';
import { presetsFolder } from '../locations.ts';
import {
  BLUE,
  bluePng,
  coloursOf,
  documentOf,
  imageLink,
  modelLink,
  RED,
  redPng,
  texturedGltf,
} from '../testing/assets.ts';
import { TestWindow, windowInProject, windowOn } from '../testing/window.ts';

const effectOf = (name: string, ...links: AssetLink[]): ProjectDocument => ({
  ...documentOf(...links),
  nodes: { fx: createNode('effect', name) },
});

async function save(window: TestWindow, name: string, ...links: AssetLink[]) {
  return window.call('library.save', { shelf: 'effects', document: effectOf(name, ...links) });
}

const savedIn = async (window: TestWindow) =>
  (await window.call('library.list')).filter(({ key }) => key.shelf === 'effects');

async function coloursIn(window: TestWindow, key: LibraryKey) {
  return (await window.call('library.load', key)).assets.flatMap(([, state]) => coloursOf(state));
}

const PICTURES = { 'game/red.png': redPng, 'game/blue.png': bluePng };

it('lists every preset, sound and under its own name, and deletes none', async () => {
  const { window } = windowOn();
  window.agrees = true;
  const presets = await window.call('library.list');
  expect(presets.length).toBeGreaterThanOrEqual(10);
  expect(presets.map(({ name, fault }) => fault ?? `${name}.diorama`).sort()).toEqual(
    readdirSync(presetsFolder).sort(),
  );
  await expect(window.call('library.delete', presets[0]!.key)).rejects.toThrow(/cannot be deleted/);
});

it('keeps a material on a shelf of its own, with a file for a texture that had none', async () => {
  const { folder, window } = await windowInProject(PICTURES);
  const saved = await window.call('library.save', {
    shelf: 'materials',
    document: {
      ...documentOf(),
      assets: {
        file: imageLink('red.png'),
        inner: { kind: 'image', name: '../Aux', path: 'none.png' },
      },
      materials: { material: createMaterial('Fire') },
    },
    pictures: { inner: { width: 8, height: 8, rgba: new Uint8Array(256).fill(255) } },
  });
  expect(await coloursIn(window, saved!.key)).toEqual([RED, [255, 255, 255, 255]]);
  expect(folder.list('data/materials').join()).toContain('assets/Aux_.png');
  expect(await savedIn(window)).toEqual([]);
  await expect(
    window.call('library.save', { shelf: 'materials', document: documentOf() }),
  ).rejects.toThrow(/exactly one material/);
});

describe('a saved effect', () => {
  it('outlives its project, and is copied into another just once', async () => {
    const { text, binary } = texturedGltf(['../maps/skin.png'], 'm.bin');
    const { folder, window } = await windowInProject({
      'game/models/m.gltf': text,
      'game/models/m.bin': binary,
      'game/maps/skin.png': bluePng,
      'game/red.png': redPng,
      'other/Other.diorama': serializeProject(documentOf()),
      'other/assets/red.png': bluePng,
    });
    await save(window, 'Wreck', modelLink('models/m.gltf'), imageLink('red.png'));
    folder.remove('game');

    const later = new TestWindow(folder);
    await later.open('other/Other.diorama');
    const [{ key }] = await savedIn(later);
    const first = await later.call('library.use', key);
    const files = folder.list('other');
    expect((await later.call('library.use', key)).document).toEqual(first.document);
    expect(folder.list('other')).toEqual(files);
    expect(folder.read('other/assets/red.png')).toEqual(bluePng);

    folder.remove('data/effects');
    const states = Object.values(first.document.assets).map((link) => later.load(link));
    expect((await Promise.all(states)).flatMap(coloursOf)).toEqual([BLUE, RED]);
  });

  it('is replaced only once the user agrees, and then keeps no old file', async () => {
    const { folder, window } = await windowInProject(PICTURES);
    const { key, stamp } = (await save(window, 'Fire', imageLink('red.png')))!;
    expect(window.questions).toEqual([]);
    expect(await save(window, 'FIRE', imageLink('blue.png'))).toBeNull();
    expect(await coloursIn(window, key)).toEqual([RED]);

    window.agrees = true;
    expect((await save(window, 'FIRE', imageLink('blue.png')))!.stamp).not.toBe(stamp);
    expect(await savedIn(window)).toMatchObject([{ key, name: 'FIRE' }]);
    expect(await coloursIn(window, key)).toEqual([BLUE]);
    expect(folder.list('data/effects').join()).not.toContain('red.png');
  });

  it.each([
    ['gone.png', /gone\.png: there is no such file/],
    ['cut.png', /cut\.png: /],
    ['../private.png', /needs your permission/],
    ['door.png', /needs your permission/],
  ])('stays as it was when its replacement links %s', async (path, message) => {
    const files = { ...PICTURES, 'game/cut.png': redPng.subarray(0, 40), 'private.png': bluePng };
    const { folder, window } = await windowInProject(files);
    symlinkSync(folder.path('private.png'), folder.path('game/door.png'));
    const { key } = (await save(window, 'Fire', imageLink('red.png')))!;
    const before = folder.list('data/effects');

    window.agrees = true;
    for (const name of ['Fire', 'New']) {
      const links = [imageLink('blue.png'), imageLink(path)];
      await expect(save(window, name, ...links)).rejects.toThrow(message);
    }
    expect(folder.list('data/effects')).toEqual(before);
    expect(await coloursIn(window, key)).toEqual([RED]);
  });

  it('keeps any name, in a folder that every system allows', async () => {
    const odd = ['../../up', 'a/b', 'a\\b', '..', '.', '', 'CON', 'nul.txt', 'end. ', 'a\0\n:*?'];
    const names = [...odd, '炎', 'نار', '🔥', '💧', '<img src=x>', '𠀀'.repeat(300)];
    const { folder, window } = windowOn();
    for (const name of names) await save(window, name);
    expect((await savedIn(window)).map(({ name }) => name).sort()).toEqual(names.toSorted());
    for (const file of folder.list()) {
      expect(file).toMatch(/^data\/effects\/[\p{L}\p{N} ]+-[\da-f]{12}\/effect\.diorama$/u);
    }
  });

  it('is deleted only once the user agrees, and only by an id that is listed', async () => {
    const { folder, window } = await windowInProject(PICTURES);
    const { key } = (await save(window, 'Fire', imageLink('red.png')))!;
    expect(await window.call('library.delete', key)).toBe(false);
    expect(window.questions[0]?.message).toContain('“Fire”');

    window.agrees = true;
    for (const id of ['', '..', '../../game', `./${key.id}`]) {
      await expect(window.call('library.delete', { ...key, id })).rejects.toThrow(/is not in the/);
    }
    expect(await window.call('library.delete', key)).toBe(true);
    expect(folder.list('data/effects')).toEqual([]);
  });

  it('must be one effect', async () => {
    const { window } = windowOn();
    await expect(
      window.call('library.save', { shelf: 'effects', document: documentOf() }),
    ).rejects.toThrow(/does not have one effect/);
  });
});

describe('damage', () => {
  it('is listed with its cause, beside the sound effects', async () => {
    const textOf = (...links: AssetLink[]) => serializeProject(effectOf('Fine', ...links));
    const { window } = windowOn({
      'data/effects/cut/effect.diorama': textOf().slice(0, 90),
      'data/effects/empty/effect.diorama': serializeProject(documentOf()),
      'data/effects/fine/effect.diorama': textOf(),
      'data/effects/lost/effect.diorama': textOf(imageLink('gone.png')),
      'data/effects/nosy/effect.diorama': textOf(imageLink('../red.png')),
      'data/effects/red.png': redPng,
    });
    const listed = await savedIn(window);
    expect(listed.map(({ name, fault }) => [name, fault])).toEqual([
      ['cut', expect.stringMatching(/effect\.diorama: it is cut off/)],
      ['empty', expect.stringMatching(/does not have one effect/)],
      ['Fine', undefined],
      ['lost', expect.stringMatching(/gone\.png: there is no such file/)],
      ['nosy', expect.stringMatching(/outside its own folder/)],
    ]);
    await expect(window.call('library.use', listed[4]!.key)).rejects.toThrow(/outside its own/);
    window.agrees = true;
    expect(await window.call('library.delete', listed[0]!.key)).toBe(true);
  });

  it('in one picture leaves none of the others in the project', async () => {
    const effect = effectOf('Fire', imageLink('red.png'), imageLink('cut.png'));
    const { folder, window } = await windowInProject({
      'data/effects/fire/effect.diorama': serializeProject(effect),
      'data/effects/fire/red.png': redPng,
      'data/effects/fire/cut.png': redPng.subarray(0, 40),
    });
    await expect(window.call('library.use', { shelf: 'effects', id: 'fire' })).rejects.toThrow(
      /cut\.png/,
    );
    expect(folder.list('game')).toEqual(['Game.diorama']);
  });

  it('to the whole library is listed after the presets', async () => {
    const { folder, window } = windowOn({ 'data/settings.json': '{}' });
    symlinkSync(folder.path('data/effects'), folder.path('data/effects'));
    const listed = await window.call('library.list');
    expect(listed[0]?.key.shelf).toBe('presets');
    expect(listed.at(-1)?.fault).toMatch(/effects: it is a link that leads back to itself/);
  });
});
