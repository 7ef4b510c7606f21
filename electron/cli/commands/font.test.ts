import { createRequire } from 'node:module';
import { CommanderError } from 'commander';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { readBcfnt, writeBcfnt } from '#shared/formats/font/bcfnt.ts';
import { buildFont } from '#shared/formats/font/build-font.ts';
import { decodeSheet, glyphsOf } from '#shared/formats/font/glyphs-of.ts';
import { noiseGlyph, setOf, span } from '#shared/formats/font/testing/random-fonts.ts';
import { Converter } from '../../services/converter.ts';
import { FontConverter } from '../../services/fonts/font-converter.ts';
import { pathReader } from '../../services/fonts/font-files.ts';
import { Folder } from '../../services/testing/folder.ts';
import { decodePicture } from '../../workers/import/pictures/decode-picture.ts';
import { parseClassicFlags } from '../font/classic.ts';
import { createProgram } from '../program.ts';

const INTER = createRequire(import.meta.url).resolve(
  '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
);
const list = (root: string, body: string) => `<${root}><body>${body}</body></${root}>`;
const fontOf = (...set: Parameters<typeof setOf>) =>
  writeBcfnt(buildFont({ ...setOf(...set), ascent: 7, lineFeed: 7 }).file);

function workshop() {
  const folder = new Folder({
    'in.bcfnt': fontOf([...span(0x3f, 5), 0x20ac, 0x3042]),
    'more.bcfnt': fontOf([0x41, 0x5a], (each) => noiseGlyph(each, 3, 4, { top: 1 })),
    'ab.xllt': list('letter-list', '<letter>A B</letter>'),
    'ba.xlor': list('letter-order', '<area width="3"/><order>B A <null/></order>'),
    'g.xggp': list('glyph-groups', '<group name="kana">あ</group>'),
    'text.json': '["\\u3042AZ日"]',
  });
  /** Runs a command in this process. `@` stands for the folder. */
  async function run(line: string) {
    const said = { stdout: '', stderr: '' };
    const spies = (['stdout', 'stderr'] as const).map((name) =>
      vi.spyOn(process[name], 'write').mockImplementation((text) => !!(said[name] += String(text))),
    );
    const args = line.split(' ').map((arg) => arg.replace('@', `${folder.root}/`));
    try {
      await createProgram().parseAsync(args, { from: 'user' });
      return { status: 0, ...said };
    } catch (error) {
      if (error instanceof CommanderError) return { status: 2, ...said };
      return { status: 1, ...said, stderr: String(error) };
    } finally {
      for (const spy of spies) spy.mockRestore();
      process.exitCode = undefined;
    }
  }
  async function convert(flags: string, output: string) {
    expect(await run(`font-convert ${flags} -of @${output}`)).toMatchObject({ status: 0 });
    return folder.read(output);
  }
  const font = async (flags: string, input = FROM_FONT) =>
    readBcfnt(await convert(`${input} -o bcfnt ${flags}`.trim(), 'out.bcfnt'));
  const image = async (flags: string) =>
    decodePicture(await convert(`${FROM_FONT} -o image -oo @ba.xlor ${flags}`.trim(), 'out.bmp'));
  return { folder, run, convert, font, image };
}
const FROM_FONT = '-i bcfnt -if @in.bcfnt';

