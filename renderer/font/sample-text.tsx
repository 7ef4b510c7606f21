import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import { layoutText } from '#shared/runtime/text/layout.ts';
import { KeyField } from '../stereo/controls.tsx';
import { useRoom } from '../stereo/room.ts';
import './font.css';
import type { ShownFont } from './shown-font.ts';
import { useLoaded } from './use-loaded.ts';

const ZOOMS = { 1: '1×', 2: '2×', 3: '3×', 4: '4×' };
const MARGIN = 6;
/** Room for a scroll bar, so that its coming cannot wrap the text again. */
const GUTTER = 12;
const MOST_CHARACTERS = 2000;
const MOST_ROWS = 8192;

interface Props {
  font: ShownFont;
  text: string;
  onChange: (text: string) => void;
}

async function drawingOf(font: ShownFont, text: string, width: number) {
  const { glyphs, height } = layoutText(font.metrics, text, { wrapWidth: width - 2 * MARGIN });
  const strokes = await Promise.all(
    glyphs.map(async ({ glyph, x, y }) => ({
      brush: await font.brush(glyph),
      at: { x: x + MARGIN, y: y + MARGIN },
    })),
  );
  const { cellHeight } = font.tables.layout;
  const bottom = Math.max(height, (glyphs.at(-1)?.y ?? 0) + cellHeight);
  return { strokes, width, height: Math.min(bottom + 2 * MARGIN, MOST_ROWS) };
}

/** Typed text, laid out by the runtime and drawn from the sheets. It fills the box that it is in. */
export function SampleText({ font, text, onChange }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const room = useRoom(frame);
  const [zoom, setZoom] = useState('1');
  // A whole number of the display's pixels, so that each of the device's is the same size.
  const scale = (Number(zoom) * Math.max(Math.round(room.ratio), 1)) / room.ratio;
  const width = Math.max(Math.floor((room.width / room.ratio - GUTTER) / scale), 2 * MARGIN + 1);

  const loading = useMemo(() => drawingOf(font, text, width), [font, text, width]);
  const drawing = useLoaded(loading);

  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context || !drawing) return;
    context.clearRect(0, 0, drawing.width, drawing.height);
    for (const { brush, at } of drawing.strokes) brush(context, at);
  }, [drawing]);

  return (
    <div className="font-sample">
      <div ref={frame} className="font-ground" data-ink={font.ink}>
        {drawing && (
          <canvas
            ref={canvas}
            role="img"
            aria-label="Sample"
            data-ink={font.ink}
            width={drawing.width}
            height={drawing.height}
            style={{ width: drawing.width * scale, height: drawing.height * scale }}
          />
        )}
      </div>
      <div className="font-bar">
        <textarea
          className="field font-text"
          aria-label="Sample text"
          placeholder="Type some text to see it in this font"
          spellCheck={false}
          maxLength={MOST_CHARACTERS}
          value={text}
          onChange={({ target }) => onChange(target.value)}
        />
        <KeyField<string> label="Sample zoom" choices={ZOOMS} value={zoom} onChange={setZoom} />
      </div>
    </div>
  );
}
