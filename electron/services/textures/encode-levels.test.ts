import { expect, it, onTestFinished, vi } from 'vitest';
import { buildTexture } from '#shared/compile/texture/build-texture.ts';
import { mipChain } from '#shared/compile/texture/levels.ts';
import { seededBytes } from '#shared/formats/testing/seeded-bytes.ts';
import { encodeTexture } from '#shared/formats/texture/encode.ts';
import { Converter } from '../converter.ts';
import { cancelled } from '../failures.ts';
import { encodeLevels } from './encode-levels.ts';

const picture = { width: 256, height: 128, rgba: seededBytes(256 * 128 * 4, 1, 24) };
const levels = mipChain(picture, 3, false);
const quiet = { signal: new AbortController().signal, report: () => {} };

function watchedConverter() {
  const converter = new Converter();
  onTestFinished(() => converter.dispose());
  return { converter, run: vi.spyOn(converter, 'run') };
}

it.each([
  ['etc1', 'fast', Infinity, false],
  ['rgba4', 'best', 0, false],
  ['etc1', 'fast', 0, true],
  ['etc1a4', 'best', 0, true],
] as const)(
  'gives the bytes of encodeTexture: %s, %s, with a patience of %f ms',
  async (format, quality, patience, isShared) => {
    const { converter, run } = watchedConverter();
    const options = { quality, dither: true };
    const report = vi.fn();
    const texture = await encodeLevels(
      converter,
      'a',
      format,
      levels,
      options,
      {
        ...quiet,
        report,
      },
      patience,
    );
    expect(texture).toEqual(encodeTexture('a', format, levels, options));
    expect(run.mock.calls.length > 0).toBe(isShared);
    if (format !== 'rgba4') expect(report).toHaveBeenLastCalledWith(1);
  },
);

it.each([0.1, 0.5])('stops when it is cancelled at %f of the way', async (share) => {
  const { converter } = watchedConverter();
  const controller = new AbortController();
  const report = (done: number) => done > share && controller.abort(cancelled('Encoding'));
  await expect(
    encodeLevels(converter, 'a', 'etc1', levels, {}, { signal: controller.signal, report }, 0),
  ).rejects.toThrow('Encoding was cancelled.');
});

it('builds a texture once for each picture and recipe, under any name', async () => {
  const { converter } = watchedConverter();
  const options = { format: 'etc1', quality: 'fast' } as const;
  const first = await converter.buildTexture('a', picture, options, quiet);
  expect(first).toEqual(buildTexture('a', picture, options));
  const again = await converter.buildTexture('b', { ...picture }, options, quiet);
  expect(again.name).toBe('b');
  expect(again.texels).toBe(first.texels);
  const turned = { ...picture, width: 128, height: 256 };
  expect(await converter.buildTexture('a', turned, options, quiet)).toMatchObject({ width: 128 });
  const best = await converter.buildTexture('a', picture, { format: 'etc1' }, quiet);
  expect(best.texels).not.toEqual(first.texels);
});
