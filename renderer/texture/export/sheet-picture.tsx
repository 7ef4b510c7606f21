import { useEffect, useRef } from 'react';
import type { SheetPreview } from '#shared/contract/texture-export.ts';
import { regionOf } from '#shared/formats/t3x/regions.ts';
import { useRoom } from '../../stereo/room.ts';
import { boxOf, fitted } from '../framing.ts';

/** The decoded sheet, with each of an atlas's pictures outlined and named. */
export function SheetPicture({
  preview,
  names,
}: {
  preview: SheetPreview;
  names: readonly string[];
}) {
  const { picture, subTextures } = preview;
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const room = useRoom(frame);
  const box = boxOf(fitted(picture, room), picture, room);

  useEffect(() => {
    const image = new ImageData(new Uint8ClampedArray(picture.rgba), picture.width);
    canvas.current?.getContext('2d')?.putImageData(image, 0, 0);
  }, [picture]);

  const css = (pixels: number) => pixels / room.ratio;
  const style = {
    left: css(box.x),
    top: css(box.y),
    width: css(box.width),
    height: css(box.height),
  };
  return (
    <div ref={frame} className="sheet-picture">
      <canvas
        ref={canvas}
        className="texture-chequer"
        role="img"
        aria-label="Texture preview"
        width={picture.width}
        height={picture.height}
        style={{ ...style, imageRendering: box.width > picture.width ? 'pixelated' : 'auto' }}
      />
      {subTextures.length > 1 && (
        <svg style={style} viewBox={`0 0 ${picture.width} ${picture.height}`} aria-hidden>
          {subTextures.map((subTexture, index) => {
            const { x, y, width, height } = regionOf(subTexture, picture);
            return (
              <rect key={index} {...{ x, y, width, height }}>
                <title>{`${index}: ${names[index] ?? ''}`}</title>
              </rect>
            );
          })}
        </svg>
      )}
    </div>
  );
}
