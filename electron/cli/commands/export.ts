import { basename } from 'node:path';
import { exportFile, type ExportFileOptions } from '../../services/batch.ts';
import { inForeground } from '../foreground.ts';
import { printWarnings } from '../terminal.ts';

interface ExportOptions extends ExportFileOptions {
  project: string;
}

export async function runExport({ project, ...options }: ExportOptions): Promise<void> {
  const label = `Exporting ${basename(options.output)}`;
  printWarnings(await inForeground(label, (task) => exportFile(project, options, task)));
}
