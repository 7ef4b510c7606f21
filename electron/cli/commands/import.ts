import { basename } from 'node:path';
import type { ImportSettings } from '#shared/document/schema/import-settings.ts';
import { importModelFile } from '../../services/batch.ts';
import { inForeground } from '../foreground.ts';
import { printWarnings } from '../terminal.ts';

interface ImportOptions {
  model: string;
  output: string;
  settings?: Partial<ImportSettings>;
}

export async function runImport({ model, ...options }: ImportOptions): Promise<void> {
  const label = `Importing ${basename(model)}`;
  printWarnings(await inForeground(label, (task) => importModelFile(model, options, task)));
}
