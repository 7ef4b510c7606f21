import { expect, it } from 'vitest';
import { ProgressLine } from './terminal.ts';

function progressOn(isTTY: boolean): string[] {
  const written: string[] = [];
  const output = { isTTY, columns: 80, write: (text: string) => written.push(text) };
  const line = new ProgressLine('Reading \u0007', output as unknown as NodeJS.WriteStream);
  for (const share of [0, 0.001, 0.5]) line.show(share);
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
