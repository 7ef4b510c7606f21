import { once } from 'node:events';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { createDocument, createNode } from '#shared/document/document.ts';
import { serializeProject } from '#shared/document/file.ts';
import { noiseFont } from '#shared/formats/package/testing/every-text.ts';
import { writePackage } from '#shared/formats/package/write.ts';
import { sceneOf } from '#shared/runtime/testing/scenes.ts';
import { withTexts } from '#shared/runtime/testing/texts.ts';
import { plainPng } from '../electron/workers/import/testing/pictures.ts';
import { expect, runCli, spawnCli, test } from './support/index.ts';
import { findPixels, readPng } from './support/pictures.ts';
import { writeSquareModel } from './support/square-model.ts';
import { writeStandIn } from './support/stand-in-program.ts';

const isRed = (rgba: Buffer) => rgba.equals(Buffer.of(255, 0, 0, 255));

test.beforeEach(({ folder }) => writeSquareModel(folder));

test('draws where the projection says, 480 high, and leaves nothing', async ({ folder, home }) => {
  const options = { cwd: folder, env: { TMPDIR: home } };
  const result = await runCli(['render', 'square.gltf', '-o', 'out/a.png'], options);
  expect(result).toEqual({ status: 0, stdout: '', stderr: '' });
  const picture = await readPng(path.join(folder, 'out/a.png'));
  expect([picture.width, picture.height]).toEqual([960, 480]);
  // The view is 2 units high, so the unit square is 240 pixels, up and right from the centre.
  expect(findPixels(picture, isRed)).toEqual({
    count: 240 * 240,
    left: 480,
    right: 720,
    top: 0,
    bottom: 240,
  });
  expect(await readdir(home)).toEqual([]);
});

test('takes a package, a camera, a size and JPEG', async ({ folder, page }) => {
  const run = async (...args: string[]) =>
    expect(await runCli(args, { cwd: folder })).toMatchObject({ status: 0 });
  await run('import', 'square.gltf', '-o', 'a.diorama');
  await run('export', 'a.diorama', '-o', 'a.dpak');
  await run('render', 'a.dpak', '-o', 'a.JPG', '--camera', 'Close', '--size', '30x20');

  const file = await readFile(path.join(folder, 'a.JPG'));
  expect([...file.subarray(0, 3)]).toEqual([0xff, 0xd8, 0xff]);
  const { size, corner } = await page.evaluate(
    async (bytes) => {
      const picture = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const context = new OffscreenCanvas(1, 1).getContext('2d')!;
      context.drawImage(picture, 0, 0);
      const corner = [...context.getImageData(0, 0, 1, 1).data];
      return { size: [picture.width, picture.height], corner };
    },
    [...file],
  );
  expect(size).toEqual([30, 20]);
  expect(corner.map((level) => Math.round(level / 16))).toEqual([16, 0, 0, 16]);
});

test('--frame moves the particles, the same way each time', async ({ folder }) => {
  const project = { ...createDocument(), nodes: { fire: createNode('emitter', 'Fire') } };
  await writeFile(path.join(folder, 'a.diorama'), serializeProject(project));
  const at = async (frame: string) => {
    const args = ['render', 'a.diorama', '-o', 'a.png', '--size', '200x120', '--frame', frame];
    expect(await runCli(args, { cwd: folder })).toMatchObject({ status: 0 });
    return readFile(path.join(folder, 'a.png'));
  };
  const first = await at('90');
  expect(first.equals(await at('90'))).toBe(true);
  expect(first.equals(await at('120'))).toBe(false);
});

test('--screen draws that screen’s texts, which inspect lists', async ({ folder }) => {
  const texts = [{ place: 'bottom', position: [10, 20], color: [255, 0, 0] }, { text: 'C\nD' }];
  const data = withTexts(sceneOf([{ name: 'Hint' }], { background: [0, 0, 0] }), texts);
  await writeFile(path.join(folder, 'a.dpak'), writePackage(data));
  const run = (...args: string[]) => runCli(args, { cwd: folder });
  expect(await run('render', 'a.dpak', '-o', 'a.png', '--screen', 'bottom')).toMatchObject({
    status: 0,
  });
  const picture = await readPng(path.join(folder, 'a.png'));
  expect([picture.width, picture.height]).toEqual([640, 480]);
  // Twice the device's size: two glyphs of 6 by 7, 8 apart, from (11, 22).
  expect(findPixels(picture, ([red]) => red > 0)).toMatchObject({
    left: 22,
    right: 50,
    top: 44,
    bottom: 58,
  });

  const { stdout } = await run('inspect', 'a.dpak');
  expect(stdout).toContain('Hint: "C\\nD" in Noise a8, on the top screen');
  expect(stdout).toContain(`Noise a8: a8, lines of 10 pixels, ${noiseFont().bytes.length} bytes`);
});

test('an unknown camera lists the names, and an earlier picture stays', async ({ folder }) => {
  await writeFile(path.join(folder, 'a.png'), 'earlier');
  const args = ['render', 'square.gltf', '-o', 'a.png', '--camera', 'Top'];
  expect(await runCli(args, { cwd: folder })).toMatchObject({
    status: 1,
    stderr: 'error: square.gltf: there is no camera named "Top". Choose from "Wide", "Close".\n',
  });
  expect(await readFile(path.join(folder, 'a.png'), 'utf8')).toBe('earlier');
});

test('says what to install when there is no browser', async ({ folder }) => {
  const env = { DIORAMA_BROWSER: path.join(folder, 'absent'), DIORAMA_ELECTRON: 'absent' };
  const result = await runCli(['render', 'square.gltf', '-o', 'a.png'], { cwd: folder, env });
  expect(result.status).toBe(1);
  expect(result.stderr).toMatch(/^error: square\.gltf: .* Install Chrome, Chromium or Edge.*\n$/);
  expect(await readdir(folder)).toEqual(['square.gltf']);
});

test('an interrupt ends a stuck browser and its helpers', async ({ folder, home }) => {
  test.skip(process.platform === 'win32', 'The stand-in is a shell script.');
  const scratch = path.join(home, 'scratch');
  await mkdir(scratch);
  const stuck = await writeStandIn(
    path.join(folder, 'stuck'),
    'sleep 600 & echo $! > helper; wait',
  );
  const env = { DIORAMA_BROWSER: stuck, DIORAMA_ELECTRON: stuck, TMPDIR: scratch };
  const command = spawnCli(['render', 'square.gltf', '-o', 'a.png'], { cwd: folder, env });
  const helper = () => readFile(path.join(folder, 'helper'), 'utf8').then(Number, () => 0);
  await expect.poll(helper).toBeGreaterThan(0);

  command.kill('SIGINT');
  expect((await once(command, 'exit'))[0]).toBe(130);
  const pid = await helper();
  await expect(() => expect(() => process.kill(pid, 0)).toThrow('ESRCH')).toPass();
  expect(await readdir(scratch)).toEqual([]);
});

test('refuses to draw over a picture that the project uses', async ({ folder }) => {
  const sprite = plainPng([1, 2, 3, 255]);
  const assets = { sprite: { kind: 'image', name: 'Sprite', path: 'sprite.png' } } as const;
  await writeFile(path.join(folder, 'sprite.png'), sprite);
  await writeFile(
    path.join(folder, 'a.diorama'),
    serializeProject({ ...createDocument(), assets }),
  );
  const result = await runCli(['render', 'a.diorama', '-o', 'sprite.png'], { cwd: folder });
  expect(result).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('sprite.png: it is one of'),
  });
  expect(await readFile(path.join(folder, 'sprite.png'))).toEqual(sprite);
});
