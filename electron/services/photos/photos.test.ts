import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { writeMpo } from '#shared/formats/photo/write.ts';
import { foreignJpeg, plainPicture } from '../../workers/photo/testing/pictures.ts';
import { TestWindow, windowOn } from '../testing/window.ts';

const [left, right] = [plainPicture(20, 10, [255, 0, 0]), plainPicture(20, 10, [0, 0, 255])];
const jpeg = await foreignJpeg(left, false);
const mpo = writeMpo({ jpeg }, { jpeg }, { date: '2026-12-24T18:30:00' });

it('exports a pair, opens it again, and saves an eye as JPEG, PNG and texels', async () => {
  const { folder, window } = windowOn();
  const request = {
    format: 'mpo',
    name: 'Wide/Low',
    left,
    right,
    options: { quality: 95 },
  } as const;
  expect(await window.call('export.photo', request)).toBeNull();
  expect(window.dialogs[0]).toMatchObject({ name: 'Wide_Low.mpo' });
  const exported = await window.choosing('shot').call('export.photo', request);
  expect(exported).toEqual({
    file: folder.path('shot.mpo'),
    bytes: folder.read('shot.mpo').length,
    quality: 95,
  });

  const photo = (await window.call('photo.open', { path: exported!.file }))!;
  await window.choosing('right.jpg').call('photo.extract', { photo, eye: 'right' });
  expect(folder.read('right.jpg')).toEqual(folder.read('shot.mpo').subarray(-photo.right!.length));

  const conversion = { eye: 'right', source: 'main', shrink: 2, format: 'rgba4' } as const;
  const small = plainPicture(5, 3, [0, 0, 255]);
  expect(await window.call('photo.convert', { photo, conversion })).toEqual({
    picture: small,
    texels: { width: 8, height: 8, bytes: 128 },
  });
  await window.choosing('a.png').call('photo.convert', { photo, conversion, save: 'png' });
  expect([...PNG.sync.read(folder.read('a.png')).data]).toEqual([...small.rgba]);
  await window.choosing('a').call('photo.convert', { photo, conversion, save: 'texels' });
  expect(folder.read('a.bin').readUInt16LE(0)).toBe(0x00ff);

  const capped = { ...request, options: { maxBytes: 100 } };
  await expect(window.choosing('shot.mpo').call('export.photo', capped)).rejects.toThrow(
    /shot\.mpo: .* over the cap/,
  );
  expect(folder.read('shot.mpo')).toHaveLength(exported!.bytes);
});

it('hands over a photo from File > Open, a drop or the command line', async () => {
  const { folder, window } = windowOn({
    'a.MPO': mpo,
    'pair.jpg': mpo,
    'flat.jpg': jpeg,
    'cut.mpo': mpo.subarray(0, -9),
  });
  const stereo = { kind: 'photo', description: { eyes: { left: 0, right: 1 } } };
  expect(await window.open('a.MPO')).toMatchObject({ ...stereo, name: 'a.MPO' });
  expect(await window.open('flat.jpg')).toMatchObject({
    kind: 'photo',
    left: jpeg,
    right: undefined,
  });
  expect(await window.call('photo.open', { dropped: { name: 'b.mpo', bytes: mpo } })).toMatchObject(
    stereo,
  );

  const start = (file: string) => new TestWindow(folder, file).call('app.start');
  expect((await start('pair.jpg')).photo).toMatchObject(stereo);
  expect((await start('flat.jpg')).importPath).toBe(folder.path('flat.jpg'));
  expect((await start('cut.mpo')).error).toMatch(
    'cut.mpo: picture 2 cannot be read: the file ends 9 bytes early',
  );
});

it('refuses a path that the user did not choose, and an MPO with one eye', async () => {
  const { folder, window } = windowOn({ 'a.mpo': mpo });
  await expect(window.call('photo.open', { path: folder.path('a.mpo') })).rejects.toMatchObject({
    code: 'forbidden',
  });
  await expect(
    window.call('export.photo', { format: 'mpo', left, options: {} }),
  ).rejects.toMatchObject({ code: 'bad-request' });
});
