import { median } from '../figures.mjs';
import { drawn, timed, withStudio } from '../studio.mjs';

const REPEATS = 3;

async function work(tab, url, triangles) {
  const { page } = tab;
  const open = await timed(tab, async () => {
    await page.goto(url);
    await page
      .locator('footer', { hasText: `${triangles.toLocaleString('en')} triangles` })
      .waitFor();
  });
  // A software renderer would otherwise spend all its time on the clip.
  const pause = page.getByRole('button', { name: /Pause/ }).first();
  if (await pause.isVisible()) await pause.dispatchEvent('click');
  const area = await page.getByRole('img', { name: 'Scene', exact: true }).boundingBox();
  const height = page.getByRole('spinbutton', { name: 'Position Y', exact: true });
  const [picks, edits] = [[], []];
  for (let n = 0; n < REPEATS; n++) {
    await page.keyboard.press('Escape');
    await drawn(page);
    const [x, y] = [area.x + area.width * (0.44 + n * 0.07), area.y + area.height * 0.54];
    picks.push(await timed(tab, () => page.mouse.click(x, y)));
    if (!(await height.isVisible())) throw new Error('A click on the scene selected nothing.');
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
export const editInStudio = (browser, project, triangles) =>
  withStudio(browser, project, (tab, url) => work(tab, url, triangles));
