import type { Id } from '#shared/document/document.ts';
import type { FontBuildPlan, ProjectFont } from '#shared/document/fonts.ts';
import type { FontData } from '#shared/formats/package/scene-data.ts';
import { call } from '../host/client.ts';
import { editor, setMade, useEditor } from '../store/editor.ts';
import { BackgroundWork } from './background-work.ts';

export const buildFont = (plan: FontBuildPlan): Promise<FontData> => call('assets.buildFont', plan);

/** It follows a text as it is typed. Stopping a build would close its font, which the next needs. */
const building = new BackgroundWork<ProjectFont, FontData>({
  mostAtOnce: 2,
  cancelled: 'It was cancelled.',
  wanted: () => [...editor().project.fonts.values(), ...editor().committed.fonts.values()],
  make: async ({ plan }) => ({ data: await buildFont(plan), isBest: true }),
  bytesOf: ({ bytes }) => bytes.length,
  results: () => editor().builtFonts,
  setResults: (builtFonts) => setMade({ builtFonts }),
});

export function keepFontsBuilt(): () => void {
  return useEditor.subscribe((now, before) => {
    if (now.project !== before.project) building.schedule();
  });
}

export function buildFontAgain(id: Id): void {
  building.tryAgain(editor().project.fonts.get(id));
}
