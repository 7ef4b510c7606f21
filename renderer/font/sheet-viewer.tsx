import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { SheetLayout } from '#shared/formats/font/font-file.ts';
import { Amount } from '../photo/form.tsx';
import { useRoom } from '../stereo/room.ts';
import { texelAt, type Point } from '../texture/framing.ts';
import { useNavigation } from '../texture/use-navigation.ts';
import '../texture/viewer.css';
import { Button, Hint, IconButton } from '../ui/button.tsx';
import { formatCount, formatSize } from '../ui/format.ts';
import { codeOf, printable } from './characters.ts';
import './font.css';
import type { ShownFont } from './shown-font.ts';
import { useLoaded } from './use-loaded.ts';

/** From here up, texels are sharp and cells are outlined. */
const CLOSE_ZOOM = 2;

/** One sheet at a time, with the glyph under the pointer. It fills the box that it is put in. */
export function SheetViewer({ font }: { font: ShownFont }) {
  const stage = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const room = useRoom(stage);
  const [wanted, setWanted] = useState(0);
  const [pointer, setPointer] = useState<Point>();
  const index = Math.min(wanted, font.sheets - 1);
  const loading = useMemo(
    () => font.sheet(index).then((image) => ({ image, font, index })),
    [font, index],
  );
  const sheet = useLoaded(loading);

  const { layout } = (sheet?.font ?? font).tables;
  const size = { width: layout.sheetWidth, height: layout.sheetHeight };
  const { box, isFitted, showAll, zoomTo, pixelOf, handlers } = useNavigation(stage, size, room);
  const { x, y, width, height } = box;
  const scale = width / size.width;

  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context || !sheet) return;
    context.clearRect(0, 0, room.width, room.height);
    context.imageSmoothingEnabled = scale < CLOSE_ZOOM && scale !== 1;
    context.imageSmoothingQuality = 'medium';
    context.drawImage(sheet.image, x, y, width, height);
  }, [sheet, x, y, width, height, scale, room.width, room.height]);

  const texel = pointer && texelAt(box, size, pointer);
  const glyph = texel && sheet?.font.glyphAt(sheet.index, texel);
  const css = (pixels: number) => pixels / room.ratio;
  const placed = { left: css(x), top: css(y), width: css(width), height: css(height) };
  return (
    <div className="font-sheets">
      <div
        ref={stage}
        className="texture-stage"
        aria-busy={sheet?.font !== font || sheet.index !== index}
      >
        <div className="font-ground" data-ink={font.ink} style={placed} />
        <svg style={placed} viewBox={`0 0 ${size.width} ${size.height}`} aria-hidden>
          {scale >= CLOSE_ZOOM && <path d={cellLines(layout)} />}
          {glyph && (
            <rect x={glyph.x} y={glyph.y} width={layout.cellWidth} height={layout.cellHeight} />
          )}
        </svg>
        <canvas
          ref={canvas}
          data-ink={font.ink}
          role="img"
          aria-label={`Sheet ${index + 1}`}
          tabIndex={0}
          width={room.width}
          height={room.height}
          style={{ width: css(room.width), height: css(room.height) }}
          onPointerMove={(event) => setPointer(pixelOf(event))}
          onPointerLeave={() => setPointer(undefined)}
          {...handlers}
        />
        {glyph && (
          <span className="texture-tag font-glyph-tag" role="group" aria-label="Glyph">
            <b>{printable(glyph.character)}</b> {codeOf(glyph.character)} · left {glyph.left} ·
            width {glyph.width} · advance {glyph.advance}
          </span>
        )}
      </div>
      <div className="font-bar">
        {font.sheets > 1 && (
          <>
            <IconButton
              icon={ChevronLeft}
              label="Previous sheet"
              onClick={() => setWanted((index + font.sheets - 1) % font.sheets)}
            />
            <Amount
              label="Sheet"
              bounds={{ min: 1, max: font.sheets, step: 1, whole: true }}
              value={index + 1}
              onChange={(number) => setWanted(number - 1)}
            />
            <IconButton
              icon={ChevronRight}
              label="Next sheet"
              onClick={() => setWanted((index + 1) % font.sheets)}
            />
          </>
        )}
        <span className="soft truncated spacer">
          {formatCount(font.sheets, 'sheet')} of {formatSize(size)}
        </span>
        <span className="soft">{Math.round(scale * 100)}%</span>
        <Button aria-pressed={isFitted} onClick={showAll}>
          Fit
        </Button>
        <Hint text="One texel to each pixel of the display">
          <Button aria-pressed={!isFitted && scale === 1} onClick={() => zoomTo(1)}>
            1:1
          </Button>
        </Hint>
      </div>
    </div>
  );
}

/** Down the middle of the clear lines between cells. */
function cellLines({ columns, rows, cellWidth, cellHeight }: SheetLayout): string {
  const [across, down] = [cellWidth + 1, cellHeight + 1];
  const lines = (count: number, line: (at: number) => string) =>
    Array.from({ length: count + 1 }, (_, at) => line(at)).join('');
  return (
    lines(columns, (column) => `M${column * across + 0.5} 0.5v${rows * down}`) +
    lines(rows, (row) => `M0.5 ${row * down + 0.5}h${columns * across}`)
  );
}
