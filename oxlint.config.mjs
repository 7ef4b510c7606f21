import globals from 'globals';
import { defineConfig } from 'oxlint';
import { fromRoot } from './scripts/lib/project.mjs';
import { recommended } from './scripts/lint/recommended.mjs';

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
  excludeFiles: TESTS,
  rules: { 'no-restricted-globals': ['error', { globals: forbidden, checkGlobalObject: true }] },
});

export default defineConfig({
  plugins: ['typescript', 'react'],
  jsPlugins: [fromRoot('scripts/lint/layers.mjs')],
  options: { typeAware: true, denyWarnings: true, reportUnusedDisableDirectives: 'error' },
  categories: { correctness: 'off' },
  rules: {
    ...recommended.everywhere,
    eqeqeq: ['error', 'always', { null: 'ignore' }],
    'no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
  },
  overrides: [
    { files: ['**/*.{js,mjs,cjs}'], env: { node: true }, rules: recommended.javascript },
    {
      files: SOURCE,
      excludeFiles: TESTS,
      rules: {
        ...recommended.withTypes,
        'diorama/layers': 'error',
        'typescript/switch-exhaustiveness-check': [
          'error',
          { considerDefaultExhaustiveForUnions: true },
        ],
      },
    },
    {
      // In AssemblyScript a cast converts, though TypeScript sees `number` on both sides.
      files: ['**/assembly/*.ts'],
      rules: { 'typescript/no-unnecessary-type-assertion': 'off' },
    },
    { files: ['renderer/**/*.{ts,tsx}'], rules: recommended.react },
    forbidGlobals(['shared/**/*.ts'], [...DOM_GLOBALS, ...NODE_GLOBALS]),
    forbidGlobals(['shared/runtime/**/*.ts', 'renderer/**/*.{ts,tsx}'], NODE_GLOBALS),
    forbidGlobals(['electron/**/*.ts'], DOM_GLOBALS),
  ],
});
