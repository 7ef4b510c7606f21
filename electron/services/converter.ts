import { subtle } from 'node:crypto';
import type { TextureOptions } from '#shared/compile/texture/build-texture.ts';
import { paddingOf } from '#shared/compile/texture/levels.ts';
import { DEFAULT_RECIPE } from '#shared/compile/texture/recipe.ts';
import type { FontDescription, RasterOptions } from '#shared/contract/outline-font.ts';
import type { BuiltSound, DecodedSound, SoundRecipe } from '#shared/contract/sound.ts';
import type { AssetSource } from '#shared/document/sources.ts';
import type { GlyphSet } from '#shared/formats/font/glyphs.ts';
import type { CompressionChoice } from '#shared/formats/package/compression-options.ts';
import type { TextureData } from '#shared/formats/package/scene-data.ts';
import type { Section, StoredSection } from '#shared/formats/package/write.ts';
import { joinFaces } from '#shared/formats/texture/cube.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import type { ModelReference } from '../workers/import/references.ts';
import type { JobInput, JobName, JobOutput } from '../workers/jobs.ts';
import { WorkerPool } from '../workers/pool.ts';
import type { Bundle } from './assets/bundle.ts';
import { naming } from './failures.ts';
import type { FontConverter } from './fonts/font-converter.ts';
import { workerFile } from './locations.ts';
import { ResultCache } from './result-cache.ts';
import { inParallel, stage, type Task } from './task.ts';

const MEGABYTE = 1 << 20;

/** Hashes off the main thread. Each part is hashed alone, so no two lists run together alike. */
export async function hashOf(parts: readonly (string | Uint8Array)[]): Promise<string> {
  const digest = async (part: string | Uint8Array) =>
    Buffer.from(
      await subtle.digest('SHA-256', typeof part === 'string' ? Buffer.from(part) : part),
    );
  const digests = await Promise.all(parts.map(digest));
  return (await digest(Buffer.concat(digests))).toString('hex');
}

export function hashOfBundle({ kind, name, bytes, settings, sideFiles }: Bundle): Promise<string> {
  return hashOf([kind, name, bytes, JSON.stringify(settings ?? {}), ...[...sideFiles].flat()]);
}

/** The work that is done in workers, remembered by content. Every window shares one. */
export class Converter {
  readonly #pool = new WorkerPool(workerFile);
  readonly #sources = new ResultCache<AssetSource>(512 * MEGABYTE);
  readonly #sections = new ResultCache<StoredSection>(128 * MEGABYTE);
  readonly #textures = new ResultCache<TextureData>(128 * MEGABYTE);
  readonly #samples = new ResultCache<DecodedSound>(512 * MEGABYTE);
  readonly #sounds = new ResultCache<BuiltSound>(128 * MEGABYTE);
  #fonts: Promise<FontConverter> | undefined;

