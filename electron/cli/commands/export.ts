import { basename } from 'node:path';
import type { CompressionChoice } from '#shared/formats/package/compression-options.ts';
import { exportFile } from '../../services/batch.ts';
import { inForeground } from '../foreground.ts';
import { printWarnings } from '../terminal.ts';

interface ExportOptions extends CompressionChoice {
  project: string;
  output: string;
}

export async function runExport({ project, ...options }: ExportOptions): Promise<void> {
  const label = `Exporting ${basename(options.output)}`;
  printWarnings(await inForeground(label, (task) => exportFile(project, options, task)));
}
