import { setImmediate } from 'node:timers/promises';
import {
  jobs,
  type JobInput,
  type JobName,
  type JobOutput,
  type JobTable,
} from '../workers/jobs.ts';
import { naming } from './failures.ts';
import type { Task } from './task.ts';

/** Work on this much is over before a user would reach for Ctrl+C. */
export const SMALL_BYTES = 1 << 19;

const table: JobTable = jobs;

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
