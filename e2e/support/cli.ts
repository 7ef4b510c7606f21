import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

export const repoRoot = fileURLToPath(new URL('../..', import.meta.url));

/** The public models beside the checkout. Only corpus specs may read them. */
export const corpusModels = path.resolve(repoRoot, '../shared/models');

export interface CliOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
}

export interface CliResult {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** Starts the built `diorama`, which may never download Electron from a test. */
export function spawnCli(args: string[], { cwd, env }: CliOptions = {}) {
  return spawn(process.execPath, [path.join(repoRoot, 'dist/node/cli.js'), ...args], {
    cwd,
    // Playwright forces colour, and Node warns on standard error if the user has switched it off.
    env: { ...process.env, ...env, FORCE_COLOR: undefined, ELECTRON_SKIP_BINARY_DOWNLOAD: '1' },
  });
}

/** Runs the built `diorama` to its end. */
export async function runCli(args: string[], options?: CliOptions): Promise<CliResult> {
  const child = spawnCli(args, options);
  const [stdout, stderr] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'exit'),
  ]);
  return { status: child.exitCode, stdout, stderr };
}

export interface RunningHost {
  url: string;
  /** Resolves when the process has ended. */
  ended: Promise<Omit<CliResult, 'stdout'>>;
  stop(signal?: NodeJS.Signals): RunningHost['ended'];
}

/** Starts `diorama` with arguments that lead to the browser host, and waits for its URL. */
export async function startHost(args: string[], options?: CliOptions): Promise<RunningHost> {
  const child = spawnCli(args, options);
  const ended = Promise.all([text(child.stderr), once(child, 'exit')]).then(([stderr]) => ({
    status: child.exitCode,
    stderr,
  }));
  const stop = (signal?: NodeJS.Signals) => {
    child.kill(signal);
    return ended;
  };
  for await (const url of createInterface(child.stdout)) return { url, ended, stop };
  throw new Error(`The host ended without a URL: ${(await ended).stderr}`);
}
