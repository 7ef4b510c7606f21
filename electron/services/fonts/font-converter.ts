import type {
  ChosenGlyphs,
  ConvertedFont,
  ConvertedGrid,
  FontRecipe,
  FontSource,
  GlyphRecipe,
  GridRecipe,
  SourceKind,
} from '#shared/contract/font.ts';
import type { FontFormat } from '#shared/formats/font/font-options.ts';
import type { GlyphSet } from '#shared/formats/font/glyphs.ts';
import { inOrder } from '#shared/formats/font/ranges.ts';
import type { SourceGlyphs } from '../../workers/fonts/convert.ts';
import { orderOf, OWN_TITLE, writeLetterOrder } from '../../workers/fonts/lists/letter-order.ts';
import { mapGlyphs, respaced } from '../../workers/fonts/spacing.ts';
import type { Converter } from '../converter.ts';
import { badFile, naming } from '../failures.ts';
import { runHere } from '../run-here.ts';
import { stage, type Task } from '../task.ts';
import { charactersOfFilter } from './filter.ts';
import { loadOrder, type ReadFile } from './font-files.ts';
import { GlyphSources, type OpenSource } from './glyph-sources.ts';

/** A font of this many pixels is built sooner than a thread starts. */
const SMALL_PIXELS = 1 << 18;
const DRAWING_SHARE = 0.7;

/**
 * Turns recipes into fonts, for the command line, the Font Converter and font assets. Keep one for
 * as long as a recipe is being edited: it remembers the glyphs that it has drawn.
 */
export class FontConverter {
  readonly #converter: Converter;
  readonly #sources: GlyphSources;
  readonly #buildsHere: boolean;

  /** A command has no windows to answer, and saves copying its glyphs by building `here`. */
  constructor(converter: Converter, builds: 'in-workers' | 'here' = 'in-workers') {
    this.#buildsHere = builds === 'here';
    this.#converter = converter;
    this.#sources = new GlyphSources(converter);
  }

  /** Finds and reads a source's file. */
  open<File>(source: FontSource<File>, read: ReadFile<File>): Promise<OpenSource<File>> {
    return this.#sources.open(source, read);
  }

  /** A .bcfnt, or a .bcfna if the recipe has groups. */
  async font<File>(
    recipe: FontRecipe<File>,
    read: ReadFile<File>,
    task: Task,
  ): Promise<ConvertedFont> {
    const { encoding, sheetPixels, alternate, lineFeed, defaults, bleed } = recipe;
    const ungrouped = recipe.packed ? new Map<string, Set<number>>() : undefined;
    const groups = recipe.groups === undefined ? ungrouped : await loadGroups(recipe.groups, read);
    const { set, format, report } = await this.glyphs(recipe, read, stage(task, 0, DRAWING_SHARE));
    const job = {
      set,
      format,
      groups,
      encoding,
      sheetPixels,
      alternate,
      lineFeed,
      defaults,
      bleed,
    };
    const { name } = report.sources[0]!;
    const run = this.#runnerFor(set);
    const { type, file, bytes, ...facts } = await run(
      name,
      'encodeFont',
      job,
      stage(task, DRAWING_SHARE, 1),
    );
    return { type, file, bytes, report: { ...report, ...facts, bytes: bytes.length } };
  }

  /** A grid image, to retouch and read back. */
  async grid<File>(
    recipe: GridRecipe<File>,
    read: ReadFile<File>,
    task: Task,
  ): Promise<ConvertedGrid> {
    const { type, grid, cellWidth, cellHeight, margins, colors } = recipe;
    const given = recipe.order && (await loadOrder(recipe.order, read));
    const { set, report } = await this.glyphs(recipe, read, stage(task, 0, DRAWING_SHARE));
    const order = given ?? orderOf(set.glyphs.keys());
    const placed = new Set(order.cells.filter((cell) => cell !== null));
    const { name } = report.sources[0]!;
    const unplaced = inOrder(set.glyphs.keys()).filter((each) => !placed.has(each));
    if (unplaced.length === set.glyphs.size) {
      throw badFile(name, "it has none of the letter order's characters");
    }
    // A filter leaves cells empty on purpose, and has had its own gaps listed.
    const isWhole = !recipe.filter && !recipe.dropped?.length;
    const gaps = isWhole ? [...placed].filter((each) => !set.glyphs.has(each)) : [];
    const job = { set, order, type, style: { grid, cellWidth, cellHeight, margins, colors } };
    const run = this.#runnerFor(set);
    return {
      bytes: await run(name, 'encodeGridImage', job, stage(task, DRAWING_SHARE, 1)),
      order: given ? undefined : writeLetterOrder(order, OWN_TITLE),
      report: { ...report, missing: inOrder(new Set([...report.missing, ...gaps])), unplaced },
    };
  }

