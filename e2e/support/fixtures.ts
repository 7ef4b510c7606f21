import { test as base, expect, type Page } from '@playwright/test';
import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { browserDriver } from './browser-driver.ts';
import type { Driver, DriverOptions } from './driver.ts';
import { electronDriver } from './electron-driver.ts';

export interface HostOptions {
  /** Electron's executable, to run a spec there instead of in the browser host. */
  electron: string | null;
}

/** The built studio, with settings of its own. Nothing runs until `launch`. */
export class Studio {
  readonly host: 'electron' | 'browser';
  /** An empty folder for the test's files, and the studio's working folder. */
  readonly folder: string;
  /** Where it keeps its settings. */
  readonly home: string;
  /** Page errors and console errors. Any left at the end fail the test. */
  readonly errors: string[] = [];
  readonly #driver: Driver;
  #window: { page: Page; url: string } | null = null;

  constructor(page: Page, folder: string, home: string, electron: string | null) {
    const options: DriverOptions = {
      cwd: folder,
      env: { DIORAMA_HOME: home },
      watch: (watched) => {
        watched.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
        watched.on('console', (message) => {
          if (message.type() === 'error') {
            this.errors.push(`${message.text()} (${message.location().url})`);
          }
        });
      },
    };
    this.host = electron ? 'electron' : 'browser';
    this.folder = folder;
    this.home = home;
    this.#driver = electron ? electronDriver(electron, options) : browserDriver(page, options);
  }

  get page(): Page {
    return this.#launched().page;
  }

  get url(): string {
    return this.#launched().url;
  }

  /** Starts the studio as `diorama [file]` does. */
  async launch(file?: string): Promise<Page> {
    if (this.#window) throw new Error('The studio is running. Use restart().');
    this.#window = await this.#driver.open(file);
    return this.page;
  }

  /** Ends the studio without saving, and starts it again with the same settings. */
  async restart(file?: string): Promise<Page> {
    await this.close();
    return this.launch(file);
  }

  /** Does nothing when there is no window, or it has crashed. */
  async screenshot(file: string): Promise<void> {
    await this.#window?.page.screenshot({ path: file }).catch(() => {});
  }

  async close(): Promise<void> {
    this.#window = null;
    await this.#driver.close();
  }

  /** Answers the file dialog that is open, or about to be, with an absolute path. */
  chooseFile(file: string): Promise<void> {
    return this.#driver.chooseFile(file);
  }

  #launched() {
    if (!this.#window) throw new Error('The studio is not running. Use launch().');
    return this.#window;
  }
}

// oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
async function temporaryFolder({}, use: (folder: string) => Promise<void>) {
  const folder = await realpath(await mkdtemp(path.join(tmpdir(), 'diorama-e2e-')));
  await use(folder);
  await rm(folder, { recursive: true, force: true, maxRetries: 3 });
}

export const test = base.extend<HostOptions & { folder: string; home: string; studio: Studio }>({
  electron: [null, { option: true }],
  folder: temporaryFolder,
  home: temporaryFolder,
  async studio({ page, folder, home, electron }, use, testInfo) {
    const studio = new Studio(page, folder, home, electron);
    await use(studio);
    if (testInfo.status !== testInfo.expectedStatus) {
      await studio.screenshot(testInfo.outputPath('failure.png'));
    }
    // Closed first, the page needs no new process for a blank one to take its place.
    await page.close();
    await studio.close();
    expect(studio.errors, 'errors in the page').toEqual([]);
  },
});
