import { WebGLRenderer } from 'three';

/** The size of the device's top screen. */
export const [WIDTH, HEIGHT] = [400, 240];

export const renderer = new WebGLRenderer();
renderer.setSize(WIDTH, HEIGHT);

export function readPixels(width = WIDTH, height = HEIGHT) {
  const gl = renderer.getContext();
  const bytes = new Uint8Array(width * height * 4);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
  return bytes;
}

/** Waits until the GPU has done all that it was sent. */
export function finish() {
  readPixels(1, 1);
}
