import type { CallRequest } from '#shared/contract/api.ts';
import type { DumpFile } from '#shared/contract/framebuffer.ts';
import { call } from '../host/client.ts';
import { useWorkbench, workbench } from '../store/workbench.ts';
import { announceSaved } from './saved.ts';

export function showDump(dump: DumpFile): void {
  useWorkbench.setState({ dump: { ...dump, id: (workbench().dump?.id ?? 0) + 1 } });
}

export async function openDump(): Promise<void> {
  const dump = await call('framebuffer.open');
  if (dump) showDump(dump);
}

export async function saveDump(request: CallRequest<'framebuffer.save'>): Promise<void> {
  announceSaved(await call('framebuffer.save', request));
}