  /** For linked fonts. It remembers the glyphs that it has drawn. */
  fonts(): Promise<FontConverter> {
    return (this.#fonts ??= import('./fonts/font-converter.ts').then(
      ({ FontConverter }) => new FontConverter(this),
    ));
  }

  /** Runs a job whose result is not worth remembering. Its errors name `file`. */
  run<Name extends JobName>(
    file: string,
    job: Name,
    input: JobInput<Name>,
    task: Task,
  ): Promise<JobOutput<Name>> {
    return naming(file, () => this.#pool.run(job, input, task));
  }

  listReferences(
    name: string,
    bytes: Uint8Array,
    found: ReadonlyMap<string, Uint8Array>,
    task: Task,
  ): Promise<readonly ModelReference[]> {
    return this.run(name, 'listReferences', { bytes, found }, task);
  }

  /** `hash` is the bundle's own. */
  import(bundle: Bundle, hash: string, task: Task): Promise<AssetSource> {
    const { kind, name, bytes, settings, sideFiles } = bundle;
    return naming(name, () =>
      this.#sources.get(hash, task, async (shared) => {
        if (kind === 'image') return this.#pool.run('importImage', { name, bytes }, shared);
        if (kind === 'model')
          return this.#pool.run('importModel', { name, bytes, sideFiles, settings }, shared);
        if (kind === 'sound') {
          const { importSound } = await import('./assets/import-sound.ts');
          return importSound(this, bundle, shared);
        }
        const { importFont } = await import('./fonts/import-font.ts');
        return importFont(this, { name, bytes }, shared);
      }),
    );
  }

  /** The same as `buildTexture`. */
  async buildTexture(
    name: string,
    picture: Picture,
    options: TextureOptions,
    task: Task,
  ): Promise<TextureData> {
    const recipe = { ...DEFAULT_RECIPE, quality: 'best' as const, ...options };
    const hash = await hashOf([JSON.stringify([picture.width, recipe]), picture.rgba]);
    const texture = await naming(name, () =>
      this.#textures.get(hash, task, async (shared) => {
        const [{ format, faces }, { encodeLevels }] = await Promise.all([
          this.#pool.run('prepareTexture', { picture, recipe }, stage(shared, 0, 0.1)),
          import('./textures/encode-levels.ts'),
        ]);
        // A thread is running by now, and this one has windows to answer.
        const encoded = await inParallel(stage(shared, 0.1, 1), faces, (levels, part) =>
          encodeLevels(this, name, format, levels, recipe, part, 0),
        );
        return joinFaces(encoded);
      }),
    );
    return { ...texture, name, ...paddingOf(picture, recipe) };
  }

  /** Pass the same `bytes` object each time: the font stays open for as long as that lives. */
  async rasterise(
    name: string,
    bytes: Uint8Array,
    options: RasterOptions,
    task: Task,
  ): Promise<GlyphSet> {
    const { rasterise } = await import('./fonts/rasteriser.ts');
    return rasterise(this, name, bytes, options, task);
  }

  async describeFont(
    name: string,
    bytes: Uint8Array,
    face: number,
    task: Task,
  ): Promise<FontDescription> {
    const { describeFont } = await import('./fonts/rasteriser.ts');
    return describeFont(this, name, bytes, face, task);
  }

  /** The samples of a WAV, Ogg, FLAC, MP3, .bcwav or .bcstm. They are shared: do not change them. */
  async decodeSound(name: string, bytes: Uint8Array, task: Task): Promise<DecodedSound> {
    const hash = await hashOf([bytes]);
    return naming(name, () => this.#samplesOf(bytes, hash, task));
  }

  /** A .bcwav or a .bcstm. Another recipe for the same file does not decode it again. */
  async buildSound(
    name: string,
    bytes: Uint8Array,
    recipe: SoundRecipe,
    task: Task,
  ): Promise<BuiltSound> {
    const hash = await hashOf([bytes]);
    return naming(name, () =>
      this.#sounds.get(hash + JSON.stringify(recipe), task, async (shared) => {
        const sound = await this.#samplesOf(bytes, hash, stage(shared, 0, 0.4));
        const encoded = sound.encoding === recipe.encoding ? bytes : undefined;
        return this.#pool.run('buildSound', { sound, encoded, recipe }, stage(shared, 0.4, 1));
      }),
    );
  }

  async storeSection(
    section: Section,
    choice: CompressionChoice,
    task: Task,
  ): Promise<StoredSection> {
    const hash = await hashOf([choice.compress, choice.target ?? '', section.tag, section.bytes]);
    return this.#sections.get(hash, task, (shared) =>
      this.#pool.run('storeSection', { section, choice }, shared),
    );
  }

  dispose(): Promise<void> {
    return this.#pool.dispose();
  }

  #samplesOf(bytes: Uint8Array, hash: string, task: Task): Promise<DecodedSound> {
    return this.#samples.get(hash, task, (shared) =>
      this.#pool.run('decodeSound', { bytes }, shared),
    );
  }
}

/** For a command, whose workers end with its work. */
export async function withConverter<Value>(
  work: (converter: Converter) => Promise<Value>,
): Promise<Value> {
  const converter = new Converter();
  try {
    return await work(converter);
  } finally {
    await converter.dispose();
  }
}
