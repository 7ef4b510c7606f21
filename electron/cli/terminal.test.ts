import { expect, it, onTestFinished, vi } from 'vitest';
import { ProgressLine } from './terminal.ts';

function progressOn(isTTY: boolean, millisecondsAStep = 0): string[] {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const written: string[] = [];
  const output = { isTTY, columns: 80, write: (text: string) => written.push(text) };
  const line = new ProgressLine('Reading \u0007', output as unknown as NodeJS.WriteStream);
  for (const share of [0, 0.001, 0.5]) {
    line.show(share);
    vi.advanceTimersByTime(millisecondsAStep);
  }
  line.clear();
  return written;
}

it('shows progress on a terminal only, once a percent, and clears it', () => {
  expect(progressOn(true)).toEqual([
    '\r\u001b[KReading \\u0007 0%',
    '\r\u001b[KReading \\u0007 50%',
    '\r\u001b[K',
  ]);
  expect(progressOn(false)).toEqual([]);
});

it('counts seconds until there is a share to show', () => {
  const states = progressOn(true, 1000).map((text) => text.split('0007 ')[1]);
  expect(states).toEqual(['0%', '1 s', '2 s', '50%', undefined]);
});
