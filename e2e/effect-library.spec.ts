import { rm } from 'node:fs/promises';
import { createNode } from '../shared/document/document.ts';
import { loadPackage } from '../shared/runtime/index.ts';
import { expect, test } from './studio/artist.ts';
import { CHECKS, put, putProject } from './studio/files.ts';

/** The textures of a package, and where its particles are a second in. */
function played(bytes: Uint8Array) {
  const scene = loadPackage(bytes);
  scene.seek(60);
  const { placements, count } = scene.emitters[0].buffer!;
  return { textures: scene.data.textures, particles: placements.slice(0, count * 4) };
}

test('adds a preset, and carries a saved effect to another project', async ({ artist }) => {
  await put(artist.path('old/checks.png'), CHECKS);
  const project = await putProject(artist.path('old/Old.diorama'), {
    assets: { checks: { kind: 'image', name: 'Checks', path: 'checks.png' } },
    nodes: {
      fx: createNode('effect', 'Confetti', { seed: 42 }),
      bits: createNode('emitter', 'Bits', { parent: 'fx', texture: 'checks' }),
    },
  });
  const page = await artist.open(project);
  const tile = (shelf: string, name: string) =>
    page.getByRole('group', { name: shelf }).getByRole('button', { name, exact: true });
  await page.getByRole('tab', { name: 'Effects' }).click();
  await page.getByRole('searchbox', { name: 'Search effects' }).fill('smoke');

  await test.step('a preset plays while hovered, and is added in one undo step', async () => {
    const smoke = tile('Presets', 'Smoke');
    const picture = () =>
      smoke.locator('canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
    const still = await picture();
    await smoke.hover();
    await expect.poll(picture).not.toBe(still);
    await smoke.click();
    await expect(artist.node('Smoke')).toHaveAttribute('aria-selected', 'true');
    await artist.node('Smoke').click();
    await expect.poll(picture).toBe(still);
    await artist.undo();
    await expect(artist.node('Smoke')).toBeHidden();
    await expect(artist.status).toContainText(/^Saved/);
  });

  await page.getByRole('searchbox', { name: 'Search effects' }).fill('confetti');
  await artist.node('Confetti').click();
  await artist.menu('File', 'Save Effect to Library');
  await expect(tile('Saved', 'Confetti').locator('canvas')).toBeVisible();
  const before = played(await artist.exportPackage('old.dpak'));
  expect(before.particles.length).toBeGreaterThan(40);
  expect(before.textures).toMatchObject([{ width: 16 }]);

  await artist.menu('File', 'New');
  await expect(artist.node('Confetti')).toBeHidden();
  await rm(artist.path('old'), { recursive: true });
  await artist.palette('Add Effect Confetti');
  await artist.type({ Seed: 42, 'Position Y': 0 });

  // Electron asks in a native dialog, which is out of reach.
  if (artist.studio.host === 'browser') {
    await tile('Saved', 'Confetti').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Delete from Library…' }).click();
    await artist.button('Delete').click();
    await expect(tile('Saved', 'Confetti')).toBeHidden();
  }
  expect(played(await artist.exportPackage('new.dpak'))).toEqual(before);
});
