import { expect, it } from 'vitest';
import { decompress } from '#shared/formats/compression/decompress.ts';
import { windowOn } from '../testing/window.ts';

const packing = { method: 'rle', level: 'best' } as const;

it('opens a path only once the user has chosen it, and offers to save beside it', async () => {
  const { folder, window } = windowOn({ 'art/map.dat': new Uint8Array(100) });
  const path = folder.path('art/map.dat');
  await expect(window.call('compress.open', { path })).rejects.toMatchObject({ code: 'forbidden' });
  await window.session.choose([path]);
  const { id } = (await window.call('compress.open', { path }))!;

  const stopped = window.call('compress.measure', { id, packing });
  await Promise.all([window.call('compress.stop'), expect(stopped).rejects.toThrow('cancelled')]);
  expect(await window.call('compress.measure', { id, packing })).toMatchObject({ bytes: 8 });

  await window.choosing('map.rl').call('compress.save', { id, packing });
  expect(window.dialogs).toMatchObject([{ name: 'map_rle.bin', folder: folder.path('art') }]);
  expect(decompress(folder.read('map.rl'))).toEqual(new Uint8Array(100));

  await window.call('compress.close');
  await expect(window.call('compress.save', { id, packing })).rejects.toThrow('no longer open');
});
