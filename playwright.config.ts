import { defineConfig } from '@playwright/test';
import type { HostOptions } from './e2e/support/fixtures.ts';
import { findElectron } from './electron/cli/launch/electron-binary.ts';
import { UNUSED_FEATURES } from './electron/cli/launch/hidden-page.ts';
import { findChromium } from './scripts/lib/chromium.mjs';

const CORPUS = '**/*.corpus.spec.ts';

/** Specs of the browser host itself and of the command line, which Electron would only repeat. */
const NOT_FOR_ELECTRON = ['**/host*.spec.ts', '**/render*.spec.ts'];

/** Ours replaces Playwright's own list, so it repeats those that its page handling relies on. */
const DISABLED_FEATURES = [
  ...UNUSED_FEATURES,
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'MediaRouter',
  'OptimizationHints',
  'PaintHolding',
];

const electron = findElectron();

export default defineConfig<HostOptions>({
  testDir: 'e2e',
  // Software rendering takes every core that it can, so more than two only slow one another.
  workers: 2,
  fullyParallel: true,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 720 },
    actionTimeout: 30_000,
    launchOptions: {
      executablePath: findChromium(),
      args: [
        '--use-angle=swiftshader',
        '--enable-unsafe-swiftshader',
        '--disable-gpu-compositing',
        '--disable-quic',
        `--disable-features=${DISABLED_FEATURES.join()}`,
      ],
    },
  },
  projects: [
    { name: 'browser-host', testIgnore: CORPUS },
    ...(electron
      ? [{ name: 'electron-host', testIgnore: [CORPUS, ...NOT_FOR_ELECTRON], use: { electron } }]
      : []),
    { name: 'corpus', testMatch: CORPUS },
  ],
});
