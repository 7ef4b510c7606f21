import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import type { FileDialog, Question } from '#shared/contract/api.ts';
import { PageDialogs } from './page-dialogs.ts';

const folder = mkdtempSync(path.join(tmpdir(), 'diorama-dialogs-'));
afterAll(() => rmSync(folder, { recursive: true }));

const open: FileDialog = {
  type: 'open',
  title: 'Import',
  action: 'Import',
  folder,
  filter: { label: 'Models', extensions: ['glb'] },
};
const question: Question = { type: 'question', title: 'Replace?', message: '', action: 'Replace' };
const create = () => new PageDialogs(() => {});

describe('dialogs in the page', () => {
  it('lists folders, then the files that pass the filter, in natural order', async () => {
    mkdirSync(path.join(folder, 'zoo'));
    symlinkSync(path.join(folder, 'zoo'), path.join(folder, 'linked'), 'junction');
    symlinkSync(path.join(folder, 'gone'), path.join(folder, 'broken.glb'), 'junction');
    for (const name of ['fox10.glb', 'fox2.GLB', '.hidden.glb', 'notes.txt']) {
      writeFileSync(path.join(folder, name), 'abc');
    }
    const dialogs = create();
    void dialogs.chooseFiles(open);
    const { entries, parent, places } = await dialogs.list({ id: 1, folder });
    expect(entries.map(({ name, isFolder, bytes }) => [name, isFolder, bytes])).toEqual([
      ['linked', true, 0],
      ['zoo', true, 0],
      ['fox2.GLB', false, 3],
      ['fox10.glb', false, 3],
    ]);
    expect(parent).toBe(path.dirname(folder));
    expect(places).toContainEqual({ name: 'Home', path: homedir() });
    await expect(dialogs.list({ id: 1, folder: 'gone' })).rejects.toThrow(
      `${path.join(folder, 'gone')}: there is no such folder`,
    );
  });

  it('lists nothing before a file dialog, after it, or for a question', async () => {
    const dialogs = create();
    const refused = (id: number) =>
      expect(dialogs.list({ id, folder })).rejects.toMatchObject({ code: 'forbidden' });
    await refused(1);
    const chosen = dialogs.chooseFiles(open);
    dialogs.answer({ id: 1, answer: null });
    expect(await chosen).toBeNull();
    await refused(1);
    void dialogs.ask(question);
    await refused(2);
  });

  it('resolves typed paths, whether or not they exist', async () => {
    const dialogs = create();
    const chosen = dialogs.chooseFiles({ ...open, multiple: true });
    dialogs.answer({ id: 1, answer: ['~/a.glb', 'zoo/../b.glb', '~c.glb'] });
    expect(await chosen).toEqual([
      path.join(homedir(), 'a.glb'),
      path.join(folder, 'b.glb'),
      path.join(folder, '~c.glb'),
    ]);
  });

  it('refuses an answer that does not fit, and stays open', async () => {
    const dialogs = create();
    const chosen = dialogs.chooseFiles(open);
    const agreed = dialogs.ask(question);
    for (const answer of [true as const, [], [''], ['a', 'b'], ['a\0']]) {
      expect(() => dialogs.answer({ id: 1, answer })).toThrow(/does not fit|not a path/);
    }
    expect(() => dialogs.answer({ id: 2, answer: ['a'] })).toThrow('does not fit');
    expect(() => dialogs.answer({ id: 3, answer: true })).toThrow('not open');
    dialogs.answer({ id: 2, answer: true });
    dialogs.dismissAll();
    expect([await chosen, await agreed]).toEqual([null, true]);
  });
});
