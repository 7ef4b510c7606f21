import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { paint, plainPng } from '../../workers/import/testing/pictures.ts';
import { windowInProject } from '../testing/window.ts';

const options = {
  mode: 'single',
  format: 'l8',
  floor: 36,
  dither: false,
  mipmaps: false,
  fit: 'pad',
  largestSide: 1024,
  normalMap: false,
  border: 'none',
  trim: false,
} as const;
const sources = [{ name: 'a/b', picture: paint(8, 8, () => [9, 9, 9, 255]) }];
const request = { name: 'a/b', sources, options, compress: 'none', header: true } as const;

it('asks before a header replaces another file', async () => {
  const { folder, window } = await windowInProject({ 'main.h': 'int main(void);' });
  const save = () => window.choosing('main.t3x').call('export.texture', request);
  expect(await save()).toBeNull();
  expect(window.dialogs.at(-1)?.name).toBe('a_b.t3x');
  expect(existsSync(folder.path('main.t3x'))).toBe(false);
  expect(Buffer.from(folder.read('main.h')).toString()).toBe('int main(void);');

  window.agrees = true;
  await save();
  expect(Buffer.from(folder.read('main.h')).toString()).toContain('#define main_a_b_idx 0');
  await save();
  expect(window.questions).toHaveLength(2);
});

it('reads no picture outside the project that the artist has not allowed', async () => {
  const { window } = await windowInProject({ 'other.png': plainPng([1, 2, 3, 255]) });
  const link = { kind: 'image', name: 'other', path: '../other.png' } as const;
  const sheet = { name: 'other', sources: [{ name: 'other', link }], options };
  await expect(window.call('textures.previewSheet', sheet)).rejects.toThrow(/outside/);
});
