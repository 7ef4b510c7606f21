import type { Calls, FileDialog, HostEvent, Question, Reply } from '#shared/contract/api.ts';

export type Handlers<Name extends keyof Calls> = {
  [Each in Name]: (
    ...request: Parameters<Calls[Each]>
  ) => ReturnType<Calls[Each]> | Promise<ReturnType<Calls[Each]>>;
};

export type WindowCall = Extract<keyof Calls, `window.${string}` | `dialog.${string}`>;

/** What the services need from a host, for one window. */
export interface WindowHost {
  emit(event: HostEvent): void;
  /** Absolute paths, or `null` when dismissed. Saving over a file has been confirmed. */
  chooseFiles(dialog: FileDialog): Promise<string[] | null>;
  ask(question: Question): Promise<boolean>;
  /** The calls that only a host can answer. Their requests arrive validated. */
  readonly handlers: Handlers<WindowCall>;
}

/** One window's view of the services: its open project, and the paths that it may reach. */
export interface Session {
  /** Validates the name and the request. Never rejects. */
  call(name: unknown, request: unknown): Promise<Reply>;
  /** Records paths that the user chose in the host, by a drop or through the system. */
  choose(paths: readonly string[]): Promise<void>;
  /** Cancels its jobs and removes its scratch files. */
  dispose(): Promise<void>;
}

export interface Studio {
  /** `startFile` is the project, package or model named on the command line. */
  openSession(host: WindowHost, startFile?: string): Session;
  dispose(): Promise<void>;
}
