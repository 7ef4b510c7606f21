// A stand-in for the `electron` module, written from its documentation. It shows what our built
// bundles ask of Electron, and nothing of how Electron itself behaves.
import { EventEmitter } from 'node:events';

type Handler = (event: object, ...args: unknown[]) => unknown;

export interface NativeItem {
  label?: string;
  role?: string;
  visible?: boolean;
  accelerator?: string;
  submenu?: NativeItem[];
  click?(): void;
}

/** Emits an event that can be prevented, and says whether it was. */
export function isPrevented(target: EventEmitter, name: string, details = {}, ...args: unknown[]) {
  let prevented = false;
  target.emit(name, { ...details, preventDefault: () => (prevented = true) }, ...args);
  return prevented;
}

export function createElectronStandIn({ isFirstInstance = true } = {}) {
  /** What the code under test has done, and what the user will answer. */
  const state = {
    isReady: false,
    exitCode: null as number | null,
    handover: null as unknown,
    paths: {} as Record<string, string>,
    schemes: [] as object[],
    serve: null as ((request: Request) => Promise<Response>) | null,
    permission: {} as { request?: Handler; check?: Handler },
    menu: [] as NativeItem[],
    windows: [] as BrowserWindow[],
    dialogs: [] as object[],
    answer: {} as object,
  };
  const requireReady = (wanted: boolean) => {
    if (state.isReady !== wanted) throw new Error(`Only ${wanted ? 'after' : 'before'} ready.`);
  };
  let becomeReady = () => {};
  const ready = new Promise<void>((resolve) => (becomeReady = resolve));

  const app = Object.assign(new EventEmitter(), {
    whenReady: () => ready,
    commandLine: {
      getSwitchValue: (name: string) =>
        process.argv.find((each) => each.startsWith(`--${name}=`))?.split('=')[1],
    },
    setPath(name: string, folder: string) {
      requireReady(false);
      state.paths[name] = folder;
    },
    requestSingleInstanceLock(data: unknown) {
      state.handover = data;
      return isFirstInstance;
    },
    quit() {
      const open = state.windows.filter((window) => !window.isDestroyed());
      for (const window of open) window.close();
      if (open.length === 0 && !isPrevented(app, 'will-quit')) app.exit(0);
    },
    exit: (code: number) => (state.exitCode = code),
  });

  class WebContents extends EventEmitter {
    readonly handlers = new Map<string, Handler>();
    readonly ipc = { handle: this.handlers.set.bind(this.handlers) };
    /** The page's end of `send`. */
    readonly renderer = new EventEmitter();
    readonly mainFrame = { origin: 'null' };
    openWindow?: () => object;
    ignoresMenuShortcuts = false;
    send = (channel: string, data: unknown) =>
      this.renderer.emit(channel, {}, structuredClone(data));
    setWindowOpenHandler = (handler: () => object) => (this.openWindow = handler);
    setIgnoreMenuShortcuts = (ignore: boolean) => (this.ignoresMenuShortcuts = ignore);
    reload = () => this.emit('did-navigate');
  }

  class BrowserWindow extends EventEmitter {
    readonly webContents = new WebContents();
    readonly options: { show?: boolean; webPreferences: { preload: string } };
    url = '';
    title = '';
    isEdited = false;
    isFocused = false;
    #isDestroyed = false;

    constructor(options: BrowserWindow['options']) {
      super();
      requireReady(true);
      this.options = options;
      state.windows.push(this);
      app.emit('web-contents-created', {}, this.webContents);
    }

    async loadURL(url: string) {
      const { protocol, host } = new URL((this.url = url));
      this.webContents.mainFrame.origin = `${protocol}//${host}`;
      this.webContents.reload();
    }

    setTitle = (title: string) => (this.title = title);
    setDocumentEdited = (edited: boolean) => (this.isEdited = edited);
    focus = () => (this.isFocused = true);
    isMinimized = () => false;
    isDestroyed = () => this.#isDestroyed;
    close = () => isPrevented(this, 'close') || this.destroy();

    destroy() {
      this.#isDestroyed = true;
      app.emit('window-all-closed');
    }
  }

  const showDialog = async (_parent: BrowserWindow, options: object) => {
    state.dialogs.push(options);
    return state.answer;
  };

  const electron = {
    app,
    BrowserWindow,
    dialog: { showOpenDialog: showDialog, showSaveDialog: showDialog, showMessageBox: showDialog },
    Menu: {
      buildFromTemplate: (template: NativeItem[]) => template,
      setApplicationMenu: (menu: NativeItem[]) => (state.menu = menu),
    },
    protocol: {
      registerSchemesAsPrivileged(schemes: object[]) {
        requireReady(false);
        state.schemes = schemes;
      },
      handle(_scheme: string, serve: typeof state.serve) {
        requireReady(true);
        state.serve = serve;
      },
    },
    session: {
      defaultSession: {
        setPermissionRequestHandler: (handler: Handler) => (state.permission.request = handler),
        setPermissionCheckHandler: (handler: Handler) => (state.permission.check = handler),
      },
    },
  };

  return {
    electron,
    state,
    becomeReady() {
      state.isReady = true;
      becomeReady();
    },
  };
}

export type ElectronStandIn = ReturnType<typeof createElectronStandIn>;
