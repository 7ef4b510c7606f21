import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { hasStaleDependencies } from './install.mjs';

it('finds dependencies stale until each is installed at its locked version', () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'diorama-install-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const write = (file: string, value: object) => {
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), JSON.stringify(value));
  };
  write('package-lock.json', {
    packages: {
      '': {},
      'node_modules/a': { version: '2.0.0' },
      'node_modules/for-another-system': { version: '1.0.0', optional: true },
    },
  });
  expect(hasStaleDependencies(folder)).toBe(true);
  write('node_modules/a/package.json', { version: '1.0.0' });
  expect(hasStaleDependencies(folder)).toBe(true);
  write('node_modules/a/package.json', { version: '2.0.0' });
  expect(hasStaleDependencies(folder)).toBe(false);
});
