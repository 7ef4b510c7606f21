import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { extractEye, readPhoto } from '#shared/formats/photo/read.ts';
import { Folder } from '../../services/testing/folder.ts';
import { plainPng } from '../../workers/import/testing/pictures.ts';
import { foreignJpeg, noisePicture } from '../../workers/photo/testing/pictures.ts';
import { diorama } from '../testing/run.ts';

const files = {
  'safe.jpg': await foreignJpeg(noisePicture(33, 17, 1), false),
  'progressive.jpg': await foreignJpeg(noisePicture(33, 17, 2), true),
  'small.png': plainPng([1, 2, 3, 255]),
};
const scanOf = (jpeg: Uint8Array) => Buffer.from(jpeg).subarray(-200);
const photo = (folder: Folder, line: string) => diorama(folder, 'photo', ...line.split(' '));

it('joins, re-encoding only what the device would not decode, then splits and shrinks', async () => {
  const folder = new Folder(files);
  const joined = await photo(
    folder,
    'safe.jpg progressive.jpg -o a.mpo --date 2026-12-24 --gps -1.5,2',
  );
  expect(joined).toEqual({ status: 0, stdout: '', stderr: '' });
  const exif = { date: '2026-12-24T00:00:00', gps: { latitude: -1.5, longitude: 2 } };
  expect(JSON.parse((await diorama(folder, 'inspect', 'a.mpo', '--json')).stdout)).toMatchObject({
    pictures: [
      { exif, sampling: '4:2:0' },
      { exif, sampling: '4:2:2' },
    ],
    deviceProblems: [],
  });

  await photo(folder, 'a.mpo -o left.jpg');
  expect(scanOf(folder.read('left.jpg'))).toEqual(scanOf(files['safe.jpg']));
  await photo(folder, 'a.mpo -o right.png --eye right --shrink 4');
  expect(PNG.sync.read(folder.read('right.png'))).toMatchObject({ width: 3, height: 2 });

  await photo(folder, 'a.mpo -o b.mpo --sampling 444');
  const left = readPhoto(extractEye(folder.read('b.mpo'), 'left'));
  expect(left.pictures).toMatchObject([{ exif, sampling: '4:4:4' }]);
});

it('says in words why the device would not decode a JPEG', async () => {
  const { stdout } = await diorama(new Folder(files), 'inspect', 'progressive.jpg');
  expect(stdout).toMatch(/Would not decode on the device \(1\)\n {2}The picture is progressive/);
});

it.each([
  ['safe.jpg small.png -o a.mpo', 1, 'small.png: the right picture is'],
  ['safe.jpg -o a.png --eye right', 1, 'safe.jpg: it is not a stereo pair'],
  ['safe.jpg -o safe.jpg', 1, 'it is one of the files being read'],
  ['safe.jpg -o a.png --max-size 32x32', 1, 'safe.jpg: it would be 33×17 pixels'],
  ['safe.jpg safe.jpg -o a.png', 2, 'need an .mpo'],
  ['safe.jpg -o a.png --quality 5', 2, "'--quality' needs a .jpg or .mpo"],
  ['safe.jpg -o a.jpg --quality 0', 2, 'from 1 to 100'],
  ['safe.jpg -o a.jpg --fit', 2, 'needs --max-bytes'],
])('refuses %s', async (line, status, text) => {
  const folder = new Folder(files);
  expect(await photo(folder, line)).toMatchObject({
    status,
    stderr: expect.stringContaining(text),
  });
  expect(folder.list()).toEqual(Object.keys(files).sort());
});
