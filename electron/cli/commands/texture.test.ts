import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { readT3x } from '#shared/formats/t3x/read.ts';
import { Folder } from '../../services/testing/folder.ts';
import { paint, plainPng, png } from '../../workers/import/testing/pictures.ts';
import { createProgram, withIncludedFlags } from '../program.ts';
import { diorama } from '../testing/run.ts';
import { planOf, type TextureFlags } from '../texture/plan.ts';
import { wordsOfT3s } from '../texture/t3s.ts';

const SPRITE = paint(20, 9, (x, y) => [x * 12, y * 28, 7, 255]);
const RED = plainPng([255, 0, 0, 255]);

/** What the command would do, without doing it. */
async function planFor(...args: string[]) {
  const program = createProgram();
  let plan: unknown;
  program.commands
    .find((each) => each.name() === 'texture')!
    .configureOutput({ outputError: () => undefined })
    .action((files: string[], flags: TextureFlags) => {
      plan = planOf(files, flags, (why) => expect.fail(why));
    });
  await program.parseAsync(await withIncludedFlags(program, ['texture', ...args]), {
    from: 'user',
  });
  return plan;
}

describe('flags', () => {
  it.each([
    ['-frgb888', { format: 'rgb8' }],
    ['--format=RGBA4444', { format: 'rgba4' }],
    ['--f la44 --f l', { format: 'l8' }],
    ['-atrfetc1 -qlow', { mode: 'atlas', trim: true, raw: true, format: 'etc1', quality: 'fast' }],
    ['-q medium -z huff', { quality: 'best', compress: 'huff8' }],
    ['--com lzss --r', { compress: 'lz10', raw: true }],
    ['-s -b edge', { mode: 'skybox', border: 'edge' }],
    ['--mip kaiser -c', { mipmaps: true, filter: 'lanczos', mode: 'cubemap' }],
    ['--mipmaps --res --di', { mipmaps: true, fit: 'resize', dither: true }],
    ['--levels 3 --normal-map', { mipmaps: true, levels: 3, format: 'auto', normalMap: true }],
  ])('reads %s', async (flags, options) => {
    const plan = await planFor(...flags.split(' '), 'a.png', '-o', '-t');
    expect(plan).toMatchObject({ inputs: ['a.png'], output: '-t', options });
  });

  it.each([
    ['a -o b -f bogus', /Allowed choices are rgba8/],
    ['a -o b -z lh', /Allowed choices are auto/],
    ['a -o b --c', /could be --compress or --cubemap/],
    ['a -o b -tx', /unknown option '-x'/],
    ['a -o b -a -c', /cannot be used with/],
    ['a -o', /needs a value/],
    ['a', /with -o/],
    ['-o b', /name a picture/],
    ['a c -o b', /need --atlas/],
    ['a -o b --floor 30', /needs --format smallest/],
    ['a -o b --sub-texture 0', /--sub-texture needs a .t3x/],
    ['a -o b.png -f etc1', /--format is for making a .t3x/],
  ])('refuses %s', async (args, why) => {
    await expect(planFor(...args.split(' '))).rejects.toThrow(why);
  });
});

describe('a .t3s file', () => {
  const TEXT = '-f rgba\r\n"my café.png"\ra" "b\t"q\\"\\\\" sub\\c.png\n';

  it.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from(TEXT, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(TEXT, 'latin1')],
  ])('is split into words in %s', (_, bytes) => {
    expect(wordsOfT3s(bytes)).toEqual(['-f', 'rgba', 'my café.png', 'a b', 'q"\\', 'sub\\c.png']);
  });

  it('takes its place among the arguments, with paths from its own folder', async () => {
    const folder = new Folder({
      'gfx/all.t3s': '--atlas -f l8 -z rle a.png -imore\\b.t3s -H all.h -- -d.png',
      'gfx/more/b.t3s': 'b.png',
    });
    const [all, gfx] = [folder.path('gfx/all.t3s'), (name: string) => folder.path(`gfx/${name}`)];
    expect(await planFor('-f', 'a8', 'first.png', all, '-z', 'none')).toMatchObject({
      inputs: ['first.png', gfx('a.png'), gfx('more/b.png'), gfx('-d.png')],
      includes: [all, gfx('more/b.t3s')],
      header: gfx('all.h'),
      options: { format: 'l8', compress: 'none' },
    });
  });

  it('is named when it is at fault', async () => {
    const folder = new Folder({
      'a.t3s': '-i b.t3s',
      'b.t3s': '-i a.t3s',
      'c.t3s': 'a\n"b',
      d: RED,
    });
    const including = (name: string) => expect(planFor('-i', folder.path(name))).rejects;
    await including('a.t3s').toThrow(/a.t3s: it includes itself/);
    await including('c.t3s').toThrow(/c.t3s: a quote on line 2 is never closed/);
    await including('d').toThrow(/d: it is not a text file/);
    await including('e').toThrow(/e: there is no such file/);
  });
});

