import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { buildTtc, buildTtf } from '../../workers/fonts/testing/font-builder.ts';
import { fontFolders } from './font-folders.ts';
import { findInstalledFont, listInstalledFonts } from './installed.ts';

const root = mkdtempSync(join(tmpdir(), 'diorama-fonts-'));
afterAll(() => rmSync(root, { recursive: true }));

const [user, system] = [join(root, 'user'), join(root, 'system')];
const folders = [user, system, join(root, 'absent')];
const named = (names) => ({ glyphs: [], names });
const BOOK = named({ 1: 'Harbour Sans', 2: 'Book', 6: 'HrbSans-Bk' });
mkdirSync(user);
mkdirSync(join(system, 'deep'), { recursive: true });
symlinkSync(system, join(system, 'deep', 'loop'), 'junction');
writeFileSync(join(user, 'mine.ttf'), buildTtf(BOOK));
for (const [file, bytes] of Object.entries({
  'bold.TTF': buildTtf(named({ 1: 'Harbour Sans', 2: 'Bold Oblique', 4: 'Harbour Slanted' })),
  'book.ttf': buildTtf(BOOK),
  'cut.ttf': buildTtf(BOOK).subarray(0, 30),
  'light.otf': buildTtf(named({ 1: 'Harbour Lt', 2: 'Regular', 16: 'Harbour Sans', 17: 'Light' })),
  'deep/two.ttc': buildTtc([named({ 1: 'Pier' }), named({ 1: 'ＭＳ 桟橋' })]),
})) {
  writeFileSync(join(system, file), bytes);
}

test('each face is listed once, past damaged files and looping links', async () => {
  const fonts = await listInstalledFonts(folders);
  expect(fonts.map(({ family, style, path }) => [family, style, basename(path)])).toEqual([
    ['Harbour Sans', 'Bold Oblique', 'bold.TTF'],
    ['Harbour Sans', 'Book', 'mine.ttf'],
    ['Harbour Sans', 'Light', 'light.otf'],
    ['ＭＳ 桟橋', 'Regular', 'two.ttc'],
    ['Pier', 'Regular', 'two.ttc'],
  ]);
});

test.each([
  ['harbour sans', 'mine.ttf', 0],
  ['Harbour Sans Regular', 'mine.ttf', 0],
  ['HRBSANS-BK', 'mine.ttf', 0],
  ['Harbour Slanted', 'bold.TTF', 0],
  ['Harbour Sans Bold Italic', 'bold.TTF', 0],
  ['Harbour Sans Light', 'light.otf', 0],
  ['Harbour Lt', 'light.otf', 0],
  ['MS 桟橋', 'two.ttc', 1],
])('"%s" is %s', async (name, file, face) => {
  const found = await findInstalledFont(name, folders);
  expect([basename(found.path), found.face]).toEqual([file, face]);
});

test.each([
  ['Harbor', ' Did you mean "Harbour Sans"?'],
  ['Wingdings', ''],
  ['', ''],
])('a miss for "%s" suggests what is near', async (name, hint) => {
  await expect(findInstalledFont(name, folders)).rejects.toMatchObject({
    message: `No installed font is called "${name}".${hint}`,
  });
});

test("each system's folders start with the user's own", () => {
  expect(fontFolders('win32', { WINDIR: 'D:\\Win' }, 'C:\\Users\\u')).toEqual([
    'C:\\Users\\u\\AppData\\Local\\Microsoft\\Windows\\Fonts',
    'D:\\Win\\Fonts',
  ]);
  expect(fontFolders('darwin', {}, '/Users/u').slice(0, 2)).toEqual([
    '/Users/u/Library/Fonts',
    '/Library/Fonts',
  ]);
  expect(fontFolders('linux', { XDG_DATA_DIRS: '/opt:/usr/share' }, '/home/u')).toEqual([
    '/home/u/.local/share/fonts',
    '/home/u/.fonts',
    '/opt/fonts',
    '/usr/share/fonts',
    '/usr/local/share/fonts',
  ]);
});
