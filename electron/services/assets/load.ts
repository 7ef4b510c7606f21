import { posix } from 'node:path';
import type { CallRequest } from '#shared/contract/api.ts';
import type { AssetState } from '#shared/document/sources.ts';
import { BlockedError } from '../access.ts';
import { failureOf } from '../failures.ts';
import { withSlashes } from '../paths.ts';
import type { Workspace } from '../workspace.ts';
import { withConsent } from './consent.ts';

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
        const hash = known === undefined ? null : await reader.hash(file, project.grants, task);
        return hash === known ? null : reader.load(file, project.grants, task);
      };
      return ask ? withConsent(workspace, task, load) : load();
    });
  } catch (error) {
    const status = error instanceof BlockedError ? 'blocked' : 'failed';
    return { status, message: failureOf(name, error).message };
  }
}
