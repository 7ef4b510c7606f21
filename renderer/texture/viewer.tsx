import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { TextureData } from '#shared/formats/package/scene-data.ts';
import type { TextureRole } from '#shared/formats/texture/psnr.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import { useRoom } from '../stereo/room.ts';
import { useTextureView } from '../store/texture-view.ts';
import { Button, Hint } from '../ui/button.tsx';
import { drawSheets } from './draw.ts';
import { texelAt, type Point } from './framing.ts';
import { Readout } from './readout.tsx';
import { SplitHandle } from './split-handle.tsx';
import { unfoldedSize } from './unfold.ts';
import { useNavigation } from './use-navigation.ts';
import { useSheets } from './use-sheets.ts';
import { ChannelField, DifferenceFields, LevelField } from './view-controls.tsx';
import './viewer.css';

interface Props {
  /** What each mip level was encoded from, once that is known. */
  levels: readonly Picture[] | undefined;
  texture: TextureData;
  role: TextureRole;
  /** Why the texture is not yet the one that ships. */
  status?: string;
  /** Shown under the picture, while the pointer is on no texel. */
  caption: string;
  /** At the end of the toolbar. */
  children?: ReactNode;
}

/** A texture beside its source, under a split. */
export function TextureViewer({ levels, texture, role, status, caption, children }: Props) {
  const stage = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const room = useRoom(stage);
  const sheets = useSheets(levels, texture, role);
  const split = useTextureView((view) => view.split);
  const [pointer, setPointer] = useState<Point>();
  const size = unfoldedSize(texture);
  const { box, isFitted, showAll, zoomTo, pixelOf, handlers } = useNavigation(stage, size, room);
  const { x, y, width, height } = box;

  useLayoutEffect(() => {
    if (canvas.current && sheets)
      drawSheets(canvas.current, sheets, { x, y, width, height }, split);
  }, [sheets, x, y, width, height, split, room.width, room.height]);

  const level = sheets?.level ?? 0;
  const scale = width / (size.width >> level);
  const texel = sheets && pointer && texelAt(box, sheets.source, pointer);
  const isSplit = sheets?.images.length === 2;
  const css = (pixels: number) => pixels / room.ratio;
  return (
    <div className="texture-viewer">
      <div className="texture-tools">
        <ChannelField />
        <DifferenceFields />
        <span className="spacer" />
        {children}
      </div>
      <div ref={stage} className="texture-stage" aria-busy={!sheets}>
        {sheets && (
          <div
            className="texture-chequer"
            style={{ left: css(x), top: css(y), width: css(width), height: css(height) }}
          />
        )}
        <canvas
          ref={canvas}
          role="img"
          aria-label="Source and result"
          tabIndex={0}
          width={room.width}
          height={room.height}
          style={{ width: css(room.width), height: css(room.height) }}
          onPointerMove={(event) => setPointer(pixelOf(event))}
          onPointerLeave={() => setPointer(undefined)}
          {...handlers}
        />
        {isSplit && <SplitHandle width={css(room.width)} />}
        {isSplit && split > 0 && <span className="texture-tag">Source</span>}
        {sheets && (!isSplit || split < 1) && (
          <span className="texture-tag" data-side="result">
            {isSplit ? texture.format.toUpperCase() : 'Difference'}
          </span>
        )}
        {texel && (
          <span className="texture-tag" data-side="place" role="group" aria-label="Texel">
            {texel.x}, {texel.y}
          </span>
        )}
        {status && (
          <span className="texture-tag" data-side="status" role="status">
            {status}
          </span>
        )}
      </div>
      <div className="texture-zoom">
        <LevelField texture={texture} />
        <span className="soft spacer">{Math.round(scale * 100)}%</span>
        <Button aria-pressed={isFitted} onClick={showAll}>
          Fit
        </Button>
        <Hint text="One texel to each pixel of the display">
          <Button aria-pressed={!isFitted && scale === 1} onClick={() => zoomTo(1 / 2 ** level)}>
            1:1
          </Button>
        </Hint>
      </div>
      <div className="texture-readout">
        {texel ? <Readout sheets={sheets} at={texel} /> : <span className="soft">{caption}</span>}
      </div>
    </div>
  );
}
