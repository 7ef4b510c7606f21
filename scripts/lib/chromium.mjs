import { chromium } from '@playwright/test';
import { existsSync } from 'node:fs';
import which from 'which';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The Chromium that tests drive: the one on PATH, else Playwright's, else `undefined`. */
export function findChromium() {
  const onPath = COMMANDS.map((command) => which.sync(command, { nothrow: true }));
  return [...onPath, chromium.executablePath()].find((file) => file && existsSync(file));
}
