import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { corpusModels, expect, runCli, test } from './support/index.ts';
import { findPixels, readPng } from './support/pictures.ts';

const isGltf = (name: string) => /\.gl(tf|b)$/.test(name);

/** Each glTF model in the corpus's table, with its placed triangles. */
const models = readFileSync(path.join(corpusModels, 'README.md'), 'utf8')
  .split('\n')
  .filter((line) => line.startsWith('| `'))
  .flatMap((line) => {
    const cells = line.split('|').map((cell) => cell.trim());
    const entry = cells[1]!.replaceAll('`', '');
    const names = entry.endsWith('/')
      ? readdirSync(path.join(corpusModels, entry)).map((name) => entry + name)
      : [entry];
    const triangles = Number(cells[5]!.replaceAll(',', '').match(/\d+/g)!.at(-1));
    return names.filter(isGltf).map((model) => ({ model, triangles }));
  });

test('the corpus has every glTF file in its table', () => {
  const files = readdirSync(corpusModels, { recursive: true, encoding: 'utf8' });
  expect(models).toHaveLength(files.filter(isGltf).length);
  expect(models.length).toBeGreaterThanOrEqual(13);
});

for (const { model, triangles } of models) {
  test(`${model} exports with ${triangles} triangles, and renders`, async ({
    folder,
  }, testInfo) => {
    const file = path.join(corpusModels, model);
    const output = testInfo.outputPath('render.png');
    const run = async (...args: string[]) => {
      const { status, stdout, stderr } = await runCli(args, { cwd: folder });
      expect(status, stderr).toBe(0);
      return stdout;
    };
    await run('import', file, '-o', 'a.diorama');
    await run('export', 'a.diorama', '-o', 'a.dpak');
    const summary = await run('inspect', 'a.dpak', '--json');
    expect(JSON.parse(summary).triangles).toBe(triangles);
    expect(await run('inspect', 'a.diorama', '--json')).toBe(summary);
    await run('render', 'a.dpak', '-o', output);

    const picture = await readPng(output);
    const { width, height, data } = picture;
    const drawn = findPixels(picture, (rgba) => !rgba.equals(data.subarray(0, 4)));
    expect(drawn.count / (width * height), 'the share that is drawn').toBeGreaterThan(0.02);

    if (JSON.parse(summary).cameras.length > 0) return;
    const { left, top, right, bottom } = drawn;
    const margin = Math.min(left, top, width - right, height - bottom);
    expect(margin, 'the nearest edge').toBeGreaterThan(0);
    const fill = Math.max((right - left) / width, (bottom - top) / height);
    expect(fill, 'the share of the width or height that it spans').toBeGreaterThan(0.6);
  });
}
