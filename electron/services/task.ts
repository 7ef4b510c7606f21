/** What long work is given: the means to be stopped, and to say how far it has got. */
export interface Task {
  /** Aborts with a `cancelled` StudioError as its reason. */
  readonly signal: AbortSignal;
  /** From 0 to 1. */
  readonly report: (share: number) => void;
}

/** The stretch of a task between two shares of its progress. */
export function stage(task: Task, from: number, to: number): Task {
  return {
    signal: task.signal,
    report: (share) => {
      task.report(from + share * (to - from));
    },
  };
}

/**
 * Works on all items at once, as one task whose progress they share by weight. The first failure
 * stops the rest, and is thrown once they have.
 */
export async function inParallel<Item, Value>(
  task: Task,
  items: readonly Item[],
  work: (item: Item, task: Task) => Promise<Value>,
  weigh: (item: Item) => number = () => 1,
): Promise<Value[]> {
  const total = items.reduce((sum, item) => sum + weigh(item), 0);
  const failure = new AbortController();
  let done = 0;
  const results = items.map(async (item) => {
    let last = 0;
    const report = (share: number): void => {
      done += (share - last) * weigh(item);
      last = share;
      task.report(Math.min(done / total, 1));
    };
    try {
      const value = await work(item, {
        signal: AbortSignal.any([task.signal, failure.signal]),
        report,
      });
      report(1);
      return value;
    } catch (error) {
      failure.abort(error);
      throw error;
    }
  });
  await Promise.allSettled(results);
  failure.signal.throwIfAborted();
  return Promise.all(results);
}

/** Stops waiting for a promise when the signal aborts. */
export function unlessAborted<Value>(signal: AbortSignal, promise: Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    const stop = (): void => {
      reject(signal.reason as Error);
    };
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop);
    void promise.then(resolve, reject).finally(() => {
      signal.removeEventListener('abort', stop);
    });
  });
}

const QUIET_MILLISECONDS = 300;

/** Holds back progress for a moment, so that work which ends at once never shows as a job. */
export function quietAtFirst<Value>(work: (task: Task) => Promise<Value>) {
  return async ({ signal, report }: Task): Promise<Value> => {
    let [share, isQuiet] = [0, true];
    const timer = setTimeout(() => {
      isQuiet = false;
      report(share);
    }, QUIET_MILLISECONDS);
    const follow = (now: number) => {
      share = now;
      if (!isQuiet) report(now);
    };
    try {
      return await work({ signal, report: follow });
    } finally {
      clearTimeout(timer);
    }
  };
}
