import { WebGLRenderer } from 'three';
import type { Picture } from '#shared/formats/texture/texture.ts';
import type { SceneCamera } from '#shared/runtime/camera.ts';
import type { DrawOptions } from '#shared/runtime/gpu/draw.ts';
import type { Scene } from '#shared/runtime/scene.ts';
import type { Eye } from '#shared/runtime/stereo.ts';
import { formatSize } from '../ui/format.ts';
import type { Size } from './room.ts';
import type { Pair } from './views.ts';

/** One for the life of the page: a scene's resources remember each renderer that has drawn them. */
let shared: WebGLRenderer | undefined;

export const darkroom = (): WebGLRenderer => (shared ??= new WebGLRenderer({ antialias: true }));

/** Gives back the memory of a large picture. */
export const emptyDarkroom = (): void => shared?.setSize(1, 1, false);

/** Unless `eyes` is both, one picture stands for the two. `neither` is the camera's own flat one. */
export function drawPair(
  scene: Scene,
  camera: SceneCamera,
  size: Size,
  eyes: Eye | 'both' | 'neither',
  { slider, screen }: Pick<DrawOptions, 'slider' | 'screen'> = {},
): Pair {
  const draw = (eye?: Eye) =>
    capture(size, (renderer) => scene.draw(renderer, camera, { eye, slider, screen }));
  if (eyes === 'both') return { left: draw('left'), right: draw('right') };
  const picture = draw(eyes === 'neither' ? undefined : eyes);
  return { left: picture, right: picture };
}

/** What `draw` leaves in the darkroom, exactly: a 2D canvas would lose colour where alpha is low. */
export function capture({ width, height }: Size, draw: (renderer: WebGLRenderer) => void): Picture {
  const renderer = darkroom();
  const gl = renderer.getContext();
  if (gl.canvas.width !== width || gl.canvas.height !== height) {
    renderer.setSize(width, height, false);
  }
  draw(renderer);
  const upwards = new Uint8Array(width * height * 4);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, upwards);
  // A browser quietly shrinks or drops a buffer that it cannot afford.
  if (gl.isContextLost() || gl.drawingBufferWidth !== width || gl.drawingBufferHeight !== height) {
    throw new Error(
      `There is not enough graphics memory for ${formatSize({ width, height })} pixels.`,
    );
  }

  const rgba = new Uint8Array(upwards.length);
  const row = width * 4;
  for (let y = 0; y < height; y++) {
    rgba.set(upwards.subarray(y * row, (y + 1) * row), (height - 1 - y) * row);
  }
  return { width, height, rgba };
}