describe('font-convert', () => {
  it('applies each flag of -o bcfnt', async () => {
    const { font, convert, run } = workshop();
    const file = await font('-oh 21 -ol -1 -ow 5 -or 2 -os 64 -oa B');
    expect(file).toMatchObject({ lineFeed: 21, defaults: { left: -1, width: 5, advance: 6 } });
    expect(file.layout.sheetWidth * file.layout.sheetHeight).toBe(65_536);
    expect(glyphsOf(file).alternate).toBe(0x42);
    expect((await font('-oe sjis')).maps.at(-1)!.last).toBe(0x82a0);
    expect((await font('-oe cp1252')).maps.at(-1)!.last).toBe(0x80);
    expect([...glyphsOf(await font('-f @ab.xllt')).glyphs.keys()]).toEqual([0x41, 0x42]);

    await convert(`${FROM_FONT} -o bcfnt -op @g.xggp`, 'out.bcfna');
    expect(JSON.parse((await run('inspect @out.bcfna --json')).stdout)).toMatchObject({
      type: 'bcfna',
      characters: 7,
      groups: [{ name: 'kana' }, { name: '*' }],
    });
    const unpacked = glyphsOf(await font('', '-i bcfnt -if @out.bcfna'));
    expect(unpacked.glyphs).toEqual(glyphsOf(await font('')).glyphs);
  });

  it('applies each flag of -o image', async () => {
    const { image, convert } = workshop();
    const cell = async (flags: string) => {
      const { width, height } = await image(flags);
      return [width / 3 - 4, height - 6];
    };
    expect(await cell('')).toEqual([7, 7]);
    expect(await cell('-ol 1 -ot 2')).toEqual([9, 11]);
    expect(await cell('-ol 1 -ot 2 -or 4 -ob 0')).toEqual([12, 9]);
    expect(await cell('-ow 10 -oh 12 -ol 1')).toEqual([10, 12]);
    const colors = async (flags: string) => {
      const { rgba } = await image(flags);
      const places = [1, 33 + 1, 10 * 33 + 2, 2 * 33 + 24, 9 * 33];
      return places.map((at) => Buffer.from(rgba).toString('hex', at * 4, at * 4 + 3)).join(' ');
    };
    expect(await colors('')).toBe('000000 99aa99 ff0000 ff7f7f ffffff');
    expect(await colors('-og')).toBe('99aa99 99aa99 ff0000 ff7f7f ffffff');
    expect(await colors('-ocg 010203 -ocm 405060 -ocw 0000FF -ocn 00ff00')).toBe(
      '010203 405060 0000ff 00ff00 ffffff',
    );
    expect((await convert(`${FROM_FONT} -o image -oi tga`, 'a.bmp'))[2]).toBe(2);
    expect((await convert(`${FROM_FONT} -o image -oi bmp`, 'b')).toString('ascii', 0, 2)).toBe(
      'BM',
    );
  });

  it('applies each flag of -i image, with the order that was written', async () => {
    const { font, convert } = workshop();
    await convert(`${FROM_FONT} -o image`, 'grid.tga');
    const input = '-i image -if @grid.tga -io @grid.xlor';
    expect(await font('', input)).toEqual(await font(''));
    expect((await font('-ic rgb5a1', input)).layout.format).toBe('rgba5551');
    const corner = async (flags: string) => {
      const { layout, sheets } = await font(flags, input);
      return [...decodeSheet(layout, sheets[0]!).rgba.subarray(0, 4)];
    };
    const grey = 255 - noiseGlyph(0x3f).pixels[0]!;
    expect(await corner('-ic RGBA8')).toEqual([0, 0, 0, 0]);
    expect(await corner('-ic RGBA8 -ia')).toEqual([grey, grey, grey, 0]);
  });

  describe('-i win', () => {
    const converter = new Converter();
    const [fonts, read] = [new FontConverter(converter), pathReader()];
    const task = { signal: new AbortController().signal, report: () => undefined };
    afterAll(() => converter.dispose());
    async function drawn(flags: string, text = 'i Mg') {
      const rest = `${flags} -o bcfnt -of x`.trim().split(' ');
      const conversion = parseClassicFlags(['-i', 'win', '-in', INTER, ...rest]);
      if (!('font' in conversion)) throw new Error('It is not a font.');
      const { file } = await fonts.font({ ...conversion.font, filter: { text } }, read, task);
      const glyphs = [...glyphsOf(file).glyphs.values()];
      const levels = new Set(glyphs.flatMap(({ pixels }) => [...pixels])).size;
      const advances = glyphs.map(({ advance }) => advance);
      return { glyphs, advances, levels, format: file.layout.format };
    }

    it.each([
      ['A1', 'a4', 2, 2],
      ['A4', 'a4', 3, 16],
      ['A6', 'a8', 17, 64],
      ['LA1', 'la4', 2, 2],
      ['LA4', 'la4', 3, 16],
      ['LA6', 'la8', 17, 64],
    ])('stores -ic %s as %s', async (name, stored, least, most) => {
      const { format, levels } = await drawn(`-is 20 -ic ${name}`);
      expect(format).toBe(stored);
      expect(levels).toBeGreaterThanOrEqual(least);
      expect(levels).toBeLessThanOrEqual(most);
    });

    it('sizes, smooths and spaces', async () => {
      const own = await drawn('-is 20');
      expect((await drawn('-is 40')).advances[1]).toBeGreaterThan(own.advances[1]! * 1.8);
      expect((await drawn('-is 20 -isw 5')).advances[1]).toBeLessThan(own.advances[1]! * 0.6);
      expect((await drawn('-is 20 -ia')).glyphs).not.toEqual(own.glyphs);
      expect((await drawn('-is 20 -it char')).glyphs).toEqual(own.glyphs);
      const inks = own.glyphs.slice(1).map(({ width }) => width);
      expect((await drawn('-is 20 -it glyph')).advances).toEqual([0, ...inks]);
      expect((await drawn('-is 20 -it keepsp')).advances).toEqual([own.advances[0], ...inks]);
      expect((await drawn('-is 20 -it fixed -iw 19')).advances).toEqual([19, 19, 19, 19]);
    });

    it('draws only what a wider filter adds', async () => {
      await drawn('-is 11', 'ab');
      const rasterise = vi.spyOn(converter, 'rasterise');
      expect((await drawn('-is 11', 'abc')).glyphs).toHaveLength(3);
      expect((await drawn('-is 11', 'c')).glyphs).toHaveLength(1);
      expect(rasterise.mock.calls.map((call) => call[2].characters)).toEqual([[0x63]]);
    });
  });

  const [TO_FONT, TO_IMAGE] = ['-o bcfnt -of @o.bcfnt', '-o image -of @o.bmp'];
  it.each([
    [2, FROM_FONT, '-o is required'],
    [2, `${FROM_FONT} -ic A4 ${TO_FONT}`, '-ic does not go with -i bcfnt'],
    [2, `${FROM_FONT} ${TO_FONT} -ot 1`, '-ot does not go with -o bcfnt'],
    [2, `${FROM_FONT} ${TO_FONT} -os 48`, 'power of two'],
    [2, `${FROM_FONT} ${TO_FONT} -oh 256`, '0 to 255'],
    [2, `${FROM_FONT} ${TO_FONT} -oh`, '-oh needs a value'],
    [2, `${FROM_FONT} ${TO_IMAGE} -ow 9 -or 1`, '-ow does not go with -or'],
    [2, `${FROM_FONT} ${TO_IMAGE} -ol -1`, '0 to 255'],
    [2, `${FROM_FONT} ${TO_IMAGE} -ocg red`, 'hexadecimal'],
    [2, `${FROM_FONT} -o image -of @o.gif`, '-oi'],
    [2, `-i image -if @a.bmp ${TO_FONT}`, '-i image needs -io'],
    [2, `-i image -if @a.bmp -io ascii -ic A6 ${TO_FONT}`, 'RGB5A1'],
    [2, `-i win -in A -is 9 -ic A8 ${TO_FONT}`, 'LA6'],
    [2, `-i win -in A -is 9 -it fixed ${TO_FONT}`, 'needs -iw'],
    [2, `-i win -in A -is 9 -iw 9 ${TO_FONT}`, 'only with -it fixed'],
    [1, `-i bcfnt -if @ab.xllt ${TO_FONT}`, 'ab.xllt: it is not a .bcfnt'],
    [1, `${FROM_FONT} ${TO_FONT} -op @ab.xllt`, 'ab.xllt: it is a letter list'],
    [1, `${FROM_FONT} ${TO_FONT} -oa Z`, 'U+005A'],
    [1, `${FROM_FONT} ${TO_FONT} -ow 200 -or 200`, '400'],
    [1, `${FROM_FONT} ${TO_IMAGE} -ow 6`, 'needs 7'],
    [1, `${FROM_FONT} -o bcfnt -of @in.bcfnt`, 'one of the files being read'],
    [1, `${FROM_FONT} -o image -of @ba.png`, 'would replace it'],
  ])('exits with %i for %s', async (status, flags, cause) => {
    const { folder, run } = workshop();
    const before = folder.list();
    const outcome = await run(`font-convert ${flags}`);
    expect(outcome).toMatchObject({ status, stderr: expect.stringContaining(cause) });
    expect(folder.list()).toEqual(before);
  });
});

