import { describe, expect, it } from 'vitest';
import { appVersion } from '../services/locations.ts';
import { glb, projectText, redPng, texturedGltf } from '../services/testing/assets.ts';
import { Folder } from '../services/testing/folder.ts';
import { GltfBuilder } from '../workers/import/testing/gltf-builder.ts';
import { diorama } from './testing/run.ts';

const inspect = async (folder: Folder, file: string) =>
  JSON.parse((await diorama(folder, 'inspect', file, '--json')).stdout);

describe('diorama', () => {
  it('prints its version and its help', async () => {
    const folder = new Folder();
    expect(await diorama(folder, '--version')).toEqual({
      status: 0,
      stdout: `${appVersion}\n`,
      stderr: '',
    });
    expect(await diorama(folder, '--help')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('inspect'),
    });
  });

  it('imports a model so that the project outlives the originals, and exports it', async () => {
    const folder = new Folder({ 'art/maps/a.png': redPng, 'art/far/b.png': redPng });
    const { text, binary } = texturedGltf(['../maps/a.png', folder.path('art/far/b.png')], 'm.bin');
    folder.write({ 'art/models/m.gltf': text, 'art/models/m.bin': binary });
    expect(
      await diorama(folder, 'import', 'art/models/m.gltf', '-o', 'new/game/G.diorama'),
    ).toMatchObject({ status: 0, stdout: '' });
    folder.remove('art');

    await diorama(folder, 'export', 'new/game/G.diorama', '-o', 'out/small.dpak');
    await diorama(
      folder,
      'export',
      'new/game/G.diorama',
      '-o',
      'out/plain.DPAK',
      '--compress',
      'none',
    );
    expect(folder.read('out/small.dpak').length).toBeLessThan(folder.read('out/plain.DPAK').length);
    const summary = await inspect(folder, 'new/game/G.diorama');
    expect(summary).toMatchObject({
      triangles: 2,
      textures: [{ name: 'a' }, { name: 'b' }],
      clips: [],
    });
    expect(await inspect(folder, 'out/small.dpak')).toEqual(summary);
  });

  it("lists a package's sections", async () => {
    const folder = new Folder({ 'm.glb': glb('A') });
    await diorama(folder, 'export', 'm.glb', '-o', 'a.dpak', '--compress', 'blz');
    const { stdout } = await diorama(folder, 'inspect', 'a.dpak');
    expect(stdout).toContain('SCEN: 52 bytes, not compressed');
    expect(stdout).toMatch(/SHDR: [\d,]+ bytes, stored in [\d,]+ with blz/);
    const json = await diorama(folder, 'inspect', 'a.dpak', '--json', '--sections');
    expect(JSON.parse(json.stdout).sections[0]).toEqual({
      tag: 'SCEN',
      method: 'none',
      filter: 'none',
      size: 52,
      storedSize: 52,
    });
  });

  it('inspects models and pictures, without float noise', async () => {
    const gltf = new GltfBuilder();
    const perspective = { yfov: (37.8 * Math.PI) / 180, znear: 0.1 };
    gltf.add('nodes', {
      name: 'Main',
      camera: gltf.add('cameras', { type: 'perspective', perspective }),
    });
    gltf.add('nodes', { mesh: gltf.mesh() });
    const folder = new Folder({ 'm.glb': gltf.glb(), 'red.png': redPng });
    expect((await inspect(folder, 'm.glb')).cameras).toMatchObject([
      { name: 'Main', projection: 'perspective', fovy: 37.8, near: 0.1 },
    ]);
    expect((await diorama(folder, 'inspect', 'red.png')).stdout).toContain('red: 8×8, rgb565');
  });

  it('prints warnings on standard error', async () => {
    const folder = new Folder({ 'm.gltf': texturedGltf(['absent.png']).text });
    expect(await diorama(folder, 'import', 'm.gltf', '-o', 'G.diorama')).toEqual({
      status: 0,
      stdout: '',
      stderr: expect.stringMatching(/^warning: .*absent\.png/m),
    });
  });

  it('keeps control characters from the terminal', async () => {
    const name = 'A\u001b[2J\u009b\u202e\nB';
    const text = projectText('m.glb').replaceAll('"Model"', JSON.stringify(name));
    const folder = new Folder({ 'G.diorama': text, 'm.glb': glb('A') });
    const json = await diorama(folder, 'inspect', 'G.diorama', '--json');
    expect(JSON.parse(json.stdout).nodes[0].name).toBe(name);
    const others = [['inspect', 'G.diorama'], ['inspect', name], [name]];
    for (const { stdout, stderr } of [
      json,
      ...(await Promise.all(others.map((args) => diorama(folder, ...args)))),
    ]) {
      expect(stdout + stderr).toContain('A\\u001b[2J\\u009b\\u202e');
    }
  });

  it.each([
    ['import gone.glb -o new/G.diorama', 'gone.glb: there is no such file'],
    ['import cut.glb -o old.diorama', 'cut.glb: it is truncated'],
    ['import red.png -o new/G.diorama', 'red.png: it is a PNG picture, not a glTF'],
    ['import good.glb -o taken.diorama', 'taken.diorama: it is a folder'],
    ['export broken.diorama -o old.dpak', 'cut.glb: it is truncated'],
    ['export good.glb -o red.png/a.dpak', 'a.dpak: part of its path is a file'],
    ['inspect old.dpak', 'old.dpak: it is not a project, package, model or picture'],
    ['render gone.diorama -o new/a.png', 'gone.diorama: there is no such file'],
  ])('fails “%s” in one line, and changes nothing', async (line, message) => {
    const folder = new Folder({
      'good.glb': glb('A'),
      'cut.glb': glb('A').subarray(0, -8),
      'red.png': redPng,
      'broken.diorama': projectText('cut.glb'),
      'taken.diorama/x': '',
      'old.diorama': 'old',
      'old.dpak': 'old',
    });
    const contents = () => folder.list().map((name) => [name, folder.read(name)]);
    const before = contents();
    const { status, stdout, stderr } = await diorama(folder, ...line.split(' '));
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr.split('\n')).toEqual([expect.stringContaining(message), '']);
    expect(contents()).toEqual(before);
  });

  it.each([
    ['exprot G.diorama -o a.dpak', 'Did you mean export?'],
    ['export G.diorama', '--output'],
    ['export G.diorama -o a.zip', 'must end in .dpak'],
    ['export G.diorama -o a.dpak --compress zip', 'auto, none, diff8'],
    ['export G.diorama -o a.dpak --compress lh --target libctru', 'target cannot unpack lh'],
    ['import m.glb -o m.glb', 'must end in .diorama'],
    ['inspect a b', 'too many arguments'],
    ['render G.diorama -o a.png --size 0x10', 'WIDTHxHEIGHT'],
    ['render G.diorama -o a.png --frame 1.5', 'whole number'],
    ['--port 70000', 'whole number'],
  ])('takes “%s” for bad usage', async (line, message) => {
    expect(await diorama(new Folder(), ...line.split(' '))).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});
