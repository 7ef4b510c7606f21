import { spawn, type ChildProcess } from 'node:child_process';
import { setTimeout as delay } from 'node:timers/promises';
import open from 'open';
import { outcomeOf } from './child.ts';
import { findBrowsers } from './find-browser.ts';
import { sandboxFlags } from './platform.ts';

/** A browser that cannot start gives up well within this. */
const SETTLE_MS = 3000;

/** Opens `url` in a window without tabs, else in the default browser. Says whether it could. */
export async function openBrowserWindow(url: string): Promise<boolean> {
  const flags = [`--app=${url}`, '--window-size=1440,900', '--no-first-run', ...sandboxFlags()];
  for (const browser of findBrowsers()) {
    // The user may go on browsing in that process, so it must outlive this one.
    if (await starts(spawn(browser, flags, { detached: true, stdio: 'ignore' }))) return true;
  }
  return open(url).then(starts, () => false);
}

/** A browser either keeps running, or hands the page to one that is running and ends well. */
async function starts(child: ChildProcess): Promise<boolean> {
  child.unref();
  return (await Promise.race([outcomeOf(child), delay(SETTLE_MS, null, { ref: false })])) === null;
}
