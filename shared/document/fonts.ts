import type { FontData } from '../formats/package/scene-data.ts';
import { charactersToOffer } from '../runtime/text/characters.ts';
import type { AssetLink, Id, ProjectDocument, ProjectNode } from './document.ts';
import type { Outcomes } from './outcome.ts';
import { fontSchema, type FontSettings } from './schema/font.ts';
import { defaultsOf } from './schema/property.ts';
import type { AssetStates, FontSource } from './sources.ts';

/** All that decides a built font's bytes. */
export interface FontBuildPlan {
  /** The font, then its fallbacks. `hash` says which version of the file is meant. */
  readonly files: readonly { link: AssetLink; hash: string; face: number }[];
  readonly size: number;
  readonly levels: FontSettings['levels'];
  /** Each once, in order. */
  readonly characters: string;
  readonly ranges: string;
  readonly alternate: number;
}

export interface FontBuilds {
  readonly results: Outcomes<FontData>;
  /** The fonts until now, whose glyphs stay on show until there is a result. */
  readonly held?: ReadonlyMap<Id, ProjectFont>;
}

export const NO_FONT_BUILDS: FontBuilds = { results: new Map() };

/** A linked font that has loaded, with all that follows from the document. */
export interface ProjectFont {
  readonly name: string;
  readonly source: FontSource;
  readonly settings: FontSettings;
  readonly plan: FontBuildPlan;
  readonly key: string;
  /** Nothing until it is first built. */
  readonly shown?: FontData;
  /** `best` is what ships. `stale` is from other texts, other settings or another file. */
  readonly stage: 'best' | 'stale';
  readonly failure?: string;
}

const DEFAULT_SETTINGS = defaultsOf(fontSchema);
const USUAL_SIZE = 16;

export const fontSettingsOf = ({ fonts }: ProjectDocument, id: Id): FontSettings => ({
  ...DEFAULT_SETTINGS,
  ...fonts[id],
});

export const usualSizeOf = (source?: FontSource): number => source?.pixelSize ?? USUAL_SIZE;

export const textsIn = (nodes: Iterable<ProjectNode>, font: Id | null) =>
  [...nodes].filter((node) => node.kind === 'text').filter((node) => node.font === font);

/** Spelt one way, so that most typing leaves a plan as it is. */
export function charactersFor(texts: readonly string[]): string {
  const codes = [...charactersToOffer(texts.join('\n'))].sort((a, b) => a - b);
  return codes.map((code) => String.fromCodePoint(code)).join('');
}

export function resolveFonts(
  document: ProjectDocument,
  assets: AssetStates,
  nodes: ReadonlyMap<Id, ProjectNode>,
  { results, held }: FontBuilds,
): Map<Id, ProjectFont> {
  const loaded = (id: Id) => {
    const [link, state] = [document.assets[id], assets.get(id)];
    if (!link || state?.status !== 'loaded' || state.source.kind !== 'font') return undefined;
    return { link, hash: state.hash, source: state.source, settings: fontSettingsOf(document, id) };
  };
  const fonts = new Map<Id, ProjectFont>();
  for (const id of Object.keys(document.assets).sort()) {
    const font = loaded(id);
    if (!font) continue;
    const { source, settings } = font;
    const files = [...withFallbacks(document, id)].flatMap((each) => loaded(each) ?? []);
    const texts = textsIn(nodes.values(), id).map(({ text }) => text);
    const plan: FontBuildPlan = {
      files: files.map(({ link, hash, source: { faces }, settings: { face } }) => ({
        link,
        hash,
        // A relinked file may have fewer.
        face: face < faces.length ? face : 0,
      })),
      size: settings.size || usualSizeOf(source),
      levels: settings.levels,
      characters: charactersFor([...texts, settings.extra]),
      ranges: settings.ranges.trim(),
      alternate: settings.alternate.codePointAt(0) ?? source.alternate,
    };
    const key = JSON.stringify(plan);
    const { data, failure } = results.get(key) ?? {};
    const shown = data ?? held?.get(id)?.shown;
    const stage = data ? 'best' : 'stale';
    fonts.set(id, { name: font.link.name, source, settings, plan, key, shown, stage, failure });
  }
  return fonts;
}

/** A font, its fallback, and so on. A ring of them ends where it began. */
export function withFallbacks(document: ProjectDocument, id: Id): Set<Id> {
  const chain = new Set([id]);
  for (const each of chain) chain.add(document.fonts[each]?.fallback ?? each);
  return chain;
}

/** One that no text uses ships for its extra characters. */
export const hasExtras = ({ settings, plan }: ProjectFont): boolean =>
  settings.extra !== '' || plan.ranges !== '';
