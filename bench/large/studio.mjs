import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { meteredPage } from '../browser.mjs';
import { CLI, homeIn } from '../command.mjs';
import { median } from '../figures.mjs';

const REPEATS = 5;

/** Resolves once what was asked of the viewport has been drawn. */
const drawn = (page) =>
  page.evaluate(async () => {
    for (let n = 0; n < 2; n++) await new Promise(globalThis.requestAnimationFrame);
  });

/** Elapsed and CPU milliseconds from an action until the picture shows it. */
async function timed({ page, cpu }, action) {
  const [start, before] = [performance.now(), await cpu()];
  await action();
  await drawn(page);
  return { ms: performance.now() - start, cpuMs: (await cpu()) - before };
}

async function work(tab, url, triangles) {
  const { page } = tab;
  const open = await timed(tab, async () => {
    await page.goto(url);
    await page
      .locator('footer', { hasText: `${triangles.toLocaleString('en')} triangles` })
      .waitFor();
  });
  const area = await page.getByRole('img', { name: 'Scene', exact: true }).boundingBox();
  const height = page.getByRole('spinbutton', { name: 'Position Y', exact: true });
  const [picks, edits] = [[], []];
  for (let n = 0; n < REPEATS; n++) {
    await page.keyboard.press('Escape');
    await drawn(page);
    const [x, y] = [area.x + area.width * (0.4 + n / 20), area.y + area.height * 0.52];
    picks.push(await timed(tab, () => page.mouse.click(x, y)));
    await height.fill(String((n + 1) / 100));
    edits.push(await timed(tab, () => page.keyboard.press('Enter')));
    await height.blur();
  }
  await page.locator('footer', { hasText: 'Unsaved changes' }).waitFor();
  const typical = (times) => ({
    ms: median(times.map(({ ms }) => ms)),
    cpuMs: median(times.map(({ cpuMs }) => cpuMs)),
  });
  return { open, pick: typical(picks), edit: typical(edits), bytes: await tab.memory() };
}

/** Opens a project with nothing cached, then clicks on the scene and types a position, as an artist does. */
export async function editInStudio(browser, project, triangles) {
  const host = spawn(process.execPath, [CLI, 'studio', project, '--no-open'], {
    env: homeIn(path.join(path.dirname(project), 'studio-home')),
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(host, 'exit');
  const tab = await meteredPage(browser);
  try {
    for await (const url of createInterface(host.stdout)) return await work(tab, url, triangles);
    throw new Error('The studio did not start.');
  } finally {
    await tab.page.close();
    host.kill();
    await ended;
  }
}
