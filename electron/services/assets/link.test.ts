import { describe, expect, it } from 'vitest';
import { coloursOf, glb, RED, redPng, texturedGltf } from '../testing/assets.ts';
import { windowInProject } from '../testing/window.ts';

const { text, binary } = texturedGltf(['a.png'], 'm.bin');
const ART = { 'art/m.gltf': text, 'art/m.bin': binary, 'art/a.png': redPng, 'art/b.png': redPng };

describe('linking', () => {
  it('leaves files where they are, and takes chosen side files as such', async () => {
    const { folder, window } = await windowInProject(ART);
    const { imported, errors } = await window.choosing(...Object.keys(ART)).call('assets.link', {});
    expect(errors).toEqual([]);
    expect(imported.map(({ link }) => link)).toEqual([
      { kind: 'model', name: 'm', path: '../art/m.gltf' },
      { kind: 'image', name: 'b', path: '../art/b.png' },
    ]);
    expect(coloursOf(imported[0]!.state)).toEqual([RED]);
    expect(folder.list('game')).toEqual(['Game.diorama']);
  });

  it('takes a folder that was dropped on the host', async () => {
    const { folder, window } = await windowInProject({ ...ART, 'art/licence.txt': 'Free.' });
    await window.session.choose([folder.path('art')]);
    const { imported, errors } = await window.call('assets.link', { paths: [folder.path('art')] });
    expect({ errors, names: imported.map(({ link }) => link.name) }).toEqual({
      errors: [],
      names: ['m', 'b'],
    });
  });

  it('names the file and the cause', async () => {
    const { window } = await windowInProject({ 'tri.glb': glb('A') });
    const result = await window
      .choosing('gone.png', 'tri.glb')
      .call('assets.link', { kind: 'image' });
    expect(result.errors).toEqual([
      expect.stringContaining('gone.png: there is no such file'),
      expect.stringMatching(/^tri\.glb: it is a GLB model, not a PNG/),
    ]);
  });

  it('imports nothing when the dialog is dismissed', async () => {
    const { window } = await windowInProject();
    expect(await window.call('assets.link', { single: true })).toEqual({
      imported: [],
      errors: [],
    });
    expect(window.dialogs.at(-1)?.multiple).toBe(false);
  });
});
