import { BrowserWindow, Menu, type IpcMainInvokeEvent } from 'electron';
import path from 'node:path';
import { z } from 'zod';
import type { HostEvent, Reply } from '#shared/contract/api.ts';
import { StudioError } from '#shared/contract/errors.ts';
import type { Session, Studio, WindowHost } from '../services/host.ts';
import { appRoot, distFolder } from '../services/locations.ts';
import { APP_ORIGIN, STUDIO_URL } from './app-protocol.ts';
import { CHANNELS } from './channels.ts';
import { CloseGuard } from './close-guard.ts';
import { CONFINED_PAGE } from './confinement.ts';
import { ask, chooseFiles } from './dialogs.ts';
import { menuTemplate } from './menu-template.ts';

const absolutePaths = z.array(z.string().refine((each) => path.isAbsolute(each)));

/** The studio's one window, with a session for each page load. */
export class StudioWindow {
  readonly #window = new BrowserWindow({
    title: 'Diorama',
    icon: path.join(appRoot, 'assets', 'icons', 'icon.png'),
    width: 1440,
    height: 900,
    minWidth: 960,
    minHeight: 600,
    backgroundColor: '#1b1c1f',
    webPreferences: { ...CONFINED_PAGE, preload: path.join(distFolder, 'node', 'preload.cjs') },
  });
  readonly #guard = new CloseGuard(this.#window, () =>
    this.#emit({ name: 'window.closeRequested', data: null }),
  );
  #session: Session | null = null;
  /** Files to open once the page has started. `null` when it has. */
  #waiting: string[] | null = [];

  constructor(studio: Studio, startFile?: string) {
    const { webContents } = this.#window;
    webContents.on('did-navigate', () => {
      void this.#session?.dispose();
      this.#session = studio.openSession(this.#host(), startFile);
      this.#waiting ??= [];
      startFile = undefined;
    });
    webContents.ipc.handle(CHANNELS.call, (event, name: unknown, request: unknown) =>
      this.#call(this.#sessionOf(event), name, request),
    );
    webContents.ipc.handle(CHANNELS.choose, (event, paths: unknown) =>
      this.#sessionOf(event).choose(absolutePaths.parse(paths)),
    );
    // macOS always registers a menu's keys. Only those with Cmd may reach it, never typing.
    webContents.on('before-input-event', (_event, { meta }) => {
      if (process.platform === 'darwin') webContents.setIgnoreMenuShortcuts(!meta);
    });
    this.#window.on('page-title-updated', (event) => event.preventDefault());
  }

  load(): Promise<void> {
    return this.#window.loadURL(STUDIO_URL);
  }

  /** Comes to the front, and offers the page a file that the system was asked to open. */
  async present(file?: string): Promise<void> {
    if (this.#window.isDestroyed()) return;
    if (this.#window.isMinimized()) this.#window.restore();
    this.#window.focus();
    if (file === undefined) return;
    if (this.#waiting) return void this.#waiting.push(file);
    await this.#session?.choose([file]);
    this.#emit({ name: 'project.openRequested', data: { path: file } });
  }

  async dispose(): Promise<void> {
    await this.#session?.dispose();
  }

  /** The one check of a sender: the top frame of this window, showing our own page. */
  #sessionOf({ sender, senderFrame }: IpcMainInvokeEvent): Session {
    const isOurs = senderFrame === sender.mainFrame && senderFrame.origin === APP_ORIGIN;
    if (isOurs && this.#session) return this.#session;
    throw new StudioError('forbidden', 'Only the studio may call the main process.');
  }

  async #call(session: Session, name: unknown, request: unknown): Promise<Reply> {
    const reply = await session.call(name, request);
    if (name === 'app.start') {
      const files = this.#waiting ?? [];
      this.#waiting = null;
      // After the reply, so that the page has a project before it is offered another.
      for (const file of files) setImmediate(() => void this.present(file));
    }
    return reply;
  }

  #emit(event: HostEvent): void {
    if (!this.#window.isDestroyed()) this.#window.webContents.send(CHANNELS.event, event);
  }

  #host(): WindowHost {
    const window = this.#window;
    const refuse = () => {
      throw new StudioError('forbidden', 'Dialogs are native in this window.');
    };
    return {
      emit: (event) => this.#emit(event),
      chooseFiles: (dialog) => chooseFiles(window, dialog),
      ask: (question) => ask(window, question),
      handlers: {
        'window.setState': ({ title, dirty }) => {
          this.#guard.isDirty = dirty;
          window.setTitle(title);
          if (process.platform === 'darwin') window.setDocumentEdited(dirty);
        },
        'window.setMenu': ({ menus }) => {
          const choose = (command: string) =>
            this.#emit({ name: 'menu.chosen', data: { command } });
          Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(menus, choose)));
        },
        'window.close': () => {
          this.#guard.isDirty = false;
          window.close();
        },
        'dialog.list': refuse,
        'dialog.answer': refuse,
      },
    };
  }
}
