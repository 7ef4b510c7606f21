import { basename } from 'node:path';
import type { CallRequest, CallResult } from '#shared/contract/api.ts';
import type { FontRecipe } from '#shared/contract/font.ts';
import type { AssetLink } from '#shared/document/document.ts';
import type { FontBuildPlan } from '#shared/document/fonts.ts';
import type { FontData } from '#shared/formats/package/scene-data.ts';
import type { Access } from '../access.ts';
import { readBytes } from '../files.ts';
import { quietAtFirst, stage, type Task } from '../task.ts';
import type { Pipeline, Workspace } from '../workspace.ts';
import { copyDropped } from './drop.ts';
import type { AssetFile } from './reader.ts';

const LEVELS = { '2': 2, '16': 16, '256': 256 } as const;

/** The viewport and an export both end here, so they have the same glyphs. */
export async function buildPlannedFont(
  { reader, converter }: Pipeline,
  { access, locate }: { access: Access; locate: (link: AssetLink) => AssetFile },
  { files, size, levels, characters, ranges, alternate }: FontBuildPlan,
  task: Task,
): Promise<FontData> {
  const recipe: FontRecipe<(typeof files)[number]> = {
    sources: files.map((file) => ({ file, face: file.face })),
    // An empty filter would keep every glyph.
    filter: {
      text: characters,
      ranges: ranges || (characters ? '' : `U+${alternate.toString(16)}`),
    },
    size,
    levels: LEVELS[levels],
    format: levels === '256' ? 'a8' : undefined,
    alternate,
  };
  const { bytes } = await (
    await converter.fonts()
  ).font(
    recipe,
    ({ link, hash }) => reader.kept(locate(link), hash, access, stage(task, 0, 0)),
    task,
  );
  return { name: files[0]!.link.name, bytes };
}

export function buildLinkedFont(workspace: Workspace, plan: FontBuildPlan): Promise<FontData> {
  const { project, jobs } = workspace;
  const files = { access: project.grants, locate: (link: AssetLink) => project.locate(link) };
  const work = quietAtFirst((task) => buildPlannedFont(workspace, files, plan, task));
  return jobs.run(`Building ${plan.files[0]!.link.name}`, work);
}

/** A copy, since the project must open on a machine that lacks the font. */
export async function copyInstalledFont(
  workspace: Workspace,
  { name }: CallRequest<'assets.copyFont'>,
): Promise<CallResult<'assets.copyFont'>> {
  const { findInstalledFont } = await import('../fonts/installed.ts');
  const { path, face } = await findInstalledFont(name);
  const file = { path: basename(path), bytes: await readBytes(path) };
  return { ...(await copyDropped(workspace, [file])), face };
}
