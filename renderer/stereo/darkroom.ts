import { WebGLRenderer } from 'three';
import { StudioError } from '#shared/contract/errors.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import type { SceneCamera } from '#shared/runtime/camera.ts';
import type { Scene } from '#shared/runtime/scene.ts';
import type { Eye } from '#shared/runtime/stereo.ts';
import type { Size } from './room.ts';
import type { Pair } from './views.ts';

/** One for the life of the page: a scene's resources remember each renderer that has drawn them. */
let shared: WebGLRenderer | undefined;

export const darkroom = (): WebGLRenderer => (shared ??= new WebGLRenderer({ antialias: true }));

/** Unless `eyes` is both, one picture stands for the two. `neither` is the camera's own flat one. */
export function drawPair(
  scene: Scene,
  camera: SceneCamera,
  size: Size,
  eyes: Eye | 'both' | 'neither',
  slider?: number,
): Pair {
  const draw = (eye?: Eye) =>
    capture(darkroom(), size, () => scene.draw(darkroom(), camera, { eye, slider }));
  if (eyes === 'both') return { left: draw('left'), right: draw('right') };
  const picture = draw(eyes === 'neither' ? undefined : eyes);
  return { left: picture, right: picture };
}

export function capture(
  renderer: WebGLRenderer,
  { width, height }: Size,
  draw: () => void,
): Picture {
  const gl = renderer.getContext();
  if (gl.canvas.width !== width || gl.canvas.height !== height)
    renderer.setSize(width, height, false);
  if (gl.drawingBufferWidth !== width || gl.drawingBufferHeight !== height) {
    throw new StudioError('bad-request', `the browser cannot draw ${width}x${height} pixels`);
  }
  draw();
  const up = new Uint8Array(width * height * 4);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, up);
  const rgba = new Uint8Array(up.length);
  for (let y = 0; y < height; y++)
    rgba.set(up.subarray(y * width * 4, (y + 1) * width * 4), (height - 1 - y) * width * 4);
  return { width, height, rgba };
}
