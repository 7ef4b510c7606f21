import { basename } from 'node:path';
import { importModelFile } from '../../services/batch.ts';
import { inForeground } from '../foreground.ts';
import { printWarnings } from '../terminal.ts';

export async function runImport({
  model,
  output,
}: {
  model: string;
  output: string;
}): Promise<void> {
  const label = `Importing ${basename(model)}`;
  printWarnings(await inForeground(label, (task) => importModelFile(model, output, task)));
}
