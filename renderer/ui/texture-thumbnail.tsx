import { useEffect, useRef } from 'react';
import type { TextureData } from '#shared/formats/package/scene-data.ts';
import { unfoldedLevel, unfoldedSize } from '../texture/unfold.ts';
import './thumbnail.css';

/** Draws the smallest mip level that is still sharp at `size` pixels, without its padding. */
export function TextureThumbnail({ texture, size }: { texture: TextureData; size: number }) {
  const ref = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const canvas = ref.current;
    if (!canvas) return;
    const whole = unfoldedSize(texture);
    const spare = Math.max(whole.width, whole.height) / (size * devicePixelRatio);
    const level = Math.min(texture.levels - 1, Math.max(0, Math.floor(Math.log2(spare))));
    const { width, height, rgba } = unfoldedLevel(texture, level);
    const [right, bottom] = texture.padding ?? [0, 0];
    Object.assign(canvas, { width: width - (right >> level), height: height - (bottom >> level) });
    canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(rgba), width), 0, 0);
  }, [texture, size]);
  return (
    <canvas ref={ref} className="thumbnail" style={{ width: size, height: size }} aria-hidden />
  );
}
