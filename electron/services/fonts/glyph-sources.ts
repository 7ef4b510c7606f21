import { randomUUID } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { StudioError } from '#shared/contract/errors.ts';
import type { FontSource, GlyphRecipe, OrderSource, SourceKind } from '#shared/contract/font.ts';
import type { RasterOptions } from '#shared/contract/outline-font.ts';
import type { SourceGlyphs } from '../../workers/fonts/convert.ts';
import { isBitmapFont, isOutlineFont } from '../../workers/fonts/identify.ts';
import { identifyAsset } from '../../workers/import/identify.ts';
import type { Converter } from '../converter.ts';
import { badFile } from '../failures.ts';
import { runHere, SMALL_BYTES } from '../run-here.ts';
import type { Task } from '../task.ts';
import { loadOrder, pathReader, type NamedBytes, type ReadFile } from './font-files.ts';

interface Known extends SourceGlyphs {
  /** What has been asked of an outline font so far, unless that is everything. */
  readonly asked?: ReadonlySet<number>;
}

export interface OpenSource<File> extends NamedBytes {
  readonly face?: number;
  readonly kind: SourceKind;
  readonly order?: OrderSource<File>;
}

const MOST_BYTES = 256 << 20;
const GLYPH_OVERHEAD = 200;
const KINDS: Readonly<Record<SourceKind, string>> = {
  outline: 'a TTF, OTF, TTC, WOFF or WOFF2 font',
  bitmap: 'a .bcfnt or .bcfna font',
  image: 'a picture',
};

export function kindOf({ name, bytes }: NamedBytes, expected?: SourceKind): SourceKind {
  const font = isOutlineFont(bytes) ? 'outline' : isBitmapFont(bytes) ? 'bitmap' : undefined;
  const kind = font ?? (identifyAsset(bytes) === 'image' ? 'image' : undefined);
  if (kind && kind === (expected ?? kind)) return kind;
  const accepted = expected ? KINDS[expected] : Object.values(KINDS).join(', nor ');
  const actual = kind ? `${KINDS[kind]}, ` : '';
  throw badFile(name, bytes.length > 0 ? `it is ${actual}not ${accepted}` : 'it is empty');
}

const sizeOf = ({ set, asked }: Known) =>
  [...set.glyphs.values()].reduce(
    (sum, { pixels }) => sum + pixels.length + GLYPH_OVERHEAD,
    1 + (asked?.size ?? 0) * 16,
  );

/** Gets glyphs out of files, and remembers them, so that a new filter draws only what is new. */
export class GlyphSources {
  readonly #converter: Converter;
  readonly #readPath = pathReader();
  readonly #ids = new WeakMap<Uint8Array, string>();
  readonly #known = new LRUCache<string, Known>({ maxSize: MOST_BYTES, sizeCalculation: sizeOf });

  constructor(converter: Converter) {
    this.#converter = converter;
  }

  async open<File>(source: FontSource<File>, read: ReadFile<File>): Promise<OpenSource<File>> {
    if ('file' in source) {
      const file = await read(source.file);
      return { ...source, ...file, kind: kindOf(file, source.kind) };
    }
    const { findInstalledFont } = await import('./installed.ts');
    const { path, face } = await findInstalledFont(source.installed);
    return { ...(await this.#readPath(path)), name: source.installed, face, kind: 'outline' };
  }

  /** May give more than `wanted`. */
  async glyphsOf<File>(
    source: OpenSource<File>,
    recipe: GlyphRecipe<File>,
    wanted: ReadonlySet<number> | undefined,
    read: ReadFile<File>,
    task: Task,
  ): Promise<SourceGlyphs> {
    const { name, bytes, kind, face = 0 } = source;
    if (kind === 'outline') {
      const { averageWidth, levels, softwareSmoothing } = recipe;
      const size = recipe.size ?? (await this.#ownSize(source, task));
      const style = { face, size, averageWidth, levels, hinted: !softwareSmoothing };
      return this.#drawn(source, style, wanted, task);
    }
    const isImage = kind === 'image';
    if (isImage && !source.order) throw badFile(name, 'a grid image needs a letter order (.xlor)');
    const order = isImage && source.order ? await loadOrder(source.order, read) : undefined;
    const options = order && { order, format: recipe.format };
    const key = this.#keyOf(bytes, options);
    const job = { bytes, ...options };
    const glyphs =
      this.#known.get(key) ??
      (await (bytes.length <= SMALL_BYTES
        ? runHere(name, 'readBitmapFont', job, task)
        : this.#converter.run(name, 'readBitmapFont', job, task)));
    this.#known.set(key, glyphs);
    return glyphs;
  }

  async #drawn(
    { name, bytes }: NamedBytes,
    style: RasterOptions,
    wanted: ReadonlySet<number> | undefined,
    task: Task,
  ): Promise<Known> {
    const key = this.#keyOf(bytes, style);
    const known = this.#known.get(key);
    const characters = wanted && [...wanted].filter((each) => !known?.asked?.has(each));
    if (known && (!known.asked || characters?.length === 0)) return known;
    const set = await this.#converter.rasterise(name, bytes, { ...style, characters }, task);
    const grown = {
      set: known ? { ...set, glyphs: new Map([...known.set.glyphs, ...set.glyphs]) } : set,
      asked: characters && new Set([...(known?.asked ?? []), ...characters]),
    };
    this.#known.set(key, grown);
    return grown;
  }

  async #ownSize({ name, bytes, face = 0 }: NamedBytes & { face?: number }, task: Task) {
    const { pixelSize, strikes } = await this.#converter.describeFont(name, bytes, face, task);
    const size = pixelSize ?? strikes[0];
    if (size !== undefined) return size;
    throw new StudioError('bad-request', `${name}: it is not a pixel font, so it needs a size`);
  }

  #keyOf(bytes: Uint8Array, options: object | undefined): string {
    const id = this.#ids.get(bytes) ?? randomUUID();
    this.#ids.set(bytes, id);
    return id + JSON.stringify(options ?? null);
  }
}
