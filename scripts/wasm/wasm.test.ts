import { build } from 'vite';
import { expect, it } from 'vitest';
import { BUNDLES } from '../lib/bundles.mjs';
import { etc1Wasm } from './index.mjs';

it('puts the encoder in the formats bundle, and in nothing that the runtime loads', async () => {
  const [config] = BUNDLES.library;
  const [{ output }] = await build({ ...config, build: { ...config.build, write: false } });
  const wasm = etc1Wasm();
  const holders = output.filter(({ code }) => code?.includes(wasm));
  expect(holders.map(({ fileName }) => fileName)).toEqual(['formats.js']);
  const imported = output.flatMap(({ imports }) => imports ?? []);
  expect(imported.filter((name) => name === 'formats.js' || name.startsWith('node:'))).toEqual([]);
});
