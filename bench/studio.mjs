import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { meteredPage } from './browser.mjs';
import { CLI, homeIn } from './command.mjs';

/** Resolves once what was asked of the viewport has been drawn. */
export const drawn = (page) =>
  page.evaluate(async () => {
    for (let n = 0; n < 2; n++) await new Promise(globalThis.requestAnimationFrame);
  });

/** Elapsed and CPU milliseconds from an action until the picture shows it. */
export async function timed({ page, cpu }, action) {
  const [start, before] = [performance.now(), await cpu()];
  await action();
  await drawn(page);
  return { ms: performance.now() - start, cpuMs: (await cpu()) - before };
}

/** Starts the browser host on a project with nothing cached, and gives `work` a tab and its address. */
export async function withStudio(browser, project, work) {
  const host = spawn(process.execPath, [CLI, 'studio', project, '--no-open'], {
    env: homeIn(path.join(path.dirname(project), 'studio-home')),
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(host, 'exit');
  const tab = await meteredPage(browser);
  try {
    for await (const url of createInterface(host.stdout)) return await work(tab, url);
    throw new Error('The studio did not start.');
  } finally {
    await tab.page.close();
    host.kill();
    await ended;
  }
}
