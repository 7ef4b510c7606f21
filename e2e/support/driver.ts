import type { Page } from '@playwright/test';

/** The part of driving the studio that differs between its hosts. */
export interface Driver {
  open(file?: string): Promise<{ page: Page; url: string }>;
  /** Ends the host without saving or asking. */
  close(): Promise<void>;
  chooseFile(file: string): Promise<void>;
}

export interface DriverOptions {
  cwd: string;
  env: Record<string, string>;
  /** Called with each page as soon as it exists. */
  watch(page: Page): void;
}
