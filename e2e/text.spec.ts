import { copyFile, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { readBcfnt } from '../shared/formats/font/bcfnt.ts';
import { charactersOf } from '../shared/formats/font/glyphs-of.ts';
import { readPackage } from '../shared/formats/package/read.ts';
import { expect, test } from './studio/artist.ts';
import { putProject } from './studio/files.ts';
import { runCli } from './support/cli.ts';
import { countPixels } from './support/pictures.ts';

const INTER = createRequire(import.meta.url).resolve(
  '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
);

test('a dropped font ships with only the glyphs that were typed', async ({ artist }) => {
  const project = await putProject(artist.path('Scene.diorama'));
  await copyFile(INTER, artist.path('Inter.woff2'));
  let page = await artist.open(project);
  const ink = async () =>
    countPixels(await artist.picture(), (r, g, b) => r > 200 && g < 60 && b > 200);
  const words = () => artist.field('Text', artist.inspector);

  await test.step('a new screen text shows at once, and takes a dropped font', async () => {
    await artist.menu('Add', 'Text', 'On the Top Screen');
    await artist.type({ Colour: '#ff00ff', Size: 2 });
    await expect.poll(ink).toBeGreaterThan(100);
    await artist.dropOn(artist.button('Move text'), artist.path('Inter.woff2'));
    await expect(page.getByRole('combobox', { name: 'Font' })).toHaveText('Inter');
  });

  await test.step('typing shows as it goes, and is one undo step', async () => {
    await words().fill('');
    await expect.poll(ink).toBe(0);
    await words().pressSequentially('Sail\naway');
    await expect.poll(ink).toBeGreaterThan(300);
    await words().blur();

    await words().press('ControlOrMeta+End');
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Input.imeSetComposition', {
      text: 'うみ',
      selectionStart: 2,
      selectionEnd: 2,
    });
    await devtools.send('Input.insertText', { text: '海' });
    await expect(words()).toHaveValue('Sail\naway海');
    await page.getByRole('tab', { name: /^Problems/ }).click();
    await expect(page.getByText('needs U+6D77 "海", which the font “Inter” lacks')).toBeVisible();
    await artist.undo();
    await expect(words()).toHaveValue('Sail\naway');
  });

  await test.step('it is dragged, saved, reopened and exported', async () => {
    await artist.drag(await artist.pointIn(artist.button('Move text')), 60, 0);
    await artist.save();
    page = await artist.open(project);
    await artist.node('Text').click();
    await expect.poll(ink).toBeGreaterThan(300);

    const exported = await artist.exportPackage('Menu.dpak');
    const { fonts, texts } = readPackage(exported);
    expect(texts).toMatchObject([{ text: 'Sail\naway', place: 'top' }]);
    expect(texts[0].position[0]).toBeGreaterThan(10);
    const shipped = fonts.map(({ bytes }) =>
      String.fromCodePoint(...charactersOf(readBcfnt(bytes)).keys()),
    );
    expect(shipped).toEqual(['?Sailwy']);
    await runCli(['export', project, '-o', artist.path('Command.dpak')]);
    expect(await readFile(artist.path('Command.dpak'))).toEqual(exported);
  });

  await test.step('a packed font serves too, and is read again when it changes', async () => {
    const before = await ink();
    const { path } = Object.values((await artist.saved('Scene.diorama')).assets)[0];
    const packed = artist.path('Large.bcfna');
    await runCli(['font', INTER, '-o', packed, '--size', '32']);
    await copyFile(packed, artist.path(path));
    await expect.poll(ink).toBeGreaterThan(before * 2);
  });
});
