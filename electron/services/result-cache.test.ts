import { describe, expect, it, vi } from 'vitest';
import { ResultCache } from './result-cache.ts';
import { unlessAborted, type Task } from './task.ts';

function waiter() {
  const controller = new AbortController();
  const task = { signal: controller.signal, report: vi.fn() };
  return { task, cancel: () => controller.abort(new Error('cancelled')) };
}

function slowWork() {
  const runs: { task: Task; finish: (value: Uint8Array) => void }[] = [];
  const compute = (task: Task) =>
    unlessAborted(task.signal, new Promise<Uint8Array>((finish) => runs.push({ task, finish })));
  return { runs, compute };
}

describe('the result cache', () => {
  it('keeps shared work going for as long as anyone waits', async () => {
    const cache = new ResultCache<Uint8Array>(100);
    const { runs, compute } = slowWork();
    const [a, b] = [waiter(), waiter()];
    const [first, second] = [cache.get('k', a.task, compute), cache.get('k', b.task, compute)];
    a.cancel();
    await expect(first).rejects.toThrow('cancelled');
    runs[0]!.task.report(0.5);
    runs[0]!.finish(Uint8Array.of(7));
    expect(await second).toEqual(Uint8Array.of(7));
    expect(b.task.report).toHaveBeenLastCalledWith(0.5);
    expect(runs).toHaveLength(1);
  });

  it('stops work that nobody waits for, and starts afresh when asked again', async () => {
    const cache = new ResultCache<Uint8Array>(100);
    const { runs, compute } = slowWork();
    const a = waiter();
    const first = cache.get('k', a.task, compute);
    a.cancel();
    await expect(first).rejects.toThrow('cancelled');
    expect(runs[0]!.task.signal.aborted).toBe(true);
    const second = cache.get('k', waiter().task, compute);
    runs[1]!.finish(Uint8Array.of(8));
    expect(await second).toEqual(Uint8Array.of(8));
  });

  it('forgets the least recently used results past its size', async () => {
    const cache = new ResultCache<Uint8Array>(100);
    const computed: string[] = [];
    for (const key of 'abacab') {
      await cache.get(key, waiter().task, async () => (computed.push(key), new Uint8Array(40)));
    }
    expect(computed.join('')).toBe('abcb');
  });
});
