import type { CallRequest } from '#shared/contract/api.ts';
import type { OpenedPhoto, PhotoConversion, PhotoFile } from '#shared/contract/photo.ts';
import type { Eye } from '#shared/formats/photo/description.ts';
import { call } from '../host/client.ts';
import { useWorkbench, workbench } from '../store/workbench.ts';
import { announceSaved } from './saved.ts';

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
  announceSaved(await call('photo.extract', { photo: { name, bytes }, eye }));
}

export async function convertPhoto(
  { name, bytes }: PhotoFile,
  conversion: PhotoConversion,
  save?: 'png' | 'texels',
) {
  const converted = await call('photo.convert', { photo: { name, bytes }, conversion, save });
  announceSaved(converted?.saved);
  return converted;
}
