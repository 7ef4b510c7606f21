import path from 'node:path';
import { StudioError } from '#shared/contract/errors.ts';
import type { RenderJob } from '#shared/contract/wire.ts';
import { packageBytesOf } from '../../services/batch.ts';
import { writeFileAtomic } from '../../services/files.ts';
import { stage } from '../../services/task.ts';
import { inForeground } from '../foreground.ts';
import { findViewers } from '../launch/hidden-page.ts';
import { renderInPage } from '../launch/render-in-page.ts';

const PICTURE_TYPES: Record<string, RenderJob['type']> = {
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
};

const ADVICE = 'Install Chrome, Chromium or Edge, or set DIORAMA_BROWSER to the path of one.';

export interface RenderOptions extends Pick<RenderJob, 'camera' | 'frame' | 'size'> {
  /** A project, package or model. */
  file: string;
  output: string;
}

export async function runRender({ file, output, ...view }: RenderOptions): Promise<void> {
  const type = PICTURE_TYPES[path.extname(output).toLowerCase()];
  if (!type) throw new StudioError('bad-request', `${output}: its name must end in .png or .jpg`);
  await inForeground(`Rendering ${path.basename(output)}`, async (task) => {
    const bytes = await packageBytesOf(file, output, stage(task, 0, 0.5));
    await writeFileAtomic(output, await draw(file, { ...view, type, bytes }, task.signal));
  });
}

/** Tries each viewer in turn, unless the fault lies with the file or the options. */
async function draw(file: string, job: RenderJob, signal: AbortSignal): Promise<Uint8Array> {
  let firstFailure: string | undefined;
  for (const viewer of findViewers()) {
    const reply = await renderInPage(job, viewer, signal);
    if (reply.ok) return reply.value;
    if (reply.code !== 'failed') throw new StudioError(reply.code, `${file}: ${reply.message}`);
    firstFailure ??= `${viewer.executable} could not draw it (${reply.message})`;
  }
  const cause = firstFailure ?? 'there is no browser to draw it with';
  throw new StudioError('failed', `${file}: ${cause}. ${ADVICE}`);
}
