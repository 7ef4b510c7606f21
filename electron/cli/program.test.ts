import { describe, expect, it } from 'vitest';
import { createProgram, withCommand } from './program.ts';

const argumentsOf = (line: string) => line.split(' ').filter(Boolean);

describe('the default command', () => {
  it.each(['', 'Game.diorama', 'art/model', '--browser', '--no-open --port 0'])(
    'takes “%s”',
    (line) => {
      expect(withCommand(createProgram(), argumentsOf(line))).toEqual([
        'studio',
        ...argumentsOf(line),
      ]);
    },
  );

  it.each(['exprot a.diorama', 'export a.diorama', 'help', '--version', '-h'])(
    'leaves “%s”',
    (line) => {
      expect(withCommand(createProgram(), argumentsOf(line))).toEqual(argumentsOf(line));
    },
  );
});
