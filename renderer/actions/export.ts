import { call } from '../host/client.ts';
import { editor } from '../store/editor.ts';
import { attempt, notify } from '../store/notices.ts';
import { workbench } from '../store/workbench.ts';
import { fileNameOf, formatBytes } from '../ui/format.ts';
import { refreshAssets } from './asset-loading.ts';
import { openPackage } from './project.ts';

export async function exportPackage(): Promise<void> {
  const { document } = editor().committed;
  const exported = await call('export.package', { document, compress: workbench().compression });
  if (!exported) return;
  notify({
    tone: 'success',
    message: `Exported ${fileNameOf(exported.file)} (${formatBytes(exported.bytes)})`,
    action: { label: 'Play', run: () => openPackage(exported.file) },
  });
  // The export read the files as they are now, and the viewport must show what shipped.
  attempt(refreshAssets);
}
