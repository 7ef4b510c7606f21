import { useLayoutEffect, useMemo, useRef } from 'react';
import type { Picture } from '#shared/formats/texture/texture.ts';
import { useOnScreen } from '../ui/on-screen.ts';
import { useRoom, type Size } from './room.ts';
import './stereo.css';
import { picturesOf, type Pair, type StereoView, type Zoom } from './views.ts';

const WIGGLE_MS = 150;

interface Props {
  label: string;
  pair: Pair | undefined;
  view: StereoView;
  zoom?: Zoom;
  /** Lets `fit` go below 1, where it would otherwise scroll. */
  shrinks?: boolean;
}

/** Shows a pair in one of the stereo views, with its pixels on the display's own. */
export function StereoPicture({ label, pair, view, zoom = 'fit', shrinks = false }: Props) {
  const area = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const room = useRoom(area);
  const onScreen = useOnScreen(area);
  const pictures = useMemo(() => (pair ? picturesOf(pair, view) : []), [pair, view]);

  useLayoutEffect(() => {
    let timer: number | undefined;
    // By the clock, so that a wiggle keeps its beat while new frames arrive.
    const show = () => {
      const now = performance.now();
      const picture = pictures[Math.floor(now / WIGGLE_MS) % pictures.length];
      if (picture) canvas.current?.getContext('2d')?.putImageData(imageOf(picture), 0, 0);
      if (onScreen && pictures.length > 1) timer = setTimeout(show, WIGGLE_MS - (now % WIGGLE_MS));
    };
    show();
    return () => clearTimeout(timer);
  }, [pictures, onScreen]);

  const place = (size: Size) => {
    const most = Math.min(room.width / size.width, room.height / size.height);
    const fitting = shrinks && most < 1 ? most : Math.max(1, Math.floor(most));
    const scale = zoom === 'fit' ? fitting : zoom;
    const [width, height] = [Math.round(size.width * scale), Math.round(size.height * scale)];
    return {
      width: width / room.ratio,
      height: height / room.ratio,
      left: Math.max(0, (room.width - width) >> 1) / room.ratio,
      top: Math.max(0, (room.height - height) >> 1) / room.ratio,
      imageRendering: scale < 1 ? 'auto' : 'pixelated',
    } as const;
  };

  const [first] = pictures;
  return (
    <div ref={area} className="stereo-picture">
      {first && (
        <canvas
          ref={canvas}
          role="img"
          aria-label={label}
          width={first.width}
          height={first.height}
          style={place(first)}
        />
      )}
    </div>
  );
}

function imageOf({ width, height, rgba }: Picture): ImageData {
  const bytes = new Uint8ClampedArray(rgba.buffer as ArrayBuffer, rgba.byteOffset, rgba.length);
  return new ImageData(bytes, width, height);
}
