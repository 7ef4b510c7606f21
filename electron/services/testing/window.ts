import { onTestFinished } from 'vitest';
import type {
  CallName,
  CallRequest,
  CallResult,
  FileDialog,
  HostEvent,
  JobStatus,
  OpenedProject,
  Question,
} from '#shared/contract/api.ts';
import { StudioError } from '#shared/contract/errors.ts';
import { createDocument, type AssetLink, type ProjectDocument } from '#shared/document/document.ts';
import { serializeProject } from '#shared/document/file.ts';
import type { Session, WindowHost } from '../host.ts';
import {
  DEFAULT_EXPORT,
  type CompressionChoice,
} from '#shared/formats/package/compression-options.ts';
import { createStudio } from '../studio.ts';
import { Folder, type Files } from './folder.ts';

/** A window on real services, whose user gives the answers that a test lines up. */
export class TestWindow implements WindowHost {
  readonly session: Session;
  readonly events: HostEvent[] = [];
  readonly dialogs: FileDialog[] = [];
  readonly questions: Question[] = [];
  readonly handled: unknown[] = [];
  agrees = false;
  onJobs?: (jobs: JobStatus[]) => void;
  readonly #folder: Folder;
  #choice: string[] | null = null;

  readonly handlers: WindowHost['handlers'] = {
    'window.setState': (state) => void this.handled.push(state),
    'window.setMenu': (menus) => void this.handled.push(menus),
    'window.close': () => void this.handled.push('close'),
    'dialog.answer': (answer) => void this.handled.push(answer),
    'dialog.list': () => {
      throw new StudioError('forbidden', 'No dialog is open.');
    },
  };

  /** Windows on one folder share its data folder, as runs of the studio do. */
  constructor(folder: Folder, startFile?: string) {
    const studio = createStudio({ dataFolder: folder.path('data') });
    onTestFinished(() => studio.dispose());
    this.#folder = folder;
    this.session = studio.openSession(this, startFile && folder.path(startFile));
  }

  emit(event: HostEvent): void {
    this.events.push(event);
    if (event.name === 'jobs.changed') this.onJobs?.(event.data);
  }

  async chooseFiles(dialog: FileDialog): Promise<string[] | null> {
    const choice = this.#choice;
    this.#choice = null;
    this.dialogs.push(dialog);
    return choice;
  }

  async ask(question: Question): Promise<boolean> {
    this.questions.push(question);
    return this.agrees;
  }

  /** Answers the next file dialog. */
  choosing(...names: string[]): this {
    this.#choice = names.map((name) => this.#folder.path(name));
    return this;
  }

  async call<Name extends CallName>(
    name: Name,
    request?: CallRequest<Name>,
  ): Promise<CallResult<Name>> {
    const reply = await this.session.call(name, request);
    if (!reply.ok) throw new StudioError(reply.code, reply.message);
    return reply.value as CallResult<Name>;
  }

  async open(name: string): Promise<OpenedProject> {
    return (await this.choosing(name).call('project.open', {})) as OpenedProject;
  }

  saveAs(name: string, document: ProjectDocument) {
    return this.choosing(name).call('project.save', { document, saveAs: true });
  }

  exportAs(name: string, document: ProjectDocument, choice: CompressionChoice = DEFAULT_EXPORT) {
    return this.choosing(name).call('export.package', { document, ...choice });
  }

  load(link: AssetLink, options?: { known?: string; ask?: boolean }) {
    return this.call('assets.load', { link, ...options });
  }

  /** Cancels the first job that passes the test. */
  cancelWhen(test: (job: JobStatus) => boolean): void {
    this.onJobs = (jobs) => {
      const job = jobs.find(test);
      if (!job) return;
      this.onJobs = undefined;
      void this.call('jobs.cancel', { id: job.id });
    };
  }

  get jobLists(): JobStatus[][] {
    return this.events.flatMap((event) => (event.name === 'jobs.changed' ? [event.data] : []));
  }
}

export function windowOn(files: Files = {}): { folder: Folder; window: TestWindow } {
  const folder = new Folder(files);
  return { folder, window: new TestWindow(folder) };
}

/** A window with `game/Game.diorama` open. The project is empty unless `files` has one. */
export async function windowInProject(files: Files = {}) {
  const empty = serializeProject(createDocument());
  const { folder, window } = windowOn({ 'game/Game.diorama': empty, ...files });
  const { document } = await window.open('game/Game.diorama');
  return { folder, window, document };
}
