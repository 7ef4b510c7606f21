import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { describe, expect, it } from 'vitest';
import { root } from '../lib/project.mjs';

// The project's own configuration. Types are off because these files are not on disk.
const eslint = new ESLint({ cwd: root, overrideConfig: typescript.configs.disableTypeChecked });

async function brokenRules(filePath: string, code: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

describe('the linter', () => {
  it.each([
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
  ])('stops %s from doing %s', async (file, code) => {
    expect(await brokenRules(file, code)).toEqual(['diorama/layers']);
  });

  it.each([
    ['shared/compile/a.ts', 'window.close();'],
    ['shared/formats/a.ts', 'globalThis.document.close();'],
    ['electron/services/a.ts', 'requestAnimationFrame(() => {});'],
    ['shared/runtime/a.ts', 'process.exit();'],
    ['renderer/a.ts', 'Buffer.alloc(1);'],
  ])('keeps %s from the global in %s', async (file, code) => {
    expect(await brokenRules(file, code)).toEqual(['no-restricted-globals']);
  });

  it.each([
    ['renderer/a.ts', `import '#shared/compile/compile.ts'; import 'react'; window.close();`],
    ['electron/shell/a.ts', `import 'electron'; import 'node:fs'; import '../web/pages.ts';`],
    ['shared/runtime/a.ts', `import '../formats/errors.ts'; import 'three'; document.close();`],
    ['shared/formats/a.ts', 'new TextDecoder().decode();'],
    ['shared/formats/a.test.ts', `import 'node:fs';`],
  ])('lets %s do %s', async (file, code) => {
    expect(await brokenRules(file, code)).toEqual([]);
  });

  it('forbids `any` in tests too, and a conditional hook', async () => {
    expect(await brokenRules('e2e/a.spec.ts', 'export type A = any;')).toEqual([
      '@typescript-eslint/no-explicit-any',
    ]);
    const panel = `import { useId } from 'react';
      export function Panel({ on }: { on: boolean }) { return on ? useId() : null; }`;
    expect(await brokenRules('renderer/a.tsx', panel)).toContain('react-hooks/rules-of-hooks');
  });

  it('checks the source with types', async () => {
    const config = await new ESLint({ cwd: root }).calculateConfigForFile('electron/cli/a.ts');
    expect(config.rules['@typescript-eslint/no-floating-promises']).toContain(2);
  });
});
