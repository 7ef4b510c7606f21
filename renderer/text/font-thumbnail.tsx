import { useLayoutEffect, useMemo, useRef } from 'react';
import type { FontSource } from '#shared/document/sources.ts';
import { readBcfnt } from '#shared/formats/font/bcfnt.ts';
import { layoutText } from '#shared/runtime/text/layout.ts';
import '../font/font.css';
import { ShownFont } from '../font/shown-font.ts';
import { useLoaded } from '../font/use-loaded.ts';
import './text.css';

export function FontThumbnail({ source: { sample }, size }: { source: FontSource; size: number }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const font = useMemo(() => ShownFont.of(readBcfnt(sample.bytes)), [sample]);
  const layout = useMemo(() => layoutText(font.metrics, sample.text), [font, sample]);
  const brushes = useLoaded(
    useMemo(() => Promise.all(layout.glyphs.map(({ glyph }) => font.brush(glyph))), [font, layout]),
  );
  const [width, height] = [Math.max(layout.width, 1), font.tables.layout.cellHeight];

  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    context.clearRect(0, 0, width, height);
    layout.glyphs.forEach(({ x }, at) => brushes?.[at]?.(context, { x, y: 0 }));
  }, [brushes, layout, width, height]);

  // A small font is enlarged by whole pixels, and a large one shrunk to fit.
  const room = (0.85 * size) / Math.max(width, height);
  const scale = Math.floor(room) || room;
  return (
    <span
      className="font-thumbnail font-ground"
      data-ink={font.ink}
      style={{ width: size, height: size }}
      aria-hidden
    >
      <canvas
        ref={canvas}
        data-ink={font.ink}
        width={width}
        height={height}
        style={{ width: width * scale, imageRendering: scale >= 1 ? 'pixelated' : 'auto' }}
      />
    </span>
  );
}
