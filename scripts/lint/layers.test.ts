import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { commandScript, fromRoot } from '../lib/project.mjs';

const WRONG_IMPORTS = [
  ['renderer/a.ts', `import '../electron/services/studio.ts';`],
  ['renderer/a.tsx', `import 'node:fs';`],
  ['renderer/a.ts', `import '#shared/../electron/services/studio.ts';`],
  ['electron/services/a.ts', `export * from '../../renderer/host/bridge.ts';`],
  ['electron/services/a.ts', `await import('electron');`],
  ['electron/cli/a.ts', `import '../shell/dialogs.ts';`],
  ['shared/document/a.ts', `import 'path';`],
  ['shared/document/a.ts', `import 'react/jsx-runtime';`],
  ['shared/contract/a.ts', `export type A = import('../../electron/services/host.ts').Studio;`],
  ['shared/formats/package/a.ts', `export { b } from '../../runtime/index.ts';`],
  ['shared/runtime/a.ts', `import '#shared/document/document.ts';`],
  ['shared/runtime/gpu/a.ts', `import '../../compile/compile.ts';`],
];

const WRONG_GLOBALS = [
  ['shared/compile/a.ts', 'window.close();'],
  ['shared/formats/a.ts', 'globalThis.document.close();'],
  ['electron/services/a.ts', 'requestAnimationFrame(() => {});'],
  ['shared/runtime/a.ts', 'process.exit();'],
  ['renderer/a.ts', 'Buffer.alloc(1);'],
];

const ALLOWED = [
  ['renderer/a.ts', `import '#shared/compile/compile.ts'; import 'react'; window.close();`],
  ['electron/shell/a.ts', `import 'electron'; import 'node:fs'; import '../web/pages.ts';`],
  ['shared/runtime/a.ts', `import '../formats/errors.ts'; import 'three'; document.close();`],
  ['shared/formats/a.ts', 'new TextDecoder().decode();'],
  ['shared/formats/a.test.ts', `import 'node:fs';`],
];

const OTHER_FAULTS = [
  ['e2e/a.spec.ts', 'export type A = any;', 'typescript(no-explicit-any)'],
  ['scripts/a.mjs', 'process.exit(status);', 'eslint(no-undef)'],
  ['electron/cli/a.ts', 'Promise.resolve();', 'typescript(no-floating-promises)'],
  [
    'renderer/a.tsx',
    `import { useId } from 'react';
    export function Panel({ on }: { on: boolean }) { return on ? useId() : null; }`,
    'react-hooks(rules-of-hooks)',
  ],
];

const CASES = [...WRONG_IMPORTS, ...WRONG_GLOBALS, ...ALLOWED, ...OTHER_FAULTS];

/** Each case has a file of its own, so that one run lints them all. */
const fileOf = (file: string, code: string) =>
  file.replace('/a.', `/a${CASES.findIndex((each) => each[0] === file && each[1] === code)}.`);

let diagnostics: { filename: string; code: string }[];

beforeAll(() => {
  const cwd = realpathSync(mkdtempSync(path.join(tmpdir(), 'diorama-lint-')));
  const write = (file: string, text: string) => {
    mkdirSync(path.dirname(path.join(cwd, file)), { recursive: true });
    writeFileSync(path.join(cwd, file), text);
  };
  for (const [file, code] of CASES) write(fileOf(file, code), code);
  write(
    'tsconfig.json',
    JSON.stringify({
      extends: fromRoot('tsconfig.base.json'),
      compilerOptions: { types: ['node'] },
    }),
  );
  write('config.mjs', `export { default } from "${pathToFileURL(fromRoot('oxlint.config.mjs'))}";`);
  symlinkSync(fromRoot('node_modules'), path.join(cwd, 'node_modules'), 'junction');

  const files = CASES.map(([file, code]) => fileOf(file, code));
  const args = [commandScript('oxlint'), '--config', 'config.mjs', '--format', 'json', ...files];
  const { stdout } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  rmSync(cwd, { recursive: true });
  ({ diagnostics } = JSON.parse(stdout));
}, 60_000);

const brokenRules = (file: string, code: string) =>
  diagnostics.filter(({ filename }) => filename === fileOf(file, code)).map((each) => each.code);

describe('the linter', () => {
  it.each(WRONG_IMPORTS)('stops %s from doing %s', (file, code) => {
    expect(brokenRules(file, code)).toEqual(['diorama(layers)']);
  });

  it.each(WRONG_GLOBALS)('keeps %s from the global in %s', (file, code) => {
    expect(new Set(brokenRules(file, code))).toEqual(new Set(['eslint(no-restricted-globals)']));
  });

  it.each(ALLOWED)('lets %s do %s', (file, code) => {
    expect(brokenRules(file, code)).toEqual([]);
  });

  it.each(OTHER_FAULTS)('finds the fault in %s', (file, code, rule) => {
    expect(brokenRules(file, code)).toContain(rule);
  });
});
