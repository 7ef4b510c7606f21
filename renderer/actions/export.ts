import type { ExportedPackage } from '#shared/contract/api.ts';
import type { PhotoExport } from '#shared/contract/photo.ts';
import type { TextureExport } from '#shared/contract/texture-export.ts';
import { withFingerprints } from '#shared/document/identity/saved.ts';
import { call } from '../host/client.ts';
import { editor } from '../store/editor.ts';
import { attempt, notify } from '../store/notices.ts';
import { workbench } from '../store/workbench.ts';
import { fileNameOf, formatBytes } from '../ui/format.ts';
import { refreshAssets } from './asset-loading.ts';
import { openPhoto } from './photo.ts';
import { openPackage } from './project.ts';

function sizeAndSaving({ bytes, uncompressedBytes }: ExportedPackage): string {
  const saved = uncompressedBytes - bytes;
  return `${formatBytes(bytes)}${saved > 0 ? `; compression saved ${formatBytes(saved)}` : ''}`;
}

export async function exportPackage(): Promise<void> {
  const { document, assets } = editor().committed;
  const hashes = [...assets].flatMap(([id, state]) =>
    state.status === 'loaded' ? [[id, state.hash] as const] : [],
  );
  const exported = await call('export.package', {
    document: withFingerprints(document, assets),
    ...workbench().compression,
    shown: Object.fromEntries(hashes),
  });
  if (!exported) return;
  notify({
    tone: 'success',
    message: `Exported ${fileNameOf(exported.file)} (${sizeAndSaving(exported)})`,
    action: { label: 'Play', run: () => openPackage(exported.file) },
  });
  // The export read the files as they are now, and the viewport must show what shipped.
  attempt(refreshAssets);
}

/** False when the artist dismissed the dialog. */
export async function exportPhoto(request: PhotoExport): Promise<boolean> {
  const exported = await call('export.photo', request);
  if (!exported) return false;
  const { file, bytes, quality } = exported;
  const lowered = quality === request.options.quality ? '' : `, at quality ${quality} to fit`;
  notify({
    tone: 'success',
    message: `Exported ${fileNameOf(file)} (${formatBytes(bytes)}${lowered})`,
    action:
      request.format === 'png'
        ? undefined
        : { label: 'View', run: () => openPhoto({ path: file }) },
  });
  return true;
}

/** False when the artist dismissed the dialog. */
export async function exportTexture(request: TextureExport): Promise<boolean> {
  const exported = await call('export.texture', request);
  if (!exported) return false;
  const file = `${fileNameOf(exported.file)} (${formatBytes(exported.bytes)})`;
  notify({
    tone: 'success',
    message: `Exported ${file}${request.header ? ' and its header' : ''}`,
  });
  return true;
}
