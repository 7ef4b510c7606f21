import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { configDefaults, defineConfig } from 'vitest/config';

const CORPUS = '**/*.corpus.test.ts';
const NOT_TESTS = [...configDefaults.exclude, 'dist/**', 'release/**'];
const CHANGES_GLOBALS = /\bvi\.(mock|doMock|stub|useFake)/;

const testsIn = (folder: string) =>
  readdirSync(path.join(import.meta.dirname, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test.ts'))
    .map((file) => `${folder}/${file.replaceAll(path.sep, '/')}`);

/** Test files share processes, which saves a third of the time, unless they leave state behind. */
const ISOLATED = [
  ...testsIn('renderer'),
  ...['shared', 'electron']
    .flatMap(testsIn)
    .filter((file) =>
      CHANGES_GLOBALS.test(readFileSync(path.join(import.meta.dirname, file), 'utf8')),
    ),
];

const unit = (name: string, include: string[], others: string[], isolate: boolean) => ({
  test: { name, include, exclude: [...NOT_TESTS, CORPUS, ...others], isolate, testTimeout: 30_000 },
});

export default defineConfig({
  test: {
    // The default keeps a core free, which on a machine with two is half of them.
    maxWorkers: '100%',
    projects: [
      unit('unit', ['**/*.test.ts'], ISOLATED, false),
      unit('unit-isolated', ISOLATED, [], true),
      { test: { name: 'corpus', include: [CORPUS], exclude: NOT_TESTS, testTimeout: 180_000 } },
    ],
  },
});
