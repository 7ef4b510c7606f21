import { execFileSync, spawnSync } from 'node:child_process';
import { utimesSync } from 'node:fs';
import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { decodeT3x } from '#shared/formats/t3x/decode.ts';
import { isT3x, readT3x } from '#shared/formats/t3x/read.ts';
import { listVectors, readVector } from '#shared/formats/testing/corpus.ts';
import { psnrOf } from '#shared/formats/texture/psnr.ts';
import { TEXEL_FORMATS, TEXTURE_FORMATS, widened } from '#shared/formats/texture/texel-formats.ts';
import { Folder } from '../../services/testing/folder.ts';
import { diorama } from '../testing/run.ts';

const vector = (name: string) => readVector(`textures/${name}`);
const decoded = (name: string, selection = {}) => decodeT3x(readT3x(vector(name)), selection);
const vectorFolder = () =>
  new Folder(Object.fromEntries(listVectors('textures').map((name) => [name, vector(name)])));

function picture(name: string) {
  const { width, height, data } = PNG.sync.read(Buffer.from(vector(name)));
  return { width, height, rgba: new Uint8Array(data) };
}

const ASYM = picture('asym.png');
const ATLAS = ['asym.png', 'atlas-a.png', 'atlas-b.png', 'atlas-c.png'];
/** The .t3x header, one sub-texture and the compression header. */
const HEADERS = 21;

it('knows every .t3x by its content, and no other vector', () => {
  for (const name of listVectors('textures'))
    expect(isT3x(vector(name)), name).toBe(name.endsWith('.t3x'));
  expect(
    listVectors('compression').filter((name) => isT3x(readVector(`compression/${name}`))),
  ).toEqual([]);
});

it.each(TEXTURE_FORMATS)("decodes tex3ds's %s the right way up", (format) => {
  const { fields } = TEXEL_FORMATS[format];
  const { rgba, ...size } = decoded(`asym.${format}.t3x`);
  expect(size).toEqual({ width: 32, height: 16 });
  const channel = (pixels: Uint8Array, offset: number) =>
    pixels.filter((_, at) => at % 4 === offset);
  (['r', 'g', 'b', 'a'] as const).forEach((name, offset) => {
    const bits = fields[name];
    if (!bits) return;
    const kept = channel(ASYM.rgba, offset).map((level) => widened(level >> (8 - bits), bits));
    expect(channel(rgba, offset)).toEqual(kept);
  });
  // The top left is pure red.
  if (fields.l) expect([...rgba.subarray(0, 3)]).toEqual(Array(3).fill(fields.l === 8 ? 127 : 119));
  if (format.startsWith('etc1'))
    expect(psnrOf(ASYM, { ...size, rgba }, 'solid')).toBeGreaterThan(15);
});

it('decodes the compressed and mipmapped vectors', () => {
  expect(decoded('asym.l4.lz11.t3x')).toEqual(decoded('asym.l4.t3x'));
  const topBits = picture('ui.png').rgba.map((level) => (level >> 4) * 17);
  expect(Buffer.compare(decoded('ui.rgba4.lz11.t3x').rgba, topBits)).toBe(0);
  expect(decoded('asym.mipmap.t3x')).toEqual(ASYM);
  expect(decoded('asym.mipmap.t3x', { level: 1 })).toMatchObject({ width: 16, height: 8 });
});

it("gives back each input of tex3ds's atlas, and the cross of its cube", () => {
  expect(ATLAS.map((_, subTexture) => decoded('atlas.t3x', { subTexture }))).toEqual(
    ATLAS.map(picture),
  );
  const cross = decoded('cube.t3x').rgba;
  const inFaces = (_: number, at: number) => at % 4 < 3 && cross[at | 3] === 255;
  expect(cross.filter(inFaces)).toHaveLength(6 * 16 * 16 * 3);
  expect(cross.filter(inFaces)).toEqual(picture('cube.png').rgba.filter(inFaces));
});