it("builds an atlas by devkitPro's rule, describes it, and gives a picture back", async () => {
  const folder = new Folder({
    'gfx/ui.t3s': '--atlas -f rgba8888 -z auto\nred.png\n"my sprite.png"\n',
    'gfx/red.png': RED,
    'gfx/my sprite.png': png(SPRITE),
  });
  const rule = '-i gfx/ui.t3s -H build/ui.h -d build/ui.d -o romfs/ui.t3x'.split(' ');
  expect(await diorama(folder, 'texture', ...rule)).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(String(folder.read('build/ui.h'))).toContain(
    '#define ui_red_idx 0\n#define ui_my_sprite_idx 1\n',
  );
  expect(String(folder.read('build/ui.d'))).toContain(
    'romfs/ui.t3x build/ui.h: gfx/ui.t3s gfx/red.png gfx/my\\ sprite.png\n',
  );

  folder.write({ nameless: folder.read('romfs/ui.t3x') });
  expect(JSON.parse((await diorama(folder, 'inspect', 'nameless', '--json')).stdout)).toMatchObject(
    {
      textures: [{ format: 'rgba8', width: 32, height: 16, levels: 1 }],
      subTextures: [
        { width: 8, height: 8 },
        { width: 20, height: 9 },
      ],
    },
  );
  await diorama(folder, 'texture', 'nameless', '--sub-texture', '1', '-o', 'back.png');
  expect(PNG.sync.read(folder.read('back.png')).data).toEqual(Buffer.from(SPRITE.rgba));
});

it('says how to shrink a picture that is too large', async () => {
  const folder = new Folder({ 'a.png': png(paint(2048, 2, () => [0, 0, 0, 255])) });
  const { status, stderr } = await diorama(folder, 'texture', 'a.png', '-o', 'a.t3x');
  expect([status, folder.list()]).toEqual([1, ['a.png']]);
  expect(stderr).toMatch(/^error: a.png: it is 2048×2.*Shrink it to 1024×1, or add --resize/);
});

it('notes a resize, and previews every level', async () => {
  const folder = new Folder({ 'a.png': png(SPRITE) });
  const { stderr } = await diorama(
    folder,
    'texture',
    ...'a.png -o a.t3x --resize -mbox -pp.png'.split(' '),
  );
  expect(stderr).toBe('warning: a.png: it was resized from 20×9 to 32×16\n');
  expect(readT3x(folder.read('a.t3x')).faces).toMatchObject([{ width: 32, height: 16, levels: 2 }]);
  expect(PNG.sync.read(folder.read('p.png'))).toMatchObject({ width: 48, height: 16 });
});

it.each([
  ['-d taken', 'taken: it is a folder, not a file'],
  ['-d old.t3x', 'old.t3x: it is named for two of the files being written'],
  ['-p a.png', 'a.png: it is one of the files being read, so choose another name'],
])('writes nothing when one output fails: %s', async (flags, why) => {
  const folder = new Folder({ 'a.png': RED, 'old.t3x': 'old', 'taken/file': '' });
  const before = folder.list();
  const args = `a.png -o old.t3x -H new/a.h ${flags}`.split(' ');
  expect(await diorama(folder, 'texture', ...args)).toMatchObject({
    status: 1,
    stderr: `error: ${why}\n`,
  });
  expect([folder.list(), String(folder.read('old.t3x'))]).toEqual([before, 'old']);
});
