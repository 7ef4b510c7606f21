// Draws assets/icons/icon.png from icon.svg. electron-builder derives each system's icon from it.
import { chromium } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { findChromium } from './lib/chromium.mjs';
import { fromRoot } from './lib/project.mjs';

const SIDE = 1024;

const browser = await chromium.launch({ executablePath: findChromium() });
try {
  const page = await browser.newPage({ viewport: { width: SIDE, height: SIDE } });
  const svg = readFileSync(fromRoot('assets/icons/icon.svg'), 'utf8');
  await page.setContent(`<body style="margin: 0; display: grid">${svg}</body>`);
  await page.screenshot({ path: fromRoot('assets/icons/icon.png'), omitBackground: true });
} finally {
  await browser.close();
}
