import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { NEW_FONT_JOB } from '#shared/contract/font-tool.ts';
import { commandLineOf } from './command-line.ts';

const sources = [{ installed: 'Some Sans' }, { file: 'dropped:0/b.ttc', face: 2 }];

it.skipIf(process.platform === 'win32')('reaches the program as it was typed', () => {
  const text = 'it\'s $HOME `a` "b" \\ *;\nあ';
  const recipe = { sources, filter: { text }, lineFeed: 0, groups: '/unused.xggp' };
  const { command } = commandLineOf({ ...NEW_FONT_JOB, recipe });
  const words = execFileSync('sh', ['-c', `printf '%s|' ${command}`], { encoding: 'utf8' });
  expect(words).toBe(
    `diorama|font|Some Sans|-o|font.bcfnt|--fallback|./b.ttc|--text|${text}|--line-feed|0|`,
  );
});

it('says what it cannot pass on, and gives an image none of a font’s flags', () => {
  const recipe = { sources, lineFeed: 9, defaults: { left: 1 } };
  const job = { ...NEW_FONT_JOB, recipe, grid: { margins: { top: 2 } } };
  const fallback = 'a fallback’s face or letter order';
  expect(commandLineOf(job).omitted).toEqual(['default widths', fallback]);
  expect(commandLineOf({ ...job, output: 'png' })).toEqual({
    command: "diorama font 'Some Sans' -o font.png --fallback ./b.ttc",
    omitted: ['the grid’s lines, sizes and colours', fallback],
  });
});
