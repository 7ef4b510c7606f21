import { expect, it, onTestFinished } from 'vitest';
import { unlessAborted } from '../services/task.ts';
import { inForeground } from './foreground.ts';

it('turns an interrupt into a cancellation with the exit status that shells expect', async () => {
  onTestFinished(() => void (process.exitCode = undefined));
  const before = process.listeners('SIGINT');
  const working = inForeground('Waiting', ({ signal }) =>
    unlessAborted(signal, new Promise(() => {})),
  );
  process.listeners('SIGINT').at(-1)!('SIGINT');
  await expect(working).rejects.toThrow('Waiting was cancelled.');
  expect(process.exitCode).toBe(130);
  expect(process.listeners('SIGINT')).toEqual(before);
});
