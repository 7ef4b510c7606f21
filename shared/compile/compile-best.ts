import type { BuiltSound } from '../contract/sound.ts';
import type { ProjectDocument } from '../document/document.ts';
import type { ProjectFont } from '../document/fonts.ts';
import type { Outcome } from '../document/outcome.ts';
import { resolveProject } from '../document/resolve.ts';
import type { ProjectSound } from '../document/sounds.ts';
import type { AssetStates } from '../document/sources.ts';
import { isChangingKind, type ProjectTexture } from '../document/textures.ts';
import type { FontData, SceneData, TextureData } from '../formats/package/scene-data.ts';
import { compileScene } from './compile.ts';

type Make<Wanted, Data> = (wanted: readonly Wanted[]) => Promise<readonly Data[]>;

/** Each is given what import did not settle, and answers in the same order. */
export interface Makers {
  readonly textures: Make<ProjectTexture, TextureData>;
  readonly fonts: Make<ProjectFont, FontData>;
  readonly sounds: Make<ProjectSound, BuiltSound>;
}

/** The scene as it ships. */
export async function compileBest(
  document: ProjectDocument,
  assets: AssetStates,
  make: Makers,
): Promise<SceneData> {
  const encodings = { results: new Map<string, Outcome<TextureData>>() };
  const builds = { results: new Map<string, Outcome<FontData>>() };
  const soundBuilds = { results: new Map<string, Outcome<BuiltSound>>() };
  // A cube map is bound only once it is one, which can change what else its material binds.
  for (;;) {
    const project = resolveProject(document, assets, encodings, builds, soundBuilds);
    const { data, textureIds, fontIds, soundIds } = compileScene(project);
    const textures = [...project.textureStates]
      .filter(([id, texture]) => textureIds.includes(id) || isChangingKind(texture))
      .map(([, texture]) => texture);
    const fonts = fontIds.flatMap((id) => project.fonts.get(id) ?? []);
    const sounds = soundIds.flatMap((id) => project.sounds.get(id) ?? []);
    const made =
      (await finish(textures, make.textures, encodings.results)) +
      (await finish(fonts, make.fonts, builds.results)) +
      (await finish(sounds, make.sounds, soundBuilds.results));
    if (made === 0) return data;
  }
}

/** Answers how many were unfinished. */
async function finish<Wanted extends { key: string; stage: string }, Data>(
  all: readonly Wanted[],
  make: Make<Wanted, Data>,
  results: Map<string, Outcome<Data>>,
): Promise<number> {
  const wanted = all.filter(({ stage }) => stage !== 'best');
  const made = wanted.length > 0 ? await make(wanted) : [];
  wanted.forEach(({ key }, at) => results.set(key, { data: made[at], isBest: true }));
  return wanted.length;
}
