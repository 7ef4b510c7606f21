import { constants } from 'node:os';
import { cancelled } from '../services/failures.ts';
import type { Task } from '../services/task.ts';
import { ProgressLine } from './terminal.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** Shells report a death by signal as this plus the signal's number. */
const SIGNALLED = 128;

/** Runs a command's work with progress. A signal cancels it, so that it can clear up; a second one kills. */
export async function inForeground<Value>(
  label: string,
  work: (task: Task) => Promise<Value>,
): Promise<Value> {
  const controller = new AbortController();
  const progress = new ProgressLine(label);
  let status: number | undefined;
  const interrupt = (signal: (typeof SIGNALS)[number]): void => {
    if (controller.signal.aborted) process.exit(status);
    status = SIGNALLED + constants.signals[signal];
    controller.abort(cancelled(label));
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    return await work({ signal: controller.signal, report: (share) => progress.show(share) });
  } catch (error) {
    process.exitCode = status;
    throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    progress.clear();
  }
}
