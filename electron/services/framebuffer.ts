import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { CallRequest, Exported } from '#shared/contract/api.ts';
import { checkDumpLength, type DumpFile } from '#shared/contract/framebuffer.ts';
import { naming } from './failures.ts';
import { readBytes } from './files.ts';
import { stemOf } from './paths.ts';
import { writeOutput } from './photos/write.ts';
import type { Workspace } from './workspace.ts';

const ANY_FILE = { label: 'All files', extensions: ['*'] };
const OUTPUTS = {
  png: { ending: '.png', filter: { label: 'PNG pictures', extensions: ['png'] } },
  linear: { ending: '-linear.bin', filter: { label: 'Raw pixels', extensions: ['bin', 'raw'] } },
};

export async function readDump(file: string): Promise<Uint8Array> {
  const stats = await naming(file, () => stat(file));
  if (stats.isFile()) checkDumpLength(file, stats.size);
  return readBytes(file);
}

export async function openDump({ chooser, project }: Workspace): Promise<DumpFile | null> {
  const [file] = await chooser.chooseToOpen({
    title: 'Open framebuffer dump',
    action: 'Open',
    filter: ANY_FILE,
    near: project.file,
  });
  return file === undefined ? null : { name: basename(file), bytes: await readDump(file) };
}

export async function saveDump(
  { chooser, converter, jobs, project }: Workspace,
  { dump, settings, type }: CallRequest<'framebuffer.save'>,
): Promise<Exported | null> {
  const { ending, filter } = OUTPUTS[type];
  const file = await chooser.chooseToSave({
    title: 'Save framebuffer',
    action: 'Save',
    name: stemOf(dump.name) + ending,
    filter,
    near: project.file,
  });
  if (file === null) return null;
  return jobs.run(`Writing ${basename(file)}`, async (task) => {
    const job = { bytes: dump.bytes, settings, type };
    const { bytes } = await converter.run(dump.name, 'encodeDump', job, task);
    return writeOutput(file, bytes, task);
  });
}
