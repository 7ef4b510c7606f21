import type { JobStatus } from '#shared/contract/api.ts';
import { cancelled } from './failures.ts';
import type { Task } from './task.ts';

const PROGRESS_MILLISECONDS = 100;

interface Job {
  readonly label: string;
  readonly controller: AbortController;
  readonly essential: boolean;
  /** The page's own name for it. */
  readonly ticket: string | undefined;
  /** `null` until it first reports, so that work which finds nothing to do never shows. */
  progress: number | null;
  ended?: Promise<unknown>;
}

/** The operations that a user is waiting for. Starts and ends are announced at once, progress at intervals. */
export class Jobs {
  readonly #jobs = new Map<number, Job>();
  readonly #onChange: (jobs: JobStatus[]) => void;
  #lastId = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(onChange: (jobs: JobStatus[]) => void) {
    this.#onChange = onChange;
  }

  /** Only the user can cancel an `essential` job: closing the project waits for it. */
  async run<Value>(
    label: string,
    work: (task: Task) => Promise<Value>,
    { essential = false, ticket }: { essential?: boolean; ticket?: string } = {},
  ): Promise<Value> {
    const id = ++this.#lastId;
    const job: Job = {
      label,
      controller: new AbortController(),
      essential,
      ticket,
      progress: null,
    };
    const report = (share: number): void => {
      if (!this.#jobs.has(id)) return;
      const isNew = job.progress === null;
      job.progress = Math.min(Math.max(share, job.progress ?? 0), 1);
      if (isNew) this.#announce();
      else this.#timer ??= setTimeout(() => this.#announce(), PROGRESS_MILLISECONDS);
    };
    this.#jobs.set(id, job);
    try {
      const result = work({ signal: job.controller.signal, report });
      job.ended = result.catch(() => null);
      return await result;
    } finally {
      this.#jobs.delete(id);
      if (job.progress !== null) this.#announce();
    }
  }

  /** Settles once the job has cleared up. One that has just ended is no error. */
  async cancel(id: number): Promise<void> {
    const job = this.#jobs.get(id);
    job?.controller.abort(cancelled(job.label));
    await job?.ended;
  }

  async cancelTicket(ticket: string): Promise<void> {
    const named = [...this.#jobs].filter(([, job]) => job.ticket === ticket);
    await Promise.all(named.map(([id]) => this.cancel(id)));
  }

  async cancelAll(): Promise<void> {
    const dispensable = [...this.#jobs].filter(([, job]) => !job.essential);
    await Promise.all(dispensable.map(([id]) => this.cancel(id)));
  }

  #announce(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#onChange(
      [...this.#jobs].flatMap(([id, { label, progress }]) =>
        progress === null ? [] : [{ id, label, progress }],
      ),
    );
  }
}
