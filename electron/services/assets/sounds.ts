import { basename } from 'node:path';
import type { CallRequest, Exported } from '#shared/contract/api.ts';
import type { BuiltSound } from '#shared/contract/sound.ts';
import type { AssetLink } from '#shared/document/document.ts';
import type { SoundBuildPlan } from '#shared/document/sounds.ts';
import type { Samples } from '#shared/formats/audio/sound.ts';
import type { Access } from '../access.ts';
import { badFile } from '../failures.ts';
import { fileNameFor, realPathOf } from '../paths.ts';
import { writeOutput } from '../photos/write.ts';
import { quietAtFirst, stage, type Task } from '../task.ts';
import type { Pipeline, Workspace } from '../workspace.ts';
import type { AssetFile } from './reader.ts';

const FILTERS = {
  bcwav: { label: 'Device waves', extensions: ['bcwav'] },
  bcstm: { label: 'Device streams', extensions: ['bcstm'] },
};

/** The studio and an export both end here, so they have the same bytes. */
export async function buildPlannedSound(
  { reader, converter }: Pipeline,
  { access, locate }: { access: Access; locate: (link: AssetLink) => AssetFile },
  { link, hash, recipe }: SoundBuildPlan,
  task: Task,
): Promise<BuiltSound> {
  const { name, bytes } = await reader.kept(locate(link), hash, access, stage(task, 0, 0));
  return converter.buildSound(name, bytes, recipe, task);
}

function buildIn(workspace: Workspace, plan: SoundBuildPlan, task: Task): Promise<BuiltSound> {
  const { project } = workspace;
  const files = { access: project.grants, locate: (link: AssetLink) => project.locate(link) };
  return buildPlannedSound(workspace, files, plan, task);
}

export function buildLinkedSound(
  workspace: Workspace,
  { ticket, ...plan }: CallRequest<'assets.buildSound'>,
): Promise<BuiltSound> {
  const work = quietAtFirst((task) => buildIn(workspace, plan, task));
  return workspace.jobs.run(`Encoding ${plan.link.name}`, work, { ticket });
}

export function readLinkedSamples(
  { reader, converter, project, jobs }: Workspace,
  { link, hash, from, to }: CallRequest<'assets.samples'>,
): Promise<Samples> {
  const work = quietAtFirst(async (task) => {
    const file = project.locate(link);
    const { name, bytes } = await reader.kept(file, hash, project.grants, stage(task, 0, 0));
    const { sampleRate, channels } = await converter.decodeSound(name, bytes, task);
    // Copies, since the desktop shell would send all that lies behind a view.
    return { sampleRate, channels: channels.map((samples) => samples.slice(from, to)) };
  });
  return jobs.run(`Reading ${link.name}`, work);
}

export async function saveLinkedSound(
  workspace: Workspace,
  plan: SoundBuildPlan,
): Promise<Exported | null> {
  const { chooser, jobs, project } = workspace;
  const { link, recipe } = plan;
  const file = await chooser.chooseToSave({
    title: 'Save sound',
    action: 'Save',
    name: fileNameFor(link.name, recipe.container),
    filter: FILTERS[recipe.container],
    near: project.file,
  });
  if (file === null) return null;
  if ((await realPathOf(file)) === (await realPathOf(project.locate(link).path))) {
    throw badFile(file, 'it is the sound’s own source, so choose another name');
  }
  return jobs.run(`Writing ${basename(file)}`, async (task) =>
    writeOutput(file, (await buildIn(workspace, plan, task)).bytes, task),
  );
}
