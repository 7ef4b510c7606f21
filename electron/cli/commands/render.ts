import path from 'node:path';
import { StudioError } from '#shared/contract/errors.ts';
import type { PhotoFormat, PhotoOptions } from '#shared/contract/photo.ts';
import type { RenderJob } from '#shared/contract/wire.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import { packageBytesOf } from '../../services/batch.ts';
import { withConverter } from '../../services/converter.ts';
import { writePhoto } from '../../services/photos/write.ts';
import { stage } from '../../services/task.ts';
import { inForeground } from '../foreground.ts';
import { findViewers } from '../launch/hidden-page.ts';
import { renderInPage } from '../launch/render-in-page.ts';
import { fitWarnings } from '../photo-text.ts';
import { printWarnings } from '../terminal.ts';

const ADVICE = 'Install Chrome, Chromium or Edge, or set DIORAMA_BROWSER to the path of one.';

export interface RenderOptions {
  /** A project, package or model. */
  file: string;
  output: string;
  format: PhotoFormat;
  options: PhotoOptions;
  view: Omit<RenderJob, 'bytes'>;
}

export async function runRender({
  file,
  output,
  format,
  options,
  view,
}: RenderOptions): Promise<void> {
  const warnings = await inForeground(`Rendering ${path.basename(output)}`, async (task) => {
    const bytes = await packageBytesOf(file, output, stage(task, 0, 0.5));
    const pictures = await draw(file, { ...view, bytes }, task.signal);
    const job = { format, eyes: pictures.map((picture) => ({ picture })), options };
    const { quality } = await withConverter((converter) =>
      writePhoto(converter, job, output, stage(task, 0.8, 1)),
    );
    return [...depthWarnings(output, view, pictures), ...fitWarnings(output, options, quality)];
  });
  printWarnings(warnings);
}

function depthWarnings(
  output: string,
  { eyes, slider }: RenderOptions['view'],
  [left, right]: Picture[],
): string[] {
  if (!eyes && slider !== undefined)
    return ['--slider has no effect without --eye or an .mpo output.'];
  if (!left || !right || slider === 0 || Buffer.compare(left.rgba, right.rgba) !== 0) return [];
  const causes =
    'The camera is orthographic or has no stereo strength, or all that it sees is on the screen plane.';
  return [`${output}: both eyes have the same picture. ${causes}`];
}

/** Tries each viewer in turn, unless the fault lies with the file or the options. */
async function draw(file: string, job: RenderJob, signal: AbortSignal): Promise<Picture[]> {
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