  /** The kept glyphs of all the sources, standing on one baseline. */
  async glyphs<File>(
    recipe: GlyphRecipe<File>,
    read: ReadFile<File>,
    task: Task,
  ): Promise<ChosenGlyphs> {
    const { characters: wanted, warnings } = await charactersOfFilter(recipe.filter ?? {}, read);
    const dropped = new Set(recipe.dropped);
    for (const character of dropped) wanted?.delete(character);
    if (recipe.alternate !== undefined) {
      wanted?.add(recipe.alternate);
      dropped.delete(recipe.alternate);
    }

    const parts: (SourceGlyphs & { name: string; kind: SourceKind })[] = [];
    for (const [index, source] of recipe.sources.entries()) {
      const open = await this.#sources.open(source, read);
      const share = stage(task, index / recipe.sources.length, (index + 1) / recipe.sources.length);
      const found = await this.#sources.glyphsOf(open, recipe, wanted, read, share);
      const isNeeded = (each: number) =>
        !dropped.has(each) && (wanted?.has(each) ?? !parts.some(({ set }) => set.glyphs.has(each)));
      const keepsAll = !wanted && dropped.size === 0 && index === 0;
      const glyphs = keepsAll
        ? found.set.glyphs
        : new Map([...found.set.glyphs].filter(([each]) => isNeeded(each)));
      if (wanted) for (const character of glyphs.keys()) wanted.delete(character);
      parts.push({
        name: open.name,
        kind: open.kind,
        set: { ...found.set, glyphs },
        format: found.format,
      });
      warnings.push(...(found.warnings ?? []).map((warning) => `${open.name}: ${warning}`));
    }

    const [main] = parts;
    if (!main) throw badFile('The font', 'it has no source');
    const used = parts.filter(({ set }) => set.glyphs.size > 0);
    if (used.length === 0) {
      throw badFile(main.name, `it has ${wanted ? 'none of the' : 'no'} characters to keep`);
    }
    const set = merged(
      main.set,
      used.map((part) => part.set),
    );
    const sources = parts.map(({ name, kind, set: own }) => ({
      name,
      kind,
      characters: own.glyphs.size,
    }));
    return {
      set: respaced(set, recipe.spacing, recipe.fixedWidth),
      format: recipe.format ?? formatOf(used),
      report: { missing: inOrder(wanted ?? []), sources, warnings },
    };
  }

  #runnerFor({ glyphs }: GlyphSet): typeof runHere {
    if (this.#buildsHere) return runHere;
    const pixels = [...glyphs.values()].reduce((sum, glyph) => sum + glyph.pixels.length, 0);
    return pixels <= SMALL_PIXELS ? runHere : this.#converter.run.bind(this.#converter);
  }
}

async function loadGroups<File>(file: File, read: ReadFile<File>) {
  const { name, bytes } = await read(file);
  const { readGlyphGroups } = await import('../../workers/fonts/lists/xml-lists.ts');
  return naming(name, () => readGlyphGroups(bytes));
}

/** Glyphs are measured from the baseline, so they line up as they are. */
function merged(main: GlyphSet, sets: readonly GlyphSet[]): GlyphSet {
  const channels = sets.some((set) => set.channels === 4) ? 4 : 1;
  const alike = sets.map((set) => (set.channels === channels ? set : inWhite(set)));
  const glyphs = alike.length > 1 ? new Map(alike.flatMap((set) => [...set.glyphs])) : undefined;
  return { ...main, channels, glyphs: glyphs ?? alike[0]!.glyphs };
}

function inWhite(set: GlyphSet): GlyphSet {
  return mapGlyphs(set, (glyph) => {
    const pixels = new Uint8Array(glyph.pixels.length * 4).fill(255);
    glyph.pixels.forEach((coverage, at) => (pixels[at * 4 + 3] = coverage));
    return { ...glyph, pixels };
  });
}

/** The first source's own, unless a fallback brings colour that it could not hold. */
function formatOf(parts: readonly SourceGlyphs[]): FontFormat {
  return (parts.find(({ set }) => set.channels === 4) ?? parts[0])?.format ?? 'a4';
}
