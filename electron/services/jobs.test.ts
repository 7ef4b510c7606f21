import { expect, it, onTestFinished, vi } from 'vitest';
import { Jobs } from './jobs.ts';

it('announces starts and ends at once, and gathers progress, which never runs backwards', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const seen: number[][] = [];
  const jobs = new Jobs((list) => seen.push(list.map(({ progress }) => progress)));
  await jobs.run('Working', async ({ report }) => {
    for (const share of [0, 0.1, 0.5, 0.3]) report(share);
    vi.runAllTimers();
    report(0.9);
  });
  vi.runAllTimers();
  expect(seen).toEqual([[0], [0.5], []]);
});
