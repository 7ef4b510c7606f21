import type { FontDescription } from '#shared/contract/outline-font.ts';
import { FormatError } from '#shared/formats/errors.ts';
import { nameCharacter } from '#shared/formats/font/encodings.ts';
import type { Glyph } from '#shared/formats/font/glyphs.ts';
import type { LineMetrics, Pen } from './drawer.ts';
import { packGlyphs, type GlyphBatch } from './glyph-batch.ts';
import { methodFor, pixelSizeOf, type Style } from './method.ts';
import { readLicence } from './names.ts';
import type { OpenFace } from './open-face.ts';
import { withFace, type FaceSource } from './open-faces.ts';

export interface RasterJob {
  readonly source: FaceSource;
  readonly style: Style;
  readonly characters: Uint32Array | undefined;
  /** Of every `parts` glyphs, this job draws the one at `part`. */
  readonly part: number;
  readonly parts: number;
}

/** Few enough to stay in Skia's glyph cache between being measured and being drawn. */
const GLYPHS_AT_ONCE = 256;
const MOST_PIXELS = 1 << 29;

export function describeFont(source: FaceSource): Promise<FontDescription> {
  return withFace(source, (face) => ({
    faces: face.faces,
    characters: Uint32Array.from(face.glyphs.keys()).sort(),
    strikes: face.strikes,
    pixelSize: pixelSizeOf(face),
    licence: readLicence(face.tables.get('name')),
  }));
}

/** The wanted characters, by the glyph that they share. */
function charactersByGlyph({ glyphs }: OpenFace, { characters, part, parts }: RasterJob) {
  const shared = new Map<number, number[]>();
  const add = (index: number | undefined, character: number) => {
    if (index === undefined || index % parts !== part) return;
    const others = shared.get(index);
    if (others) others.push(character);
    else shared.set(index, [character]);
  };
  if (characters) for (const character of characters) add(glyphs.get(character), character);
  else glyphs.forEach(add);
  return shared;
}

const isSpace = (character: number) => /[\p{Z}\p{Cc}\p{Cf}]/u.test(String.fromCodePoint(character));

/** Tells white space from what FreeType could not draw. Gives nothing for a character to leave out. */
function settleBlank(face: OpenFace, pen: Pen, index: number, character: number, blank: Glyph) {
  if (face.hasColour || !face.hasOutlines) return isSpace(character) ? blank : undefined;
  const advance = (face.advanceOf(index) * pen.size * pen.scaleX) / face.unitsPerEm;
  if (blank.advance > 0 || advance < 2) return blank;
  // Faulty hints or a faulty bitmap need not cost the glyph.
  const [unhinted] = face.drawer.draw([index], { ...pen, hinted: false, strikes: false });
  if (unhinted?.advance) return unhinted;
  throw new FormatError('corrupt', `its outline for ${nameCharacter(character)} is damaged`);
}

export function rasterise(
  job: RasterJob,
  report: (share: number) => void,
): Promise<GlyphBatch & LineMetrics> {
  return withFace(job.source, (face) => {
    const { pen, draw } = methodFor(face, job.style);
    const shared = charactersByGlyph(face, job);
    const indices = [...shared.keys()];
    const glyphs: Glyph[] = [];
    const places: number[] = [];
    let pixels = 0;
    for (let start = 0; start < indices.length; start += GLYPHS_AT_ONCE) {
      const some = indices.slice(start, start + GLYPHS_AT_ONCE);
      draw(some).forEach((drawn, at) => {
        const index = some[at] ?? 0;
        const characters = shared.get(index) ?? [];
        const glyph =
          drawn.width > 0 ? drawn : settleBlank(face, pen, index, characters[0] ?? 0, drawn);
        if (!glyph) return;
        for (const character of characters) places.push(character, glyphs.length);
        glyphs.push(glyph);
        pixels += glyph.pixels.length;
      });
      if (pixels * job.parts > MOST_PIXELS) {
        const cause = 'its glyphs would take over 512 MB at this size; keep fewer characters';
        throw new FormatError('too-large', cause);
      }
      report((start + some.length) / indices.length);
    }
    return { ...packGlyphs(glyphs, places), ...face.drawer.lineMetrics(pen) };
  });
}
