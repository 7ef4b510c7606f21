import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { workerFile } from '../services/locations.ts';
import type { Task } from '../services/task.ts';
import { WorkerPool } from './pool.ts';

const UNRULY = fileURLToPath(new URL('testing/unruly-worker.mjs', import.meta.url));

function poolOf(entry: string, threads: number) {
  const pool = new WorkerPool(entry, threads);
  onTestFinished(() => pool.dispose());
  return (name: string, task?: Partial<Task>, bytes: Uint8Array = new Uint8Array(1)) =>
    pool.run(
      'importImage',
      { name, bytes },
      { signal: new AbortController().signal, report: () => {}, ...task },
    );
}

describe('the worker pool', () => {
  it.each([1, 2])('fails only the job whose worker dies, with %i threads', async (threads) => {
    const run = poolOf(UNRULY, threads);
    const jobs = ['a', 'exit', 'b', 'crash', 'exit', 'c'];
    const results = await Promise.all(
      jobs.map((name) => run(name).catch((error: Error) => error.message)),
    );
    const exited = 'its worker stopped (exit status 3)';
    expect(results).toEqual(['a', exited, 'b', 'its worker stopped (boom)', exited, 'c']);
  });

  it('stops the thread of a cancelled job, and runs the jobs behind it', async () => {
    const run = poolOf(UNRULY, 1);
    const counter = new Uint8Array(new SharedArrayBuffer(1));
    const controller = new AbortController();
    const report = (share: number) => share > 0 && controller.abort(new Error('cancelled'));
    const spinning = run('spin', { signal: controller.signal, report }, counter);
    const waiting = expect(run('exit', { signal: controller.signal })).rejects.toThrow('cancelled');
    const next = run('next');
    await expect(spinning).rejects.toThrow('cancelled');
    const stoppedAt = Atomics.load(counter, 0);
    await waiting;
    expect(await next).toBe('next');
    expect(Atomics.load(counter, 0)).toBe(stoppedAt);
  });

  it('fails, rather than waits, when its entry is missing', async () => {
    await expect(poolOf(`${UNRULY}.absent`, 1)('a')).rejects.toThrow('its worker stopped');
  });

  it('brings a format error across whole', async () => {
    await expect(poolOf(workerFile, 1)('a.png')).rejects.toMatchObject({
      name: 'FormatError',
      code: 'wrong-type',
    });
  });
});
