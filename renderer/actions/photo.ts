import type { CallRequest, Exported } from '#shared/contract/api.ts';
import type { OpenedPhoto, PhotoConversion, PhotoFile } from '#shared/contract/photo.ts';
import type { Eye } from '#shared/formats/photo/description.ts';
import { call } from '../host/client.ts';
import { notify } from '../store/notices.ts';
import { useWorkbench, workbench } from '../store/workbench.ts';
import { fileNameOf, formatBytes } from '../ui/format.ts';

export function showPhoto(photo: OpenedPhoto): void {
  const id = (workbench().photo?.id ?? 0) + 1;
  useWorkbench.setState({ photo: { ...photo, id }, played: null });
}

/** A photo shows over the open project, so there is nothing to save first. */
export async function openPhoto(request: CallRequest<'photo.open'> = {}): Promise<void> {
  const opened = await call('photo.open', request);
  if (opened) showPhoto(opened);
}

export async function extractEye({ name, bytes }: PhotoFile, eye: Eye): Promise<void> {
  announce(await call('photo.extract', { photo: { name, bytes }, eye }));
}

export async function convertPhoto(
  { name, bytes }: PhotoFile,
  conversion: PhotoConversion,
  save?: 'png' | 'texels',
) {
  const converted = await call('photo.convert', { photo: { name, bytes }, conversion, save });
  announce(converted?.saved);
  return converted;
}

function announce(saved: Exported | null | undefined): void {
  if (!saved) return;
  const message = `Saved ${fileNameOf(saved.file)} (${formatBytes(saved.bytes)})`;
  notify({ tone: 'success', message });
}
