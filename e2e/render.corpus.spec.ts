import { readdirSync } from 'node:fs';
import path from 'node:path';
import { corpusModels, expect, runCli, test } from './support/index.ts';
import { findPixels, readPng } from './support/pictures.ts';

const models = readdirSync(corpusModels, { recursive: true, encoding: 'utf8' })
  .filter((file) => /\.(glb|gltf)$/.test(file))
  .sort();

test('the corpus has its glTF models', () => {
  expect(models.length).toBeGreaterThanOrEqual(13);
});

for (const model of models) {
  test(`${model} renders`, async ({ folder }, testInfo) => {
    const file = path.join(corpusModels, model);
    const output = testInfo.outputPath('render.png');
    const run = async (...args: string[]) => {
      const { status, stdout, stderr } = await runCli(args, { cwd: folder });
      expect(status, stderr).toBe(0);
      return stdout;
    };
    await run('import', file, '-o', 'a.diorama');
    await run('export', 'a.diorama', '-o', 'a.dpak');
    await run('render', 'a.dpak', '-o', output);

    const picture = await readPng(output);
    const { width, height, data } = picture;
    const drawn = findPixels(picture, (rgba) => !rgba.equals(data.subarray(0, 4)));
    expect(drawn.count / (width * height), 'the share that is drawn').toBeGreaterThan(0.02);

    const { cameras } = JSON.parse(await run('inspect', 'a.dpak', '--json'));
    if (cameras.length > 0) return;
    const { left, top, right, bottom } = drawn;
    const margin = Math.min(left, top, width - right, height - bottom);
    expect(margin, 'the nearest edge').toBeGreaterThan(0);
    const fill = Math.max((right - left) / width, (bottom - top) / height);
    expect(fill, 'the share of the width or height that it spans').toBeGreaterThan(0.6);
  });
}
