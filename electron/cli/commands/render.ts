import path from 'node:path';
import { StudioError } from '#shared/contract/errors.ts';
import type { RenderJob } from '#shared/contract/wire.ts';
import { packageBytesOf } from '../../services/batch.ts';
import { writeFileAtomic } from '../../services/files.ts';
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
  const job: RenderJob = { ...view, type, bytes: await packageBytesOf(file) };

  const failures: string[] = [];
  for (const viewer of findViewers()) {
    const reply = await renderInPage(job, viewer);
    if (reply.ok) return writeFileAtomic(output, reply.value);
    if (reply.code !== 'failed') throw new StudioError(reply.code, `${file}: ${reply.message}`);
    failures.push(`${viewer.executable} could not draw it (${reply.message})`);
  }
  const cause = failures[0] ?? 'there is no browser to draw it with';
  throw new StudioError('failed', `${file}: ${cause}. ${ADVICE}`);
}
