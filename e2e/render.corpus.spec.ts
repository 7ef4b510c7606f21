import { mergeTests } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test as withRuntime } from './runtime/fixtures.ts';
import { corpusModels, expect, runCli, test as withFolder } from './support/index.ts';
import { decodePng, findPixels } from './support/pictures.ts';

// `diorama render` has tests of its own, and would start a browser for each model.
const test = mergeTests(withFolder, withRuntime);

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
    bench,
    site,
  }) => {
    const file = path.join(corpusModels, model);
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

    site.files.set('/model.dpak', readFileSync(path.join(folder, 'a.dpak')));
    const png = await bench.evaluate(async ({ runtime, renderer }) => {
      const response = await fetch('/model.dpak', { cache: 'no-store' });
      const scene = runtime.loadPackage(await response.arrayBuffer());
      renderer.setSize(400, 240);
      scene.draw(renderer);
      return renderer.domElement.toDataURL().split(',')[1];
    });
    const picture = decodePng(Buffer.from(png, 'base64'));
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
