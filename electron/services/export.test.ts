import { symlinkSync } from 'node:fs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import type { JobStatus } from '#shared/contract/api.ts';
import { readPackage } from '#shared/formats/package/read.ts';
import { writePackage } from '#shared/formats/package/write.ts';
import { diorama } from '../cli/testing/run.ts';
import { WorkerPool } from '../workers/pool.ts';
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
    expect(exported).toEqual({
      file: folder.path('menu.dpak'),
      bytes: bytes.length,
      uncompressedBytes: writePackage(readPackage(bytes)).length,
    });
    expect(Buffer.from(writePackage(readPackage(bytes), { compress: 'auto' }))).toEqual(bytes);

    await window.saveAs('moved/deep/Other.diorama', document);
    await diorama(folder, 'export', 'moved/deep/Other.diorama', '-o', 'command.dpak');
    expect(folder.read('command.dpak')).toEqual(bytes);
  });

  it('compresses again only what an edit or another choice changed', async () => {
    const { folder, window, document } = await windowInProject(GAME);
    await window.exportAs('a.dpak', document);
    const run = vi.spyOn(WorkerPool.prototype, 'run');
    onTestFinished(() => run.mockRestore());
    const edited = { ...document, scene: { ...document.scene, background: '#123456' } };
    await window.exportAs('a.dpak', edited);
    const sent = run.mock.calls.filter(([job]) => job === 'storeSection');
    expect(sent.map(([, { section }]) => section.tag)).toEqual(['SCEN']);

    const choice = { compress: 'auto', target: 'any' } as const;
    await window.exportAs('b.dpak', edited, choice);
    const expected = writePackage(readPackage(folder.read('a.dpak')), choice);
    expect(folder.read('b.dpak')).toEqual(Buffer.from(expected));
    expect(expected.length).toBeLessThan(folder.read('a.dpak').length);
  });

  it('can be cancelled while it compresses, and then starts afresh', async () => {
    const { folder, window, document } = await windowInProject(GAME);
    let jobs: JobStatus[] = [];
    window.onJobs = (now) => (jobs = now);
    const { run } = WorkerPool.prototype;
    const spy = vi.spyOn(WorkerPool.prototype, 'run');
    onTestFinished(() => spy.mockRestore());
    spy.mockImplementation(function (this: WorkerPool, job, input, task) {
      const running = run.call(this, job, input, task);
      if (job === 'storeSection') void window.call('jobs.cancel', { id: jobs.at(-1)!.id });
      return running;
    });
    await expect(window.exportAs('out/a.dpak', document)).rejects.toMatchObject({
      code: 'cancelled',
    });
    spy.mockRestore();
    await window.exportAs('out/b.dpak', document);
    expect(folder.list('out')).toEqual(['b.dpak']);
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
