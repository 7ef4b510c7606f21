import { setImmediate } from 'node:timers/promises';
import { naming } from '../services/failures.ts';
import type { Task } from '../services/task.ts';
import {
  jobs,
  type JobInput,
  type JobName,
  type JobOutput,
  type JobTable,
} from '../workers/jobs.ts';

/** Work on this much is over before a user would reach for Ctrl+C. */
export const SMALL_BYTES = 1 << 19;

const table: JobTable = jobs;

/** Runs a job in a worker, where a signal can stop it, unless it is too small to repay starting one. */
export async function runJob<Name extends JobName>(
  file: string,
  name: Name,
  input: JobInput<Name> & { bytes: Uint8Array },
  task: Task,
): Promise<JobOutput<Name>> {
  if (input.bytes.length <= SMALL_BYTES) return runHere(file, name, input, task);
  const { withConverter } = await import('../services/converter.ts');
  return withConverter((converter) => converter.run(file, name, input, task));
}

/** Runs a job on this thread. */
export async function runHere<Name extends JobName>(
  file: string,
  name: Name,
  input: JobInput<Name>,
  task: Task,
): Promise<JobOutput<Name>> {
  const output = await naming(file, () => table[name](input, task.report));
  // A signal that came meanwhile is heard only once the event loop has come round again.
  await setImmediate();
  await setImmediate();
  task.signal.throwIfAborted();
  return output;
}
