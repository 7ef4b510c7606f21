import { expect, it, vi } from 'vitest';
import { DEFAULT_SOUND_RECIPE } from '#shared/contract/sound.ts';
import { WorkerPool } from '../workers/pool.ts';
import { tone, wav } from '../workers/sound/testing/files.ts';
import { withConverter } from './converter.ts';

it('decodes a sound once for all of its recipes, and builds each once', async () => {
  const run = vi.spyOn(WorkerPool.prototype, 'run');
  const task = { signal: new AbortController().signal, report: () => {} };
  const [plain, looped] = await withConverter(async (converter) => {
    const build = (changes: object) =>
      converter.buildSound('a.wav', wav(tone(500)), { ...DEFAULT_SOUND_RECIPE, ...changes }, task);
    const loop = { start: 10, end: 400 };
    return [await build({ encoding: 'pcm16' }), await build({ loop }), await build({ loop })];
  });
  expect(run.mock.calls.map(([job]) => job)).toEqual(['decodeSound', 'buildSound', 'buildSound']);
  expect(plain).toMatchObject({ length: 500, sampleRate: 8000, snr: null });
  expect(looped.length - looped.loopStart!).toBe(390);
  expect(looped.snr).toBeGreaterThan(35);
});
