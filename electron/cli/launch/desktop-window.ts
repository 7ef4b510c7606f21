import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { StudioError } from '#shared/contract/errors.ts';
import { onInterrupt, outcomeOf } from './child.ts';
import { sandboxFlags, windowEnvironment } from './platform.ts';
import { READY_LINE } from './ready-line.ts';

const START_LIMIT_MS = 60_000;

/**
 * Runs the studio in Electron until it ends. Resolves to why it failed to start, or to `null`.
 * A later crash throws, since opening a browser window then would only hide it.
 */
export async function runDesktopWindow(
  executable: string,
  args: string[],
  limitMs = START_LIMIT_MS,
): Promise<string | null> {
  const child = spawn(executable, [...args, ...sandboxFlags()], {
    env: windowEnvironment(),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let state = 'starting' as 'starting' | 'open' | 'stalled' | 'interrupted';
  const limit = setTimeout(() => {
    state = 'stalled';
    child.kill('SIGKILL');
  }, limitMs);
  createInterface(child.stdout).on('line', (line) => {
    if (line !== READY_LINE || state !== 'starting') return;
    state = 'open';
    clearTimeout(limit);
    child.stderr.pipe(process.stderr);
  });
  const stopListening = onInterrupt((signal) => {
    state = 'interrupted';
    clearTimeout(limit);
    child.kill(signal);
  });

  const failure = await outcomeOf(child);
  clearTimeout(limit);
  stopListening();
  child.stdout.destroy();
  child.stderr.destroy();

  // A second instance ends well without opening: it has handed its file to the first.
  if (failure === null || state === 'interrupted') return null;
  if (state === 'open') throw new StudioError('failed', `Electron stopped (${failure}).`);
  return `Electron failed to start (${state === 'stalled' ? 'it took too long' : failure})`;
}
