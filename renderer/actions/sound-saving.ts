import type { SoundContainer } from '#shared/contract/sound.ts';
import type { SoundBuildPlan } from '#shared/document/sounds.ts';
import { call } from '../host/client.ts';
import { notify } from '../store/notices.ts';
import { fileNameOf, formatBytes } from '../ui/format.ts';

export async function saveSound(plan: SoundBuildPlan, container: SoundContainer): Promise<void> {
  const saved = await call('export.sound', { ...plan, recipe: { ...plan.recipe, container } });
  if (!saved) return;
  const message = `Saved ${fileNameOf(saved.file)} (${formatBytes(saved.bytes)})`;
  notify({ tone: 'success', message });
}
