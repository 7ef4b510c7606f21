import type { FaceNames } from '#shared/contract/outline-font.ts';
import { FormatError } from '#shared/formats/errors.ts';
import type { CanvasKit } from './canvaskit.ts';
import { readCharacterMap } from './cmap.ts';
import { Drawer, plainPen } from './drawer.ts';
import { readFaces } from './faces.ts';
import { findLooseGrid, type LooseGrid } from './loose-grid.ts';
import { readDesignMetrics, type DesignMetrics } from './metrics.ts';
import { findPixelGrid } from './pixel-grid.ts';
import { readerOf, readTables, type Tables } from './sfnt.ts';
import { unwrap } from './unwrap.ts';
import { pinningTable } from './variations.ts';

/** One face, read and checked. */
export interface ParsedFace extends DesignMetrics {
  /** All of the file's. */
  readonly faces: readonly FaceNames[];
  readonly tables: Tables;
  /** Glyph indices by code point. */
  readonly glyphs: ReadonlyMap<number, number>;
  readonly hasOutlines: boolean;
  readonly hasColour: boolean;
}

export interface OpenFace extends ParsedFace {
  readonly drawer: Drawer;
  /** The size at which a pixel font's grid is the screen's. It need not be whole. */
  readonly grid: number | undefined;
  readonly looseGrid: LooseGrid | undefined;
}

const OUTLINE_TABLES = ['glyf', 'CFF ', 'CFF2'];
const COLOUR_TABLES = ['COLR', 'CBDT', 'sbix', 'SVG '];
/** All that FreeType draws from. The rest is for colour and shaping, and may be damaged unnoticed. */
const DRAWN_TABLES = [
  ...OUTLINE_TABLES,
  ...['head', 'hhea', 'hmtx', 'maxp', 'cmap', 'name', 'post', 'OS/2', 'loca'],
  ...['cvt ', 'fpgm', 'prep', 'gasp', 'hdmx', 'GSUB'],
  ...['EBLC', 'EBDT', 'bhed', 'bloc', 'bdat'],
  ...['fvar', 'avar', 'gvar', 'cvar', 'HVAR', 'MVAR'],
];
/** Curved and slanted in most fonts. */
const TELLING_CHARACTERS = 'SgA&aek0Ox?R2@wあ永';
const SPREAD_CHARACTERS = 16;
const SAMPLE_SIZE = 32;

const onlyColour = () =>
  new FormatError('unsupported', 'it has only colour pictures, and no outlines to draw');

export async function parseFace(bytes: Uint8Array, index: number): Promise<ParsedFace> {
  const read = readerOf(await unwrap(bytes));
  const faces = await readFaces(read);
  const face = faces[index];
  if (!face) {
    const known = faces.length === 1 ? 'only face 0' : `faces 0 to ${faces.length - 1}`;
    throw new FormatError('unsupported', `it has no face ${index}, but ${known}`);
  }
  const tables = await readTables(read, face.places, DRAWN_TABLES);
  if (face.position) tables.set('avar', pinningTable(tables, face.position));
  const metrics = readDesignMetrics(tables);
  const hasOutlines = OUTLINE_TABLES.some((tag) => tables.has(tag));
  const hasColour = COLOUR_TABLES.some((tag) => face.places.has(tag));
  if (!hasOutlines && metrics.strikes.length === 0) {
    throw hasColour ? onlyColour() : new FormatError('corrupt', 'it has no outlines or bitmaps');
  }
  const glyphs = readCharacterMap(tables);
  const names = faces.map((each) => each.names);
  return { ...metrics, faces: names, tables, glyphs, hasOutlines, hasColour };
}

/** Some glyphs with ink, which stand for the face. */
function sampleOf({ glyphs }: ParsedFace, drawer: Drawer): number[] {
  const all = [...glyphs.values()];
  const telling = Array.from(TELLING_CHARACTERS, (text) => glyphs.get(text.charCodeAt(0)));
  const spread = Array.from(
    { length: SPREAD_CHARACTERS },
    (_, step) => all[Math.floor(((step + 0.5) * all.length) / SPREAD_CHARACTERS)],
  );
  const sample = [...new Set([...telling, ...spread])].filter((glyph) => glyph !== undefined);
  const drawn = drawer.draw(sample, plainPen(SAMPLE_SIZE));
  return sample.filter((_, at) => drawn[at]?.width);
}

export function openFace(kit: CanvasKit, face: ParsedFace): OpenFace {
  const drawer = new Drawer(kit, face.tables);
  try {
    const sample = face.hasOutlines ? sampleOf(face, drawer) : [];
    if (face.hasColour && face.hasOutlines && sample.length === 0) throw onlyColour();
    const grid = sample.length > 0 ? findPixelGrid(drawer, sample, face) : undefined;
    const looseGrid = grid ? undefined : findLooseGrid(drawer, sample);
    return { ...face, drawer, grid, looseGrid };
  } catch (error) {
    drawer.close();
    throw error;
  }
}
