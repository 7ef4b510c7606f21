import { posix } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { CallRequest } from '#shared/contract/api.ts';
import type { AssetState, LoadedAsset } from '#shared/document/sources.ts';
import { BlockedError } from '../access.ts';
import { failureOf } from '../failures.ts';
import { withSlashes } from '../paths.ts';
import { unlessAborted, type Task } from '../task.ts';
import type { Workspace } from '../workspace.ts';
import { withConsent } from './consent.ts';
import type { AssetFile } from './reader.ts';
import { Trail } from './trail.ts';
import { PATIENCE, patienceFor } from './version.ts';

const LOOK_MILLISECONDS = 100;

/** Whatever goes wrong is the asset's state, not the call's failure. */
export async function loadAsset(
  workspace: Workspace,
  { link, known, ask }: CallRequest<'assets.load'>,
): Promise<AssetState | null> {
  const { project, reader, jobs } = workspace;
  const name = posix.basename(withSlashes(link.path));
  try {
    return await jobs.run(`Loading ${name}`, (task) => {
      const load = async () => {
        const file = project.locate(link);
        if (known === undefined) return reader.load(file, project.grants, task);
        return loadSuccessor(workspace, file, known, task);
      };
      return ask ? withConsent(workspace, task, load) : load();
    });
  } catch (error) {
    const status = error instanceof BlockedError ? 'blocked' : 'failed';
    return { status, message: failureOf(name, error).message };
  }
}

/**
 * The version that follows the `known` one, or `null` if that still stands. Another program may be
 * half way through saving, so one that fails or looks worse counts only once its files lie still.
 */
export async function loadSuccessor(
  { project: { grants }, reader }: Workspace,
  file: AssetFile,
  known: string,
  task: Task,
): Promise<LoadedAsset | null> {
  for (;;) {
    const trail = new Trail();
    const started = performance.now();
    const staysStill = async (patience: number) => {
      while (!(await trail.hasChanged())) {
        if (performance.now() - started >= patience) return true;
        await unlessAborted(task.signal, sleep(LOOK_MILLISECONDS));
      }
      await unlessAborted(task.signal, sleep(LOOK_MILLISECONDS));
      return false;
    };
    try {
      if ((await reader.hash(file, grants, task, trail)) === known) return null;
      const loaded = await reader.load(file, grants, task, trail);
      const [before, now] = [reader.version(known), reader.version(loaded.hash)];
      if (await staysStill(before && now ? patienceFor(before, now) : 0)) return loaded;
    } catch (error) {
      task.signal.throwIfAborted();
      if (error instanceof BlockedError || (await staysStill(PATIENCE.broken))) throw error;
    }
  }
}
