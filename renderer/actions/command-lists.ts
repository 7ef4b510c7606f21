import { setSceneValues } from '#shared/document/edits/values.ts';
import { call } from '../host/client.ts';
import { edit } from '../store/editor.ts';
import { notify } from '../store/notices.ts';
import { fileNameOf, formatBytes } from '../ui/format.ts';

export function setCommandLists(commandLists: boolean): void {
  edit(`${commandLists ? 'Include' : 'Leave out'} command lists`, setSceneValues({ commandLists }));
}

export async function saveCommandList(name: string, bytes: Uint8Array): Promise<void> {
  const saved = await call('export.commandList', { name, bytes });
  if (!saved) return;
  const message = `Saved ${fileNameOf(saved.file)} (${formatBytes(saved.bytes)})`;
  notify({ tone: 'success', message });
}
