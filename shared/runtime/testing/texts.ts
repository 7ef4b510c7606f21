import type { FontData, SceneData, TextData } from '../../formats/package/scene-data.ts';
import { buildText, noiseFont } from '../../formats/package/testing/every-text.ts';

/** The data with these texts, which are on node 0 unless they say otherwise. */
export const withTexts = (
  data: SceneData,
  texts: readonly Partial<TextData>[],
  fonts: readonly FontData[] = [noiseFont()],
): SceneData => ({ ...data, fonts, texts: texts.map(buildText) });