describe('font', () => {
  it('fills gaps from a fallback, and lists what is missing or unfit', async () => {
    const { folder, run } = workshop();
    const filter = '--chars @text.json --ranges U+42-43 --drop 43 --encoding cp1252';
    const { stdout, stderr } = await run(
      `font @in.bcfnt -o @o.bcfnt --fallback @more.bcfnt ${filter} --json`,
    );
    expect(JSON.parse(stdout)).toMatchObject({ missing: [0x22, 0x5b, 0x5d, 0x65e5] });
    expect(stderr).toMatch(/missing .*U\+65E5 "日"\n.*cannot hold: U\+3042 "あ"/);
    expect([...glyphsOf(readBcfnt(folder.read('o.bcfnt'))).glyphs]).toEqual([
      [0x41, noiseGlyph(0x41)],
      [0x42, noiseGlyph(0x42)],
      [0x5a, noiseGlyph(0x5a, 3, 4, { top: 1 })],
    ]);
  });

  it('knows the built-in orders, and the order beside an image', async () => {
    const { run } = workshop();
    const count = async (flags: string) => {
      const report = JSON.parse((await run(`font ${flags} --json`)).stdout);
      return report.characters + report.missing.length;
    };
    expect(await count('@in.bcfnt -o @o.bcfna --chars ascii')).toBe(95);
    expect(await count('@in.bcfnt -o @o.bcfnt --chars CP1252.xlor')).toBe(218);
    await run('font @in.bcfnt -o @grid.png');
    expect(await count('@grid.png -o @o.bcfnt')).toBe(7);
    expect((await run('inspect @grid.xlor')).stdout).toContain('16×1 cells');
  });
});
