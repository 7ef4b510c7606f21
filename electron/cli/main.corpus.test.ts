import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { glb } from '../services/testing/assets.ts';
import { Folder } from '../services/testing/folder.ts';
import { MODELS } from '../workers/import/testing/corpus.ts';
import { CLI, diorama, runIn } from './testing/run.ts';

/** Each glTF model in the corpus's table, with its placed triangles. */
const models = readFileSync(join(MODELS, 'README.md'), 'utf8')
  .split('\n')
  .filter((line) => line.startsWith('| `'))
  .flatMap((line) => {
    const cells = line.split('|').map((cell) => cell.trim());
    const entry = cells[1]!.replaceAll('`', '');
    const names = entry.endsWith('/')
      ? readdirSync(join(MODELS, entry)).map((name) => entry + name)
      : [entry];
    const triangles = Number(cells[5]!.replaceAll(',', '').match(/\d+/g)!.at(-1));
    return names.filter((name) => /\.gl(tf|b)$/.test(name)).map((name) => ({ name, triangles }));
  });

describe('the model corpus', () => {
  it('has every glTF file in its table', () => {
    const files = readdirSync(MODELS, { recursive: true, encoding: 'utf8' });
    expect(models).toHaveLength(files.filter((name) => /\.gl(tf|b)$/.test(name)).length);
  });

  it.each(models)('$name exports with $triangles triangles', async ({ name, triangles }) => {
    const folder = new Folder();
    expect(await diorama(folder, 'import', join(MODELS, name), '-o', 'G.diorama')).toMatchObject({
      status: 0,
    });
    expect(await diorama(folder, 'export', 'G.diorama', '-o', 'G.dpak')).toMatchObject({
      status: 0,
    });
    const project = await diorama(folder, 'inspect', 'G.diorama', '--json');
    expect(JSON.parse(project.stdout).triangles).toBe(triangles);
    expect(await diorama(folder, 'inspect', 'G.dpak', '--json')).toEqual(project);
  });
});

describe.skipIf(process.platform === 'win32')('under a POSIX shell', () => {
  it('keeps the earlier output when the disk takes only part of the new one', async () => {
    const folder = new Folder({ 'm.glb': glb('A'), 'a.dpak': 'old' });
    const command = [
      process.execPath,
      CLI,
      'export',
      'm.glb',
      '-o',
      'a.dpak',
      '--compress',
      'none',
    ];
    const outcome = await runIn(folder, 'sh', ['-c', 'ulimit -f 1; exec "$@"', 'sh', ...command]);
    expect(outcome).toMatchObject({
      status: 1,
      stderr: 'error: a.dpak: it is larger than the disk allows\n',
    });
    expect(folder.list()).toEqual(['a.dpak', 'm.glb']);
    expect(String(folder.read('a.dpak'))).toBe('old');
  });

  it('refuses a pipe instead of waiting on it', async () => {
    const folder = new Folder();
    await runIn(folder, 'mkfifo', ['pipe.glb']);
    expect(await diorama(folder, 'inspect', 'pipe.glb')).toMatchObject({
      status: 1,
      stderr: 'error: pipe.glb: it is a device or a pipe, not a file\n',
    });
  });
});
