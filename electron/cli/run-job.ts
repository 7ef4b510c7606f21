import { runHere, SMALL_BYTES } from '../services/run-here.ts';
import type { Task } from '../services/task.ts';
import type { JobInput, JobName, JobOutput } from '../workers/jobs.ts';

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
