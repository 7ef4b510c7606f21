import { symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readPackage } from '#shared/formats/package/read.ts';
import { writePackage } from '#shared/formats/package/write.ts';
import { diorama } from '../cli/testing/run.ts';
import { projectText, redPng, texturedGltf } from './testing/assets.ts';
import { windowInProject } from './testing/window.ts';

const GAME = {
  'game/Game.diorama': projectText('m.gltf'),
  'game/m.gltf': texturedGltf(['a.png', 'absent.png']).text,
  'game/a.png': redPng,
};

describe('exporting', () => {
  it('writes what the command line and the plain writer do, before and after a move', async () => {
    const { folder, window, document } = await windowInProject(GAME);
    const exported = await window.exportAs('menu', document);
    const bytes = folder.read('menu.dpak');
    expect(exported).toEqual({ file: folder.path('menu.dpak'), bytes: bytes.length });
    expect(Buffer.from(writePackage(readPackage(bytes), { compress: 'lz11' }))).toEqual(bytes);

    await window.saveAs('moved/deep/Other.diorama', document);
    await diorama(folder, 'export', 'moved/deep/Other.diorama', '-o', 'command.dpak');
    expect(folder.read('command.dpak')).toEqual(bytes);
  });

  it('lets the window play what it exported, but takes no project for a package', async () => {
    const { folder, window, document } = await windowInProject(GAME);
    const { file } = (await window.exportAs('a.dpak', document))!;
    const opened = await window.call('package.open', { path: file });
    expect(Buffer.from(opened!.bytes)).toEqual(folder.read('a.dpak'));
    const opening = window.choosing('game/Game.diorama').call('package.open', {});
    await expect(opening).rejects.toThrow(/Game\.diorama: it is not a/);
  });

  it("fails with an asset's message, or is cancelled, and the earlier export stays", async () => {
    const { folder, window, document } = await windowInProject({ ...GAME, 'out/a.dpak': 'old' });
    window.cancelWhen(({ label }) => label === 'Exporting a.dpak');
    await expect(window.exportAs('out/a.dpak', document)).rejects.toMatchObject({
      code: 'cancelled',
    });
    folder.remove('game/m.gltf');
    await expect(window.exportAs('out/a.dpak', document)).rejects.toThrow(
      'm.gltf: there is no such file',
    );
    expect(folder.list('out')).toEqual(['a.dpak']);
    expect(String(folder.read('out/a.dpak'))).toBe('old');
  });

  it.each(Object.keys(GAME))('refuses to replace %s', async (name) => {
    const { folder, window, document } = await windowInProject(GAME);
    const before = folder.read(name);
    symlinkSync(folder.path(name), folder.path('a.dpak'));
    await expect(window.exportAs('a.dpak', document)).rejects.toThrow(
      'one of the files being read',
    );
    expect(folder.read(name)).toEqual(before);
  });
});
