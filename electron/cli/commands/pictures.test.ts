import { expect, it } from 'vitest';
import { decodeT3x } from '#shared/formats/t3x/decode.ts';
import { readT3x } from '#shared/formats/t3x/read.ts';
import { Folder } from '../../services/testing/folder.ts';
import { bmp, psd, tga } from '../../workers/import/testing/picture-files.ts';
import { diorama } from '../testing/run.ts';

it('makes a texture of a picture under any name, and passes on its warnings', async () => {
  const planes = [
    [1, 4],
    [2, 5],
    [3, 6],
    [0, 9],
  ];
  const folder = new Folder({ 'a.png': psd({ layers: 1, planes }) });
  const { stderr } = await diorama(folder, 'texture', 'a.png', '-f', 'rgba8', '-o', 'a.t3x');
  expect(stderr).toContain("a.png: Photoshop's spare alpha and spot channels are ignored");
  expect([...decodeT3x(readT3x(folder.read('a.t3x'))).rgba]).toEqual([1, 2, 3, 255, 4, 5, 6, 255]);
});

it('inspects a TGA that is as long as the stream that its header spells', async () => {
  const folder = new Folder({ 'a.tga': tga({ width: 83, height: 2, data: Array(498).fill(7) }) });
  const { stdout } = await diorama(folder, 'inspect', 'a.tga', '--json');
  expect(JSON.parse(stdout).textures).toMatchObject([{ name: 'a' }]);
});

it('names a picture that is too large, and the limit', async () => {
  const folder = new Folder({ 'big.bmp': bmp({ width: 100_000, height: 100_000 }) });
  expect(await diorama(folder, 'texture', 'big.bmp', '-o', 'big.t3x')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(
      'big.bmp: it is 100000×100000 pixels, and the limit is 8192×8192',
    ),
  });
});
