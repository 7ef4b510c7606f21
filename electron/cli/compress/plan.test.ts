import { describe, expect, it, vi } from 'vitest';
import { createProgram, withOwnFlags } from '../program.ts';
import { operationOf, routesOf } from './plan.ts';

const run = vi.hoisted(() => vi.fn());
vi.mock('../commands/compress.ts', () => ({ runCompress: run }));

async function plan(line: string, terminals = { input: false, output: false }) {
  const program = createProgram();
  for (const command of program.commands) command.configureOutput({ outputError: () => null });
  const args = withOwnFlags(program, ['compress', ...line.split(' ')]);
  await program.parseAsync(args, { from: 'user' });
  const [files, flags, refuse] = run.mock.lastCall!;
  const operation = operationOf(flags, refuse);
  return { flags, operation, routes: routesOf(files, flags, terminals, refuse) };
}

describe('classic flags', () => {
  it.each([
    ['-d8 a.dat', 'a_diff8.bin'],
    ['-d16 a.dat', 'a_diff16.bin'],
    ['-r a.dat', 'a_rle.bin'],
    ['a.dat -l -l --method lz10', 'a_lz10.bin'],
    ['-lex art/a.b.dat', 'art/a.b_lz11.bin'],
    ['-lb a', 'a_blz.bin'],
    ['-h4 .a', '.a_huff4.bin'],
    ['-h8 a', 'a_huff8.bin'],
    ['-lh a', 'a_lh.bin'],
    ['-lrc a', 'a_lrc.bin'],
    ['--method auto a', 'a_auto.bin'],
    ['-x a.bin', 'a_unpacked.bin'],
    ['-T4 -l a', 'a_lz10.bin'],
    ['-l -- -r', '-r_lz10.bin'],
    ['-o -r -l a', '-r'],
    ['-l -ob a', 'b'],
    ['-l a -o -', null],
    ['-l', null],
  ])('writes “%s” to %s', async (line, output) => {
    expect((await plan(line)).routes).toMatchObject([{ output }]);
  });

  it.each(['-xlb a', '-lb -x a'])('unpacks blz for “%s”', async (line) => {
    expect((await plan(line)).operation).toEqual({ kind: 'unpack', method: 'blz' });
  });

  it('mixes with long flags', async () => {
    const { flags } = await plan('-s --level fast -H a -A16 --no-vram-safe -T2 -lex');
    expect(flags).toEqual({
      silent: true,
      level: 'fast',
      sizeHeader: true,
      align: '16',
      vramSafe: false,
      cArray: 'u16be',
      method: 'lz11',
    });
  });

  it.each(['-l -t -o font.c', '-l -t -o font_lz10.c', '-l -t font.bin -o b.c'])(
    'names the array of “%s”',
    async (line) => {
      expect((await plan(line)).routes).toMatchObject([{ arrayName: 'font_lz10' }]);
    },
  );
});

describe('bad usage', () => {
  it.each([
    ['a', 'choose a method'],
    ['-l -r a', 'cannot be both lz10 and rle'],
    ['-l -t2 -T2 a', 'cannot be both u16 and u16be'],
    ['-lb -A4 a', 'footer must end the file'],
    ['-A8 -x a', 'cannot be used with -x'],
    ['-xlb -A8 a', 'cannot be used with -x'],
    ['-l -A5 a', "unknown option '-A5'"],
    ['-l -t3 a', "unknown option '-t3'"],
    ['-l a -o', 'argument missing'],
    ['-l --raw-prefix 0x4000 a', 'for blz alone'],
    ['-h4 --target libctru a', 'cannot unpack huff4'],
    ['--method auto --long-header flagged a', 'the target sets the form'],
    ['-l a -o build/', 'build/ is a folder'],
    ['-l a b -o c', 'there are 2 inputs'],
    ['-l a.png ./a.map', 'would both be written to ./a_lz10.bin'],
  ])('refuses “%s”', async (line, message) => {
    await expect(plan(line)).rejects.toThrow(message);
  });

  it('neither waits on a terminal nor prints a stream to one, unless told to', async () => {
    const terminals = { input: true, output: true };
    await expect(plan('-l', terminals)).rejects.toThrow('name a file');
    await expect(plan('-l -', terminals)).rejects.toThrow('standard output is a terminal');
    expect((await plan('-l - -o -', terminals)).routes).toMatchObject([{ input: null }]);
  });
});
