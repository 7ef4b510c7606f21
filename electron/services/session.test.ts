import { describe, expect, it } from 'vitest';
import { createDocument } from '#shared/document/document.ts';
import { TestWindow, windowOn } from './testing/window.ts';

describe('a session', () => {
  it.each([
    ['no.such', {}],
    ['constructor', {}],
    [undefined, undefined],
    ['project.open', undefined],
    ['project.open', { path: 7 }],
    ['project.new', { extra: true }],
    ['project.save', { document: { ...createDocument(), nodes: [] }, saveAs: false }],
    ['assets.copy', { files: [{ path: 'a.png', bytes: 'text' }] }],
    ['export.package', { document: createDocument(), compress: 'zip' }],
    ['export.package', { document: createDocument(), compress: 'lh', target: 'bios' }],
    ['settings.update', { theme: 'pink' }],
    ['window.setMenu', { menus: [{ label: 'File', items: [{ type: 'submenu', label: 'A' }] }] }],
  ])('refuses %s with %j', async (name, request) => {
    const { window } = windowOn();
    expect(await window.session.call(name, request)).toMatchObject({ code: 'bad-request' });
    expect([...window.handled, ...window.dialogs]).toEqual([]);
  });

  it("passes the window's calls to the host, and the host's errors back", async () => {
    const { window } = windowOn();
    await window.call('window.setState', { title: 'Game', dirty: true });
    await window.session.call('window.close', null);
    expect(window.handled).toEqual([{ title: 'Game', dirty: true }, 'close']);
    const reply = await window.session.call('dialog.list', { id: 1, folder: '/' });
    expect(reply).toEqual({ ok: false, code: 'forbidden', message: 'No dialog is open.' });
  });

  it('closes while a dialog is open, and answers nothing more', async () => {
    const { window } = windowOn();
    const shown = new Promise<void>((resolve) => {
      window.chooseFiles = () => (resolve(), new Promise(() => {}));
    });
    const saving = window.session.call('project.save', {
      document: createDocument(),
      saveAs: true,
    });
    await shown;
    await window.session.dispose();
    expect(await saving).toMatchObject({ code: 'cancelled' });
    expect(await window.session.call('project.new', undefined)).toMatchObject({
      code: 'cancelled',
    });
  });
});

describe('settings', () => {
  it('outlast the studio, and changes made together all hold', async () => {
    const { folder, window } = windowOn();
    await Promise.all([
      window.call('settings.update', { theme: 'light' }),
      window.call('settings.update', { compression: { compress: 'lh' }, volume: 20, muted: true }),
      window.call('settings.update', { layout: '{"grid":1}', theme: undefined }),
    ]);
    const { settings } = await new TestWindow(folder).call('app.start');
    expect(settings).toEqual({
      theme: 'light',
      layout: '{"grid":1}',
      compression: { compress: 'lh' },
      volume: 20,
      muted: true,
    });
  });

  it.each(['{"theme": "li', '[]', 'null', '{"theme": 3, "recent": {}, "last": 1}'])(
    'start from their defaults when the files hold %s',
    async (text) => {
      const names = ['settings', 'recent', 'agreements'];
      const { window } = windowOn(
        Object.fromEntries(names.map((name) => [`data/${name}.json`, text])),
      );
      const { settings, recent } = await window.call('app.start');
      expect({ settings, recent }).toEqual({
        settings: {
          theme: 'dark',
          layout: null,
          compression: { compress: 'auto', target: 'libctru' },
          volume: 75,
          muted: false,
        },
        recent: [],
      });
    },
  );

  it('do not stop a save when they cannot be written', async () => {
    const { window } = windowOn({ data: 'a file where the folder should be' });
    expect(await window.saveAs('Game.diorama', createDocument())).toMatchObject({ name: 'Game' });
  });
});
