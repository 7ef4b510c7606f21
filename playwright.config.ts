import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/lib/chromium.mjs';

const CORPUS = '**/*.corpus.spec.ts';

export default defineConfig({
  testDir: 'e2e',
  // Software rendering keeps every core busy, so a second worker would only slow the first.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: findChromium(),
      args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-quic'],
    },
  },
  projects: [
    { name: 'browser-host', testIgnore: CORPUS },
    { name: 'corpus', testMatch: CORPUS },
  ],
});
