import { basename, dirname, join, posix } from 'node:path';
import type { CallRequest, CallResult } from '#shared/contract/api.ts';
import { pathCandidates } from '../../workers/import/uris.ts';
import { findIgnoringCase, isFile, isInside, placeOf, realPathOf, withSlashes } from '../paths.ts';
import type { Workspace } from '../workspace.ts';
import { grant } from './consent.ts';
import { FILTERS } from './link.ts';

const lastNameOf = (uri: string) => posix.basename(withSlashes(uri));

/** Asks where one of a model's pictures is, and looks for its other missing ones in that folder. */
export async function locatePicture(
  workspace: Workspace,
  { link, uri }: CallRequest<'assets.locatePicture'>,
): Promise<CallResult<'assets.locatePicture'>> {
  const { project, chooser, reader, jobs } = workspace;
  const model = project.locate(link);
  const [chosen] = await chooser.chooseToOpen({
    title: `Locate ${lastNameOf(uri)}`,
    action: 'Use',
    filter: FILTERS.image,
    near: (await project.grants.allows(model.path)) ? model.path : project.file,
  });
  if (chosen === undefined) return null;

  return jobs.run(`Reading ${basename(chosen)}`, async (task) => {
    const path = await placeOf(chosen);
    // What is no picture is refused now, with its own name.
    await reader.load({ kind: 'image', path }, project.grants, task);
    const { source } = await reader.load(model, project.grants, task);
    const found = new Map([[uri, path]]);
    for (const fault of source.kind === 'model' ? source.faults : []) {
      if (fault.type !== 'missingPicture' || found.has(fault.uri)) continue;
      const neighbour = await findIn(dirname(path), fault.uri);
      if (neighbour !== undefined) found.set(fault.uri, neighbour);
    }
    await grant(workspace, [...found.values()]);
    return Object.fromEntries([...found].map(([each, file]) => [each, project.linkPathTo(file)]));
  });
}

/** Choosing a picture opens its folder to the model, and nothing beyond it. */
async function findIn(folder: string, uri: string): Promise<string | undefined> {
  for (const name of pathCandidates(lastNameOf(uri))) {
    const path = await findIgnoringCase(join(folder, posix.basename(name)));
    if (path !== null && isInside(folder, await realPathOf(path)) && (await isFile(path))) {
      return path;
    }
  }
  return undefined;
}
