import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, it } from 'vitest';
import { createDocument } from '#shared/document/document.ts';
import { dropOf, glb, projectText, redPng } from '../testing/assets.ts';
import { Folder } from '../testing/folder.ts';
import { TestWindow, windowInProject, windowOn } from '../testing/window.ts';

const project = projectText('tri.glb');

describe('opening', () => {
  it.each([
    ['absent.diorama', 'there is no such file'],
    ['folder.diorama', 'it is a folder, not a file'],
    ['empty.diorama', 'it is empty'],
    ['cut.diorama', 'it is cut off at line'],
    ['model.diorama', 'it is a model, not a project or a package'],
    ['notes.diorama', 'it is not a Diorama project'],
  ])('%s fails with the cause, and the open project stays', async (name, cause) => {
    const { folder, window, document } = await windowInProject({
      'folder.diorama/x': '',
      'empty.diorama': '',
      'cut.diorama': project.slice(0, 90),
      'model.diorama': glb('A'),
      'notes.diorama': 'Buy milk.',
    });
    await expect(window.open(name)).rejects.toMatchObject({
      code: 'bad-file',
      message: expect.stringContaining(`${name}: ${cause}`),
    });
    const saved = await window.call('project.save', { document, saveAs: false });
    expect(saved?.file).toBe(folder.path('game/Game.diorama'));
  });

  it('tells a package by its content, and refuses a damaged one', async () => {
    const { folder, window, document } = await windowInProject();
    await window.exportAs('a.dpak', document);
    const bytes = folder.read('a.dpak');
    folder.write({ 'b.diorama': bytes, 'cut.dpak': bytes.subarray(0, -9) });
    expect(await window.open('b.diorama')).toMatchObject({ kind: 'package', name: 'b.diorama' });
    await expect(window.open('cut.dpak')).rejects.toThrow(/cut\.dpak: it /);
  });

  it('answers null when the dialog is dismissed', async () => {
    expect(await windowOn().window.call('project.open', {})).toBeNull();
  });

  it('lists recent projects once each, newest first, and drops one that has gone', async () => {
    const { folder, window } = windowOn({ 'a.diorama': project, 'b.diorama': project });
    const [a, b] = [folder.path('a.diorama'), folder.path('b.diorama')];
    for (const name of ['a', 'b', 'a']) await window.open(`${name}.diorama`);
    expect(window.events.at(-1)).toEqual({ name: 'recent.changed', data: [a, b] });

    const later = new TestWindow(folder);
    expect(await later.call('project.open', { path: b })).toMatchObject({ name: 'b' });
    folder.remove('a.diorama');
    await expect(later.call('project.open', { path: a })).rejects.toThrow('no such file');
    expect(later.events.at(-1)).toEqual({ name: 'recent.changed', data: [b] });
  });

  it("removes an unsaved project's drops when another replaces it", async () => {
    const { window } = windowOn();
    const { imported } = await window.call('assets.copy', dropOf({ 'red.png': redPng }));
    const { file } = imported[0]!.state;
    expect(existsSync(file)).toBe(true);
    await window.call('project.new');
    expect(existsSync(dirname(dirname(file)))).toBe(false);
  });
});

describe('starting', () => {
  it('opens the last project, or says why not', async () => {
    const { folder } = await windowInProject();
    const { project } = await new TestWindow(folder).call('app.start');
    expect(project.file).toBe(folder.path('game/Game.diorama'));
    folder.remove('game');
    expect(await new TestWindow(folder).call('app.start')).toMatchObject({
      project: { file: null },
      error: expect.stringContaining('Game.diorama: there is no such file'),
    });
  });

  it('opens a named project, offers a named model, and reports anything else', async () => {
    const folder = new Folder({ 'a.diorama': project, 'tri.glb': glb('A'), 'notes.txt': 'Hi' });
    expect((await new TestWindow(folder, 'a.diorama').call('app.start')).project.name).toBe('a');

    const window = new TestWindow(folder, 'tri.glb');
    const { importPath, project: opened } = await window.call('app.start');
    expect(opened.document).toEqual(createDocument());
    expect((await window.call('assets.link', { paths: [importPath!] })).imported).toHaveLength(1);

    const { error } = await new TestWindow(folder, 'notes.txt').call('app.start');
    expect(error).toContain('notes.txt: it is not a Diorama project');
  });
});
