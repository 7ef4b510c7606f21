import { configDefaults, defineConfig } from 'vitest/config';

const CORPUS = '**/*.corpus.test.ts';
const NOT_TESTS = [...configDefaults.exclude, 'dist/**', 'release/**'];

export default defineConfig({
  test: {
    // The default keeps a core free, which on a machine with two is half of them.
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'unit',
          include: ['**/*.test.ts'],
          exclude: [...NOT_TESTS, CORPUS],
          testTimeout: 30_000,
        },
      },
      { test: { name: 'corpus', include: [CORPUS], exclude: NOT_TESTS, testTimeout: 180_000 } },
    ],
  },
});
