import { BufferAttribute, BufferGeometry } from 'three';
import type { LaidGlyph, TextLayout } from '../text/layout.ts';

/** Filtering spreads a glyph this far, into the clear line that lies between a sheet's cells. */
const FRINGE = 0.5;
const TRIANGLES = [0, 2, 1, 1, 2, 3];

/** A quad for each glyph, by the sheet that it is on. */
export function glyphGeometries({ glyphs }: TextLayout, cellHeight: number) {
  const bySheet = new Map<number, LaidGlyph[]>();
  for (const laid of glyphs) {
    const others = bySheet.get(laid.glyph.sheet);
    if (others) others.push(laid);
    else bySheet.set(laid.glyph.sheet, [laid]);
  }
  return Array.from(bySheet, ([sheet, own]) => ({ sheet, geometry: quadsOf(own, cellHeight) }));
}

function quadsOf(glyphs: readonly LaidGlyph[], height: number): BufferGeometry {
  const positions = new Float32Array(glyphs.length * 8);
  const texels = new Float32Array(glyphs.length * 8);
  const boxes = new Float32Array(glyphs.length * 16);
  glyphs.forEach(({ glyph, x, y }, quad) => {
    for (let corner = 0; corner < 4; corner++) {
      const vertex = quad * 4 + corner;
      const across = corner & 1 ? glyph.width + FRINGE : -FRINGE;
      const down = corner & 2 ? height + FRINGE : -FRINGE;
      positions.set([x + across, y + down], vertex * 2);
      texels.set([glyph.x + across, glyph.y + down], vertex * 2);
      boxes.set([glyph.x, glyph.y, glyph.x + glyph.width, glyph.y + height], vertex * 4);
    }
  });
  return new BufferGeometry()
    .setIndex(glyphs.flatMap((_, quad) => TRIANGLES.map((corner) => quad * 4 + corner)))
    .setAttribute('position', new BufferAttribute(positions, 2))
    .setAttribute('texel', new BufferAttribute(texels, 2))
    .setAttribute('box', new BufferAttribute(boxes, 4));
}
