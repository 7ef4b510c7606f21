import { LRUCache } from 'lru-cache';
import { unlessAborted, type Task } from './task.ts';

interface Computation<Value> {
  readonly result: Promise<Value>;
  readonly controller: AbortController;
  readonly waiting: Set<Task>;
}

/** Roughly the memory that plain data takes. */
function sizeOf(value: unknown): number {
  if (ArrayBuffer.isView(value)) return value.byteLength;
  if (typeof value === 'string') return value.length;
  if (typeof value !== 'object' || value === null) return 8;
  return Object.values(value).reduce((sum: number, each) => sum + sizeOf(each), 16);
}

/**
 * Keeps results by key, up to a size. Tasks that want the same result share one computation, which
 * stops only when all of them have been cancelled.
 */
export class ResultCache<Value extends object> {
  readonly #results: LRUCache<string, Value>;
  readonly #running = new Map<string, Computation<Value>>();

  constructor(mostBytes: number) {
    this.#results = new LRUCache<string, Value>({ maxSize: mostBytes, sizeCalculation: sizeOf });
  }

  async get(key: string, task: Task, compute: (task: Task) => Promise<Value>): Promise<Value> {
    task.signal.throwIfAborted();
    const known = this.#results.get(key);
    if (known) return known;
    const { result, controller, waiting } = this.#running.get(key) ?? this.#start(key, compute);
    waiting.add(task);
    try {
      task.report(0);
      const value = await unlessAborted(task.signal, result);
      this.#results.set(key, value);
      return value;
    } finally {
      waiting.delete(task);
      if (waiting.size === 0) {
        this.#running.delete(key);
        controller.abort(task.signal.reason);
        await result.catch(() => null);
      }
    }
  }

  #start(key: string, compute: (task: Task) => Promise<Value>): Computation<Value> {
    const controller = new AbortController();
    const waiting = new Set<Task>();
    const report = (share: number): void => {
      for (const task of waiting) task.report(share);
    };
    const result = compute({ signal: controller.signal, report });
    const computation = { result, controller, waiting };
    this.#running.set(key, computation);
    return computation;
  }
}