it.each([
  ...TEXTURE_FORMATS.map((format) => [`asym.${format}.t3x`, `-f ${format} -z none asym.png`]),
  ['asym.mipmap.t3x', '-f rgba8 -m box -z none asym.png'],
  ['asym.l4.lz11.t3x', '-f l4 -z lz11 asym.png'],
  ['ui.rgba4.lz11.t3x', '-f rgba4 -z lz11 ui.png'],
])('writes the headers of %s', async (name, args) => {
  const folder = vectorFolder();
  await diorama(folder, 'texture', ...args.split(' '), '-o', 'ours.t3x');
  const [ours, theirs] = [folder.read('ours.t3x'), folder.read(name)];
  expect(ours.subarray(0, HEADERS)).toEqual(theirs.subarray(0, HEADERS));
  if (args.includes('none')) expect(ours.length).toBe(theirs.length);
});

it("writes tex3ds's cube, but for the rounding of its mip level", async () => {
  const folder = vectorFolder();
  await diorama(
    folder,
    'texture',
    ...'--cubemap -f rgb8 -m box -z none cube.png -o ours'.split(' '),
  );
  const [ours, theirs] = [folder.read('ours'), folder.read('cube.t3x')];
  const baseEnd = 9 + 16 * 16 * 3;
  expect(ours.subarray(0, baseEnd)).toEqual(theirs.subarray(0, baseEnd));
  expect(Math.max(...theirs.map((byte, at) => Math.abs(byte - ours[at]!)))).toBeLessThanOrEqual(1);
});

const NAMES = [
  ...[
    'a b.png',
    'a-b.png',
    'a_b_2.png',
    'sub/a b.png',
    '#1.png',
    'c$(HOME)$x.png',
    '日本.png',
    '中文.png',
  ],
  ...['50%.png', 'd:e.png', 'f=g.png', 'h;i.png', 'j|k.png', 'l[1].png', 'm*?.png', 'n\\ o.png'],
  ...['~p.png', 'q\'".png', '-r.png', '_s.png', 't (1).png', 'u*/v.png', 'include', 'define', 'w&'],
];

it('writes a header for gcc and a rule for make, whatever the files are called', async () => {
  const folder = new Folder(Object.fromEntries(NAMES.map((name) => [name, vector('atlas-b.png')])));
  const [output, header] = ['my #$=; sheet.t3x', '3d é.h'];
  const flags = ['-a', '-o', output, '-H', header, '-d', 'deps.d'];
  const { stderr } = await diorama(folder, 'texture', ...flags, '--', ...NAMES);
  expect(stderr).toContain('a-b.png is _3d____a_b_3_idx, since another picture has its name');

  const macros = [...String(folder.read(header)).matchAll(/#define (\S+)/g)].map(
    ([, name]) => name,
  );
  expect(macros).toHaveLength(NAMES.length);
  const checks = macros.map((macro, index) => `_Static_assert(${macro} == ${index}, "");`);
  folder.write({
    'use.c': [`#include "${header}"`, ...checks, ''].join('\n'),
    Makefile: 'include deps.d\n%.t3x: ; @true\n',
  });
  const options = { cwd: folder.root };
  execFileSync('gcc', ['-Wall', '-Werror', '-pedantic', '-fsyntax-only', 'use.c'], options);

  // The first target is the default, and make's question mode exits with 1 if it is out of date.
  const isStale = () => spawnSync('make', ['-rq'], options).status;
  const date = (name: string, time: number) => utimesSync(folder.path(name), time, time);
  for (const name of NAMES) date(name, 1000);
  date(output, 2000);
  expect(isStale()).toBe(0);
  for (const name of NAMES) {
    date(name, 3000);
    expect(isStale(), name).toBe(1);
    date(name, 1000);
  }
  folder.remove(NAMES[0]!);
  expect(isStale()).toBe(1);
});
