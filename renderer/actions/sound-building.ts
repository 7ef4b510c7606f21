import type { BuiltSound } from '#shared/contract/sound.ts';
import type { Id } from '#shared/document/document.ts';
import type { ProjectSound, SoundBuildPlan } from '#shared/document/sounds.ts';
import { call } from '../host/client.ts';
import { editor, setMade, useEditor } from '../store/editor.ts';
import { BackgroundWork } from './background-work.ts';

export const buildSound = (plan: SoundBuildPlan, ticket?: string): Promise<BuiltSound> =>
  call('assets.buildSound', { ...plan, ticket });

/** Nothing is built in the middle of a drag. */
const building = new BackgroundWork<ProjectSound, BuiltSound>({
  mostAtOnce: 2,
  cancelled: 'It was cancelled.',
  wanted: () => [...editor().committed.sounds.values()],
  make: async ({ plan }, ticket) => ({ data: await buildSound(plan, ticket), isBest: true }),
  // A build that could not be stopped only runs to its end.
  stop: (ticket) => void call('assets.stopSound', { ticket }).catch(() => undefined),
  bytesOf: ({ bytes }) => bytes.length,
  results: () => editor().builtSounds,
  setResults: (builtSounds) => setMade({ builtSounds }),
});

export function keepSoundsBuilt(): () => void {
  return useEditor.subscribe((now, before) => {
    if (now.committed !== before.committed) building.schedule();
  });
}

export function buildSoundAgain(id: Id): void {
  building.tryAgain(editor().committed.sounds.get(id));
}
