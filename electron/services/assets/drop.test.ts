import { symlinkSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  BLUE,
  bluePng,
  coloursOf,
  dropOf,
  glb,
  RED,
  redPng,
  texturedGltf,
} from '../testing/assets.ts';
import type { Files } from '../testing/folder.ts';
import { windowInProject } from '../testing/window.ts';

async function dropTarget(files?: Files) {
  const { folder, window } = await windowInProject(files);
  const drop = (dropped: Files) => window.call('assets.copy', dropOf(dropped));
  return { folder, window, drop };
}

describe('a drop', () => {
  it('reuses identical content and never overwrites other content', async () => {
    const { folder, drop } = await dropTarget();
    const paths = [];
    for (const content of [redPng, bluePng, redPng, bluePng]) {
      paths.push((await drop({ 'a.png': content })).imported[0]!.link.path);
    }
    expect(paths).toEqual(['assets/a.png', 'assets/a-2/a.png', 'assets/a.png', 'assets/a-2/a.png']);
    expect(folder.read('game/assets/a.png')).toEqual(redPng);
  });

  it('matches side files by path before name, and imports only the pictures left over', async () => {
    const { folder, drop } = await dropTarget();
    const { text, binary } = texturedGltf(['x/a.png', '../y/a.png', 'Maps/B%20b.png'], 'm.bin');
    const { imported, errors } = await drop({
      'pack/y/a.png': bluePng,
      'pack/models/x/a.png': redPng,
      'pack/models/m.gltf': text,
      'pack/licence.txt': 'Free.',
      'm.bin': binary,
      'b b.PNG': bluePng,
      'spare.png': redPng,
    });
    expect(errors).toEqual([]);
    expect(imported.map(({ link }) => link.name)).toEqual(['m', 'spare']);
    expect(coloursOf(imported[0]!.state)).toEqual([RED, BLUE, BLUE]);
    expect(folder.list('game/assets')).toEqual([
      'm/model/Maps/B b.png',
      'm/model/m.bin',
      'm/model/m.gltf',
      'm/model/x/a.png',
      'm/y/a.png',
      'spare.png',
    ]);
  });

  it("finds pictures that are named by another machine's paths", async () => {
    const { window, drop } = await dropTarget();
    const { text } = texturedGltf(['C:\\art\\wood\\map.png', '/home/jo/stone/map.png']);
    const { imported } = await drop({
      'p/m.gltf': text,
      'p/wood/map.png': redPng,
      'p/stone/map.png': bluePng,
    });
    expect(coloursOf(await window.load(imported[0]!.link))).toEqual([RED, BLUE]);
    expect(window.questions).toEqual([]);
  });

  it('reports each bad file, keeps the good ones, and copies only those', async () => {
    const { folder, drop } = await dropTarget();
    const { imported, errors } = await drop({
      'cut.glb': glb('A').subarray(0, -20),
      'alone.gltf': texturedGltf(['a.png'], 'absent.bin').text,
      'a.png': redPng,
      'notes.txt': 'Buy milk.',
      'docs/readme.txt': 'Hello.',
      'good.glb': glb('A'),
    });
    expect(imported).toHaveLength(1);
    expect(errors).toEqual([
      expect.stringMatching(/^cut\.glb: it is truncated/),
      expect.stringMatching(/^alone\.gltf: .*absent\.bin/),
      expect.stringMatching(/^notes\.txt: it is not a glTF/),
      'docs: it is a folder with nothing in it to import',
    ]);
    expect(folder.list('game')).toEqual(['Game.diorama', 'assets/good.glb']);
  });

  it('writes only inside assets/, whatever the paths say', async () => {
    const { folder, window, drop } = await dropTarget();
    const folders = fc
      .array(fc.constantFrom('../', '..\\', './', 'x/', '%2e%2e/'), { maxLength: 3 })
      .map((parts) => parts.join(''));
    const names = fc.constantFrom('m.gltf', '...gltf', '..', '/m.gltf', 'C:m.gltf', 'a\0b');
    await fc.assert(
      fc.asyncProperty(folders, names, folders, async (from, name, to) => {
        const model = texturedGltf([`${to}a.png`]).text;
        const { imported } = await drop({ [from + name]: model, [`${from}a.png`]: redPng });
        expect(coloursOf(await window.load(imported[0]!.link))).toEqual([RED]);
        const strays = folder.list().filter((path) => !/^(data|game\/assets\/[^/]+)\//.test(path));
        expect(strays).toEqual(['game/Game.diorama']);
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it('does not write through an assets/ that leads out of the project', async () => {
    const { folder, drop } = await dropTarget({ 'outside/x': '' });
    symlinkSync(folder.path('outside'), folder.path('game/assets'), 'junction');
    expect((await drop({ 'a.png': redPng })).errors[0]).toContain('leads out');
    expect(folder.list('outside')).toEqual(['x']);
  });

  it('is one job, and leaves nothing when cancelled after some files are in', async () => {
    const { folder, window, drop } = await dropTarget({ 'far/a.png': redPng });
    let copiedFirst: string[] = [];
    window.ask = () => {
      copiedFirst = folder.list('game/assets');
      void window.call('jobs.cancel', { id: window.jobLists[0]![0]!.id });
      return new Promise(() => {});
    };
    const files = { 'a.glb': glb('A'), 'b.gltf': texturedGltf([folder.path('far/a.png')]).text };
    await expect(drop(files)).rejects.toMatchObject({ code: 'cancelled' });
    expect(copiedFirst).toEqual(['a.glb']);
    expect(folder.list('game')).toEqual(['Game.diorama']);
    const labels = window.jobLists.flat().map(({ id, label }) => `${id} ${label}`);
    expect([...new Set(labels)]).toEqual(['1 Importing 2 files']);
    expect(window.jobLists.at(-1)).toEqual([]);
  });
});
