import type { Page } from '@playwright/test';
import { startHost, type RunningHost } from './cli.ts';
import type { Driver, DriverOptions } from './driver.ts';

export function browserDriver(page: Page, { cwd, env, watch }: DriverOptions): Driver {
  let host: RunningHost | undefined;
  watch(page);
  return {
    async open(file) {
      host = await startHost(['studio', ...(file ? [file] : []), '--no-open'], { cwd, env });
      await page.goto(host.url);
      return { page, url: host.url };
    },
    async close() {
      try {
        // Left open, the page would log its attempts to reconnect.
        if (host && !page.isClosed()) await page.goto('about:blank');
      } finally {
        await host?.stop();
        host = undefined;
      }
    },
    async chooseFile(file) {
      const name = page.getByRole('dialog').getByRole('textbox', { name: 'File name' });
      await name.fill(file);
      await name.press('Enter');
    },
  };
}
