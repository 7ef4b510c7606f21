import { useLayoutEffect, useMemo, useRef } from 'react';
import './font.css';
import type { ShownFont } from './shown-font.ts';
import { useLoaded } from './use-loaded.ts';

async function drawingOf(font: ShownFont, character: number) {
  const glyph = font.metrics.glyph(character);
  const { cellHeight } = font.tables.layout;
  return { brush: await font.brush(glyph), width: glyph.width, height: cellHeight };
}

/** A character's cell, shrunk if it is larger than a thumbnail. */
export function GlyphPicture({ font, character }: { font: ShownFont; character: number }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const loading = useMemo(() => drawingOf(font, character), [font, character]);
  const drawing = useLoaded(loading);

  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context || !drawing) return;
    context.clearRect(0, 0, drawing.width, drawing.height);
    drawing.brush(context, { x: 0, y: 0 });
  }, [drawing]);

  return (
    <span className="font-glyph font-ground" data-ink={font.ink}>
      <canvas ref={canvas} data-ink={font.ink} width={drawing?.width} height={drawing?.height} />
    </span>
  );
}
