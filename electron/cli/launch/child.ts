import type { ChildProcess } from 'node:child_process';

/**
 * Resolves when the child ends: to `null` on success, else to why it failed, with the last line of
 * its standard error when that is piped.
 */
export function outcomeOf(child: ChildProcess): Promise<string | null> {
  let tail = '';
  child.stderr?.on('data', (chunk: Buffer) => (tail = (tail + chunk.toString()).slice(-4000)));
  return new Promise((resolve) => {
    child.on('error', (error) => resolve(error.message));
    child.on('exit', (status, signal) => {
      if (status === 0) return resolve(null);
      const explain = () => {
        // Indented lines are a stack trace.
        const lastWords = tail.match(/^\S.*/gm)?.slice(-1) ?? [];
        resolve([signal ?? `exit status ${status}`, ...lastWords].join(': '));
      };
      // Its own children may hold the pipe open, so the wait for the rest of it is limited.
      child.on('close', explain);
      setTimeout(explain, 500).unref();
    });
  });
}

/** Calls `listener` instead of ending the process on a signal. Returns the function that stops. */
export function onInterrupt(listener: (signal: NodeJS.Signals) => void): () => void {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  for (const signal of signals) process.on(signal, listener);
  return () => signals.forEach((signal) => process.off(signal, listener));
}
