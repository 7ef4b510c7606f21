import { basename } from 'node:path';
import { withConverter } from '../../services/converter.ts';
import { convertPhotoFiles, type PhotoFilesJob } from '../../services/photos/batch.ts';
import { inForeground } from '../foreground.ts';
import { fitWarnings } from '../photo-text.ts';
import { printWarnings } from '../terminal.ts';

export async function runPhoto(job: PhotoFilesJob): Promise<void> {
  const { quality, warnings } = await inForeground(`Writing ${basename(job.output)}`, (task) =>
    withConverter((converter) => convertPhotoFiles(converter, job, task)),
  );
  printWarnings([...warnings, ...fitWarnings(job.output, job.options, quality)]);
}
