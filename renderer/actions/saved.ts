import type { Exported } from '#shared/contract/api.ts';
import { notify } from '../store/notices.ts';
import { fileNameOf, formatBytes } from '../ui/format.ts';

export function announceSaved(saved: Exported | null | undefined): void {
  if (!saved) return;
  const message = `Saved ${fileNameOf(saved.file)} (${formatBytes(saved.bytes)})`;
  notify({ tone: 'success', message });
}
