import type { BuiltSound, SoundRecipe } from '../contract/sound.ts';
import type { Loop } from '../formats/audio/sound.ts';
import type { SoundKind } from '../formats/package/sound-data.ts';
import type { AssetLink, Id, ProjectDocument } from './document.ts';
import type { Outcomes } from './outcome.ts';
import { defaultsOf } from './schema/property.ts';
import {
  LONGEST_WAVE,
  soundAssetSchema,
  type BankRow,
  type SoundAssetSettings,
  type SoundPlayerSettings,
} from './schema/sound-asset.ts';
import type { AssetStates, SampledSource, SoundSource } from './sources.ts';

/** One version of a linked file. */
export interface SoundFile {
  readonly link: AssetLink;
  readonly hash: string;
}

/** All that decides a built sound's bytes. */
export interface SoundBuildPlan extends SoundFile {
  readonly recipe: SoundRecipe;
}

export interface SoundBuilds {
  readonly results: Outcomes<BuiltSound>;
  /** The sounds until now, which are still heard until there is a result. */
  readonly held?: ReadonlyMap<Id, ProjectSound>;
}

export const NO_SOUND_BUILDS: SoundBuilds = { results: new Map() };

export interface ShownSound {
  readonly kind: SoundKind;
  /** A .bcwav, a .bcstm or a MIDI file. */
  readonly bytes: Uint8Array;
  /** A sequence ships as it is, and has none. */
  readonly built?: BuiltSound;
}

/** A linked sound that has loaded, with all that follows from the document. */
export interface ProjectSound {
  readonly name: string;
  readonly source: SoundSource;
  readonly settings: SoundAssetSettings;
  readonly kind: SoundKind;
  readonly bank: readonly BankRow[];
  readonly plan: SoundBuildPlan;
  readonly key: string;
  /** Nothing until it is first built. */
  readonly shown?: ShownSound;
  /** `best` is what ships. `stale` is from other settings or another file. */
  readonly stage: 'best' | 'stale';
  readonly failure?: string;
}

const DEFAULT_SETTINGS = defaultsOf(soundAssetSchema);

export const soundSettingsOf = ({ sounds }: ProjectDocument, id: Id): SoundAssetSettings => ({
  ...DEFAULT_SETTINGS,
  ...sounds[id],
});

export const playersOf = ({ players }: ProjectDocument): [Id, SoundPlayerSettings][] =>
  Object.entries(players).sort(([a, one], [b, other]) =>
    `${one.name}\0${a}` < `${other.name}\0${b}` ? -1 : 1,
  );

/** In seconds. */
export const durationOf = (source: SoundSource): number =>
  source.sequence ? source.sequence.duration : source.length / source.sampleRate;

/** A custom loop that ends at 0 runs to the end. It is cut to fit a file that has become shorter. */
export function loopOf(source: SampledSource, settings: SoundAssetSettings): Loop | undefined {
  if (settings.loop !== 'custom') return settings.loop === 'file' ? source.loop : undefined;
  const end = Math.min(settings.loopEnd || source.length, source.length);
  return { start: settings.loopStart < end ? settings.loopStart : 0, end };
}

export function resolveSounds(
  document: ProjectDocument,
  assets: AssetStates,
  { results, held }: SoundBuilds,
): Map<Id, ProjectSound> {
  const inBanks = new Set(
    Object.values(document.banks).flatMap((rows) => rows.map(({ wave }) => wave)),
  );
  const sounds = new Map<Id, ProjectSound>();
  for (const id of Object.keys(document.assets).sort()) {
    const [link, state] = [document.assets[id]!, assets.get(id)];
    if (state?.status !== 'loaded' || state.source.kind !== 'sound') continue;
    const { source, hash } = state;
    const settings = soundSettingsOf(document, id);
    const kind = kindOf(source, settings, inBanks.has(id));
    const plan = { link, hash, recipe: recipeOf(source, settings, kind) };
    const key = JSON.stringify([hash, plan.recipe]);
    const { data: built, failure } = results.get(key) ?? {};
    const made = source.sequence
      ? { kind, bytes: source.bytes }
      : built && { kind, bytes: built.bytes, built };
    sounds.set(id, {
      name: link.name,
      source,
      settings,
      kind,
      bank: (source.sequence && document.banks[id]) ?? [],
      plan,
      key,
      shown: made ?? held?.get(id)?.shown,
      stage: made ? 'best' : 'stale',
      failure,
    });
  }
  return sounds;
}

function kindOf(source: SoundSource, { kind }: SoundAssetSettings, isInBank: boolean): SoundKind {
  if (source.sequence) return 'sequence';
  if (kind !== 'auto') return kind;
  return isInBank || durationOf(source) <= LONGEST_WAVE ? 'wave' : 'stream';
}

function recipeOf(source: SoundSource, settings: SoundAssetSettings, kind: SoundKind): SoundRecipe {
  const { encoding, sampleRate, hertz, channels, loop } = settings;
  const custom = source.sequence ? undefined : loopOf(source, settings);
  return {
    container: kind === 'stream' ? 'bcstm' : 'bcwav',
    encoding,
    sampleRate: sampleRate === 'custom' ? hertz : sampleRate,
    channels,
    loop: loop === 'custom' ? (custom ?? 'off') : loop,
    gain: 0,
  };
}
