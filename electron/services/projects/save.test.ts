import { lstatSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { createDocument, type ProjectDocument } from '#shared/document/document.ts';
import { parseProject } from '#shared/document/file.ts';
import {
  BLUE,
  bluePng,
  coloursOf,
  documentOf,
  dropOf,
  glb,
  imageLink,
  modelLink,
  projectText,
  RED,
  redPng,
  texturedGltf,
} from '../testing/assets.ts';
import type { Folder } from '../testing/folder.ts';
import { TestWindow, windowInProject, windowOn } from '../testing/window.ts';

const GAME = 'game/Game.diorama';
const text = projectText('assets/tri.glb');

const edited = (document: ProjectDocument, background = '#123456'): ProjectDocument => ({
  ...document,
  scene: { ...document.scene, background },
});
const pathsIn = (folder: Folder, name: string) =>
  Object.values(parseProject(folder.read(name)).assets).map(({ path }) => path);

describe('saving', () => {
  it.each([
    ['as written', Buffer.from(text)],
    ['on one line', Buffer.from(JSON.stringify(JSON.parse(text)))],
    ['with CRLF and a byte-order mark', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['with backslashes', Buffer.from(projectText('.\\assets\\tri.glb'))],
  ])('keeps the bytes of a file %s while the document is equal', async (_, bytes) => {
    const { folder, window, document } = await windowInProject({
      [GAME]: bytes,
      'game/assets/tri.glb': glb('A'),
    });
    const save = (each: ProjectDocument) =>
      window.call('project.save', { document: each, saveAs: false });
    expect(await window.load(document.assets.source!)).toMatchObject({ status: 'loaded' });
    await save(document);
    expect(folder.read(GAME)).toEqual(bytes);
    await save(edited(document));
    expect(parseProject(folder.read(GAME)).scene.background).toBe('#123456');
    expect(pathsIn(folder, GAME)).toEqual(['assets/tri.glb']);
    await save(document);
    expect(folder.read(GAME)).toEqual(bytes);
  });

  it('asks once for an untitled project, and the last of several saves wins', async () => {
    const { folder, window } = windowOn();
    window.choosing('Game');
    const colours = ['#000001', '#000002', '#000003'];
    await Promise.all(
      colours.map((colour) =>
        window.call('project.save', { document: edited(createDocument(), colour), saveAs: false }),
      ),
    );
    expect(window.dialogs).toHaveLength(1);
    expect(parseProject(folder.read('Game.diorama')).scene.background).toBe('#000003');
  });

  it('finishes before another project replaces it', async () => {
    const { folder, window } = windowOn();
    const { imported } = await window.call('assets.copy', dropOf({ 'red.png': redPng }));
    await Promise.all([
      window.saveAs(GAME, documentOf(imported[0]!.link)),
      window.call('project.new'),
    ]);
    expect(folder.list('game')).toEqual(['Game.diorama', 'assets/red.png']);
  });

  it('asks before an added extension makes it replace a file', async () => {
    const { folder, window } = windowOn({ 'Game.diorama': 'precious' });
    expect(await window.saveAs('Game', createDocument())).toBeNull();
    expect(String(folder.read('Game.diorama'))).toBe('precious');
    window.agrees = true;
    expect(await window.saveAs('Game', createDocument())).toMatchObject({ name: 'Game' });
    expect(parseProject(folder.read('Game.diorama'))).toEqual(createDocument());
  });

  it('writes through a link, with paths from the real folder', async () => {
    const { folder, window } = windowOn({ [GAME]: text, 'game/assets/tri.glb': glb('A') });
    symlinkSync(folder.path(GAME), folder.path('Link.diorama'));
    const { document } = await window.open('Link.diorama');
    await window.call('project.save', { document: edited(document), saveAs: false });
    expect(lstatSync(folder.path('Link.diorama')).isSymbolicLink()).toBe(true);
    expect(parseProject(folder.read(GAME))).toEqual(edited(document));
  });

  it('leaves nothing behind and stays where it was when it fails', async () => {
    const { folder, window, document } = await windowInProject({
      [GAME]: text,
      'game/assets/tri.glb': glb('A'),
      'new/Taken.diorama/x': '',
    });
    await expect(window.saveAs('new/Taken.diorama', document)).rejects.toThrow('it is a folder');
    expect(folder.list('new')).toEqual(['Taken.diorama/x']);
    const saved = await window.call('project.save', { document, saveAs: false });
    expect(saved?.file).toBe(folder.path(GAME));
    expect(String(folder.read(GAME))).toBe(text);
  });
});

describe('Save As', () => {
  it('takes dropped files out of scratch, and later loads and drops use the new folder', async () => {
    const { folder, window } = windowOn();
    const { text: model, binary } = texturedGltf(['maps/a.png'], 'a.bin');
    const drop = dropOf({ 'm.gltf': model, 'a.bin': binary, 'a.png': redPng });
    const { link, state } = (await window.call('assets.copy', drop)).imported[0]!;
    await window.saveAs(GAME, documentOf(link));
    expect(folder.list('game/assets')).toEqual(['m/a.bin', 'm/m.gltf', 'm/maps/a.png']);
    expect(await window.load(link, { known: state.hash })).toBeNull();

    folder.write({ 'game/assets/m/maps/a.png': bluePng });
    expect(coloursOf(await window.load(link))).toEqual([BLUE]);
    const later = (await window.call('assets.copy', dropOf({ 'b.png': bluePng }))).imported[0]!;
    await window.call('project.save', { document: documentOf(link, later.link), saveAs: false });
    expect(pathsIn(folder, GAME)).toEqual(['assets/m/m.gltf', 'assets/b.png']);
  });

  it('takes along a drop that undo brings back afterwards', async () => {
    const { folder, window } = windowOn();
    const { imported } = await window.call('assets.copy', dropOf({ 'red.png': redPng }));
    await window.saveAs(GAME, createDocument());
    await window.call('project.save', { document: documentOf(imported[0]!.link), saveAs: false });
    expect(folder.list('game')).toEqual(['Game.diorama', 'assets/red.png']);
  });

  it('copies assets/ as it is laid out, overwrites nothing, and keeps other links working', async () => {
    const { folder, window } = await windowInProject({
      'game/assets/props/m.gltf': texturedGltf(['../maps/a.png']).text,
      'game/assets/maps/a.png': redPng,
      'game/assets/b.png': redPng,
      'game/art/m.gltf': texturedGltf(['../c.png']).text,
      'game/c.png': bluePng,
      'copy/assets/b.png': bluePng,
    });
    const links = [
      modelLink('assets/props/m.gltf'),
      imageLink('assets/b.png'),
      modelLink('art/m.gltf'),
      imageLink('assets/gone.png'),
    ];
    await window.saveAs('copy/Copy.diorama', documentOf(...links));
    expect(pathsIn(folder, 'copy/Copy.diorama')).toEqual([
      'assets/props/m.gltf',
      'assets/b-2/b.png',
      '../game/art/m.gltf',
      '../game/assets/gone.png',
    ]);
    expect(folder.read('copy/assets/b.png')).toEqual(bluePng);

    folder.remove('game/assets');
    const later = new TestWindow(folder);
    const saved = Object.values((await later.open('copy/Copy.diorama')).document.assets);
    const states = await Promise.all(saved.slice(0, 3).map((link) => later.load(link)));
    expect(states.flatMap(coloursOf)).toEqual([RED, RED, BLUE]);
  });

  it('can still link the file that stayed behind', async () => {
    const { folder, window } = await windowInProject({ 'game/assets/a.png': redPng });
    const link = imageLink('assets/a.png');
    await window.saveAs('copy/Copy.diorama', documentOf(link));
    folder.write({ 'game/assets/a.png': bluePng });
    const { imported } = await window.choosing('game/assets/a.png').call('assets.link', {});
    expect(coloursOf(await window.load(imported[0]!.link))).toEqual([BLUE]);
    expect(coloursOf(await window.load(link))).toEqual([RED]);
  });
});
