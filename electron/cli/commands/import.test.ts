import { describe, expect, it } from 'vitest';
import { readPackage } from '#shared/formats/package/read.ts';
import { glb, redPng } from '../../services/testing/assets.ts';
import { Folder } from '../../services/testing/folder.ts';
import { GltfBuilder } from '../../workers/import/testing/gltf-builder.ts';
import { diorama } from '../testing/run.ts';

describe('diorama import', () => {
  it('saves its flags as import settings, which an export follows', async () => {
    const folder = new Folder({ 'm.glb': glb('A') });
    const flags = [
      '--no-quantise',
      '--bone-palette',
      '20',
      '--key-tolerance',
      '0.5',
      '--unit',
      'cm',
    ];
    await diorama(folder, 'import', 'm.glb', '-o', 'G.diorama', ...flags);
    const { settings } = JSON.parse(folder.read('G.diorama').toString()).assets.source;
    expect(settings).toEqual({ unit: 'cm', quantise: false, keyTolerance: 0.5 });
    await diorama(folder, 'export', 'G.diorama', '-o', 'G.dpak');
    const [{ streams }] = readPackage(folder.read('G.dpak')).geometries;
    expect(streams.every(({ values }) => values instanceof Float32Array)).toBe(true);
    expect(
      await diorama(folder, 'import', 'm.glb', '-o', 'G.diorama', '--bone-palette', '2'),
    ).toMatchObject({ status: 2, stderr: expect.stringContaining('from 12 to 64') });
  });

  it('copies an OBJ with its library, and the pictures that the library names', async () => {
    const folder = new Folder({
      'art/m.obj':
        'mtllib lib/m.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nusemtl Red\nf 1/1 2/1 3/1\n',
      'art/lib/M.MTL': 'newmtl Red\nmap_Kd maps\\red.png\n',
      'art/lib/maps/red.png': redPng,
    });
    await diorama(folder, 'import', 'art/m.obj', '-o', 'game/G.diorama');
    folder.remove('art');
    const { stdout } = await diorama(folder, 'inspect', 'game/G.diorama', '--json');
    expect(JSON.parse(stdout)).toMatchObject({
      textures: [{ name: 'red', width: 8 }],
      warnings: [],
    });
  });

  it('keeps clips, which inspect times alike in a model and its package', async () => {
    const gltf = new GltfBuilder();
    const node = gltf.add('nodes', { name: 'A', mesh: gltf.mesh() });
    const input = gltf.accessor('SCALAR', Float32Array.of(0, 1.25));
    const output = gltf.accessor('VEC3', Float32Array.of(0, 0, 0, 1, 0, 0));
    gltf.add('animations', {
      name: 'Walk',
      samplers: [{ input, output }],
      channels: [{ sampler: 0, target: { node, path: 'translation' } }],
    });
    const folder = new Folder({ 'm.glb': gltf.glb() });
    await diorama(folder, 'export', 'm.glb', '-o', 'm.dpak');
    const { stdout } = await diorama(folder, 'inspect', 'm.dpak', '--json');
    expect(JSON.parse(stdout)).toMatchObject({
      clips: [{ name: 'Walk', seconds: 1.25 }],
      joints: 0,
    });
    expect((await diorama(folder, 'inspect', 'm.glb')).stdout).toContain('Walk: 1.25 s');
  });
});
