import { symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  BLUE,
  bluePng,
  coloursOf,
  documentOf,
  glb,
  imageLink,
  modelLink,
  projectText,
  RED,
  redPng,
  texturedGltf,
} from './testing/assets.ts';
import { TestWindow, windowInProject } from './testing/window.ts';

const BLOCKED = { status: 'blocked' };
const FORBIDDEN = { code: 'forbidden' };
const secret = imageLink('../private/a.png');
const PRIVATE = { 'private/a.png': redPng, 'private/b.png': bluePng };

describe('a document', () => {
  it('reaches nothing outside its folder, by any spelling', async () => {
    const { folder, window } = await windowInProject({
      ...PRIVATE,
      'games/a.png': redPng,
      'game/..a.png': redPng,
    });
    symlinkSync(folder.path('private/a.png'), folder.path('game/file.png'));
    symlinkSync(folder.path('private/absent.png'), folder.path('game/dangling.png'));
    symlinkSync(folder.path('private'), folder.path('game/folder'), 'junction');
    const paths = [
      '../private/a.png',
      '..\\private\\a.png',
      'x/../../private/a.png',
      '../games/a.png',
      'file.png',
      'dangling.png',
      'folder/a.png',
      'folder/absent.png',
      folder.path('private/a.png'),
    ];
    for (const path of paths)
      expect(await window.load(imageLink(path)), path).toMatchObject(BLOCKED);
    expect(coloursOf(await window.load(imageLink('..a.png')))).toEqual([RED]);
    expect(window.questions).toEqual([]);
  });

  it('gets the same answer whether or not a forbidden file that it links exists', async () => {
    const { folder, window } = await windowInProject({
      ...PRIVATE,
      'game/m.gltf': texturedGltf(['a.png']).text,
    });
    const located = { ...modelLink('m.gltf'), located: { 'a.png': secret.path } };
    const answers = () => Promise.all([window.load(secret), window.load(located)]);
    const before = await answers();
    folder.remove('private');
    expect(before).toMatchObject([BLOCKED, BLOCKED]);
    expect(await answers()).toEqual(before);
  });

  it('gets a file once the user agrees: that file alone, for that project alone, for good', async () => {
    const { folder, window } = await windowInProject({
      ...PRIVATE,
      'game/Other.diorama': projectText('a.glb'),
    });
    expect(await window.load(secret, { ask: true })).toMatchObject(BLOCKED);
    expect(window.questions[0]?.message).toContain(folder.path('private/a.png'));
    window.agrees = true;
    expect(coloursOf(await window.load(secret, { ask: true }))).toEqual([RED]);
    expect(await window.load(imageLink('../private/b.png'))).toMatchObject(BLOCKED);

    const later = new TestWindow(folder);
    await later.open('game/Game.diorama');
    expect(coloursOf(await later.load(secret))).toEqual([RED]);
    await later.open('game/Other.diorama');
    expect(await later.load(secret)).toMatchObject(BLOCKED);
  });

  it('gains nothing by being saved or exported', async () => {
    const { folder, window } = await windowInProject({
      ...PRIVATE,
      'game/assets/m.gltf': texturedGltf(['../../private/a.png']).text,
    });
    symlinkSync(folder.path('private/b.png'), folder.path('game/assets/b.png'));
    const document = documentOf(secret, modelLink('assets/m.gltf'), imageLink('assets/b.png'));
    await expect(window.exportAs('out/a.dpak', document)).rejects.toMatchObject(FORBIDDEN);
    await window.saveAs('out/Copy.diorama', document);
    expect(folder.list('out')).toEqual(['Copy.diorama']);

    const later = new TestWindow(folder);
    const links = Object.values((await later.open('out/Copy.diorama')).document.assets);
    expect(await Promise.all(links.map((link) => later.load(link)))).toMatchObject([
      BLOCKED,
      BLOCKED,
      BLOCKED,
    ]);
  });
});

describe('a chosen model', () => {
  it('brings the side files in its folder, new ones too, and not its other neighbours', async () => {
    const { folder, window } = await windowInProject({
      'art/m.gltf': texturedGltf(['maps/a.png']).text,
      'art/maps/a.png': redPng,
      'art/b.png': bluePng,
    });
    const { link } = (await window.choosing('art/m.gltf').call('assets.link', {})).imported[0]!;
    await window.saveAs('next/Next.diorama', documentOf(link));
    expect(await window.load(imageLink('../art/b.png'))).toMatchObject(BLOCKED);

    folder.write({ 'art/m.gltf': texturedGltf(['maps/a.png', 'b.png']).text });
    const later = new TestWindow(folder);
    const { document } = await later.open('next/Next.diorama');
    expect(coloursOf(await later.load(document.assets.asset0!))).toEqual([RED, BLUE]);
    expect(window.questions).toEqual([]);
  });

  it('has the user asked about side files elsewhere', async () => {
    const { window } = await windowInProject({
      ...PRIVATE,
      'art/m.gltf': texturedGltf(['../private/a.png', '../private/b.png']).text,
    });
    const link = () => window.choosing('art/m.gltf').call('assets.link', {});
    expect(await link()).toEqual({ imported: [], errors: [expect.stringContaining('permission')] });
    window.agrees = true;
    expect(coloursOf((await link()).imported[0]?.state)).toEqual([RED, BLUE]);
    expect(window.questions).toHaveLength(2);
  });
});

describe('a path from the renderer', () => {
  it('is refused until the user has chosen it', async () => {
    const { folder, window } = await windowInProject({
      'a.diorama': projectText('a.glb'),
      'a.glb': glb('A'),
    });
    const [project, model] = [folder.path('a.diorama'), folder.path('a.glb')];
    for (const path of [project, folder.path('absent')]) {
      await expect(window.call('project.open', { path })).rejects.toMatchObject(FORBIDDEN);
      await expect(window.call('package.open', { path })).rejects.toMatchObject(FORBIDDEN);
    }
    await expect(window.call('assets.link', { paths: [model] })).rejects.toMatchObject(FORBIDDEN);
    await window.session.choose([project, model]);
    expect((await window.call('assets.link', { paths: [model] })).imported).toHaveLength(1);
    expect(await window.call('project.open', { path: project })).toMatchObject({ name: 'a' });
  });
});
