import type { Locator, Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { expect, test as base, type Studio } from '../support/index.ts';
import { decodePng } from '../support/pictures.ts';

export { expect };

type Point = { x: number; y: number };

/** Does what an artist does, and finds each control by its role and name. */
export class Artist {
  readonly studio: Studio;

  constructor(studio: Studio) {
    this.studio = studio;
  }

  get page(): Page {
    return this.studio.page;
  }

  get canvas(): Locator {
    return this.page.getByRole('img', { name: 'Scene', exact: true });
  }

  get status(): Locator {
    return this.page.getByRole('contentinfo', { name: 'Status' });
  }

  get inspector(): Locator {
    return this.page.getByRole('tabpanel', { name: 'Inspector' });
  }

  path(...names: string[]): string {
    return path.join(this.studio.folder, ...names);
  }

  async open(file?: string): Promise<Page> {
    await this.studio.restart(file);
    await this.canvas.waitFor();
    return this.page;
  }

  /** Through the menu bar, or through the palette where the menu is native and out of reach. */
  async menu(...labels: string[]): Promise<void> {
    const { page } = this;
    if (this.studio.host === 'electron') return this.palette(labels.join(' '));
    for (const name of labels) {
      const named = (role) => page.getByRole(role, { name, exact: true });
      await named('menuitem').or(named('menuitemcheckbox')).last().click();
    }
  }

  async palette(search: string): Promise<void> {
    await this.page.keyboard.press('ControlOrMeta+K');
    await this.page.getByRole('combobox', { name: 'Search commands' }).fill(search);
    await this.page.keyboard.press('Enter');
  }

  node(name: string): Locator {
    return this.page.getByRole('treeitem', { name, exact: true });
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  field(name: string, within: Page | Locator = this.page): Locator {
    const named = (role) => within.getByRole(role, { name, exact: true });
    return named('spinbutton').or(named('textbox'));
  }

  /** Types each value into the field of that name. */
  async type(values: Record<string, string | number>): Promise<void> {
    for (const [name, value] of Object.entries(values)) {
      await this.field(name).fill(String(value));
      await this.page.keyboard.press('Enter');
    }
  }

  async choose(option: string): Promise<void> {
    await this.page.getByRole('radio', { name: option, exact: true }).click();
  }

  async select(list: string, option: string): Promise<void> {
    await this.page.getByRole('combobox', { name: list, exact: true }).click();
    await this.page.getByRole('option', { name: option, exact: true }).click();
  }

  /** A point in an element, in shares of its size. */
  async pointIn(element: Locator, across = 0.5, down = 0.5): Promise<Point> {
    await element.scrollIntoViewIfNeeded();
    const { x, y, width, height } = (await element.boundingBox())!;
    return { x: x + width * across, y: y + height * down };
  }

  /** `midway` runs before the button is let go. */
  async drag(from: Point, dx: number, dy: number, midway?: () => Promise<unknown>): Promise<void> {
    const { mouse } = this.page;
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(from.x + dx, from.y + dy, { steps: 3 });
    await midway?.();
    await mouse.up();
  }

  /** Drops real files, as the system's file manager does. */
  drop(...files: string[]): Promise<void> {
    return this.dropOn(this.page.locator('body'), ...files);
  }

  async dropOn(element: Locator, ...files: string[]): Promise<void> {
    const devtools = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await devtools.send('Input.dispatchDragEvent', {
        type,
        ...(await this.pointIn(element)),
        data,
      });
    }
    await devtools.detach();
  }

  async undo(): Promise<void> {
    await this.page.keyboard.press('ControlOrMeta+Z');
  }

  /** With a name, answers the dialog that a first save shows. */
  async save(name?: string): Promise<void> {
    await this.page.keyboard.press('ControlOrMeta+S');
    if (name) await this.studio.chooseFile(this.path(name));
    await expect(this.status).toContainText(/^Saved/);
  }

  async saved(name: string) {
    return JSON.parse(await readFile(this.path(name), 'utf8'));
  }

  async exportPackage(name: string): Promise<Buffer> {
    await this.menu('Export', 'Package…');
    await this.studio.chooseFile(this.path(name));
    const notice = this.page.getByRole('status').filter({ hasText: `Exported ${name}` });
    await notice.getByRole('button', { name: 'Dismiss' }).click();
    return readFile(this.path(name));
  }

  /** What is on screen in the viewport. */
  async picture(of = this.canvas) {
    return decodePng(await of.screenshot());
  }
}

export const test = base.extend<{ artist: Artist }>({
  artist: ({ studio }, use) => use(new Artist(studio)),
});
