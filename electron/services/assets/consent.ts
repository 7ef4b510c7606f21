import type { Question } from '#shared/contract/api.ts';
import { BlockedError, shareOf } from '../access.ts';
import { realPathOf } from '../paths.ts';
import { unlessAborted, type Task } from '../task.ts';
import type { Workspace } from '../workspace.ts';

/**
 * Runs work that may be blocked, puts the files to the user, and tries again if they agree. It may
 * ask twice, since a model's side files are unknown until the model may be read.
 */
export async function withConsent<Value>(
  workspace: Workspace,
  task: Task,
  work: () => Promise<Value>,
): Promise<Value> {
  const asked = new Set<string>();
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof BlockedError) || asked.has(error.message)) throw error;
      asked.add(error.message);
      const answer = workspace.host.ask(await questionOf(error));
      if (!(await unlessAborted(task.signal, answer))) throw error;
      await grant(workspace, error.paths);
    }
  }
}

/** Lets the project read files from now on, and the next time that it is opened. */
export async function grant(workspace: Workspace, paths: readonly string[]): Promise<void> {
  const { project, userData } = workspace;
  for (const path of paths) await project.grants.addFile(path);
  project.watcher.update(workspace);
  if (project.file !== null) await userData.setAgreements(project.file, project.grants.files);
}

/** It shows where links lead, because that is what the user would be agreeing to. */
async function questionOf({ asset, paths }: BlockedError): Promise<Question> {
  const places = await Promise.all(
    paths.map(async (path) => (shareOf(path) === null ? realPathOf(path) : path)),
  );
  const list = places.map((place) => place.replace(/\p{Cc}/gu, '\ufffd')).join('\n');
  return {
    type: 'question',
    title: 'Read files outside the project?',
    message:
      `${asset} needs:\n\n${list}\n\nA model may also use the files in its own folder. ` +
      'What is read can end up in your exports, so allow this only if you trust its source.',
    action: 'Allow',
  };
}
