import { basename } from 'node:path';
import type { CallRequest, Exported } from '#shared/contract/api.ts';
import { COMMAND_LIST_EXTENSION } from '#shared/formats/gpu/commands/exported.ts';
import { fileNameFor } from './paths.ts';
import { writeOutput } from './photos/write.ts';
import type { Workspace } from './workspace.ts';

export async function saveCommandList(
  { chooser, jobs, project }: Workspace,
  { name, bytes }: CallRequest<'export.commandList'>,
): Promise<Exported | null> {
  const file = await chooser.chooseToSave({
    title: 'Save command list',
    action: 'Save',
    name: fileNameFor(name, COMMAND_LIST_EXTENSION),
    filter: { label: 'Command lists', extensions: [COMMAND_LIST_EXTENSION] },
    near: project.file,
  });
  if (file === null) return null;
  return jobs.run(`Writing ${basename(file)}`, (task) => writeOutput(file, bytes, task));
}
