import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { layers } from './scripts/lint/layers.mjs';

const SOURCE = ['{shared,electron,renderer}/**/*.{ts,tsx}'];
const TESTS = ['**/*.test.*', '**/testing/**'];

/** Forbids the globals that one platform has and the other lacks. */
const onlyIn = (platform, other, message) =>
  Object.keys(platform)
    .filter((name) => !(name in other))
    .map((name) => ({ name, message }));

const DOM_GLOBALS = onlyIn(
  globals.browser,
  globals.node,
  'Only renderer and shared/runtime may use the DOM.',
);
const NODE_GLOBALS = onlyIn(globals.node, globals.browser, 'Only electron may use Node.');

const forbidGlobals = (files, forbidden) => ({
  files,
  ignores: TESTS,
  rules: { 'no-restricted-globals': ['error', { globals: forbidden, checkGlobalObject: true }] },
});

export default defineConfig(
  globalIgnores(['dist', 'release', 'test-results', 'playwright-report']),
  { linterOptions: { reportUnusedDisableDirectives: 'error' } },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['**/*.{js,mjs,cjs}'],
    languageOptions: { globals: globals.node },
  },
  {
    files: SOURCE,
    ignores: TESTS,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    plugins: { diorama: { rules: { layers } } },
    rules: {
      'diorama/layers': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    // In AssemblyScript a cast converts, though TypeScript sees `number` on both sides.
    files: ['**/assembly/*.ts'],
    rules: { '@typescript-eslint/no-unnecessary-type-assertion': 'off' },
  },
  { files: ['renderer/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  forbidGlobals(['shared/**/*.ts'], [...DOM_GLOBALS, ...NODE_GLOBALS]),
  forbidGlobals(['shared/runtime/**/*.ts', 'renderer/**/*.{ts,tsx}'], NODE_GLOBALS),
  forbidGlobals(['electron/**/*.ts'], DOM_GLOBALS),
);
