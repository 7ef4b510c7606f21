import { expect, it } from 'vitest';
import { smallestBy } from '#shared/compile/texture/choose-format.ts';
import { DEFAULT_RECIPE } from '#shared/compile/texture/recipe.ts';
import { framed } from '#shared/formats/photo/pixels.ts';
import { psnrOf } from '#shared/formats/texture/psnr.ts';
import { isEtc1, TEXTURE_FORMATS } from '#shared/formats/texture/texel-formats.ts';
import { decodeLevel } from '#shared/formats/texture/texture.ts';
import { paint } from '../../workers/import/testing/pictures.ts';
import { windowOn } from '../testing/window.ts';

const picture = paint(21, 13, (x, y) => [x * 11, (x * y * 7) % 256, y * 19, 255 - x * 3]);
const recipe = { ...DEFAULT_RECIPE, fit: 'pad', dither: true, floor: 28 } as const;
const texture = { name: 'spark', picture, recipe };

it('gives the figures and the choices of what ships, without its padding', async () => {
  const { window } = windowOn();
  const ship = (format) =>
    window.call('textures.encode', { ...texture, recipe: { ...recipe, format }, quality: 'best' });
  const { id, auto } = await window.call('textures.examine', texture);
  const fast = {};
  for (const format of TEXTURE_FORMATS) {
    fast[format] = await window.call('textures.measure', { id, format, quality: 'fast' });
    const best = await window.call('textures.measure', { id, format, quality: 'best' });
    expect(best, format).toBe(psnrOf(picture, framed(decodeLevel(await ship(format), 0), picture)));
    expect(best === fast[format], format).toBe(!isEtc1(format));
  }
  expect(auto).toBe((await ship('auto')).format);
  expect(smallestBy((format) => fast[format], 28)).toBe((await ship('smallest')).format);
});

it('stops when the selection moves on, and knows the same picture again', async () => {
  const { window } = windowOn();
  const measure = (id, format) => window.call('textures.measure', { id, format, quality: 'best' });
  const first = await window.call('textures.examine', texture);
  const known = await measure(first.id, 'etc1a4');
  const stopped = expect(measure(first.id, 'etc1')).rejects.toThrow('cancelled');
  await Promise.all([window.call('textures.release'), stopped]);
  await expect(measure(first.id, 'l8')).rejects.toThrow('no longer being examined');

  const again = await window.call('textures.examine', { ...texture, name: 'copy' });
  const nextTurn = new Promise((resolve) => setImmediate(resolve, 'went to a worker'));
  expect(await Promise.race([measure(again.id, 'etc1a4'), nextTurn])).toBe(known);
});
