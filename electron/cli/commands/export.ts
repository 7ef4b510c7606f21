import { basename } from 'node:path';
import type { Compression } from '#shared/contract/api.ts';
import { exportFile } from '../../services/batch.ts';
import { inForeground } from '../foreground.ts';
import { printWarnings } from '../terminal.ts';

interface ExportOptions {
  project: string;
  output: string;
  compress: Compression;
}

export async function runExport({ project, ...options }: ExportOptions): Promise<void> {
  const label = `Exporting ${basename(options.output)}`;
  printWarnings(await inForeground(label, (task) => exportFile(project, options, task)));
}
