import type * as Three from 'three';
import type * as Runtime from '../../shared/runtime/index.ts';

export type Bench = Awaited<ReturnType<typeof createBench>>;

/** Runs in the page, so it may use nothing from outside its own body. */
export async function createBench(size: number) {
  const [three, runtime] = (await Promise.all(
    ['three', 'diorama-studio/runtime'].map((name) => import(name)),
  )) as [typeof Three, typeof Runtime];
  const renderer = new three.WebGLRenderer();
  renderer.setSize(size, size);
  return {
    three,
    runtime,
    renderer,
    load: (bytes: number[]) => runtime.loadPackage(new Uint8Array(bytes)),
    /** RGBA, bottom row first. Call it in the task that drew. */
    pixels(from = renderer): number[] {
      const gl = from.getContext();
      const { drawingBufferWidth: width, drawingBufferHeight: height } = gl;
      const bytes = new Uint8Array(width * height * 4);
      gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
      return [...bytes];
    },
    held: ({ info } = renderer) => ({ ...info.memory, programs: info.programs!.length }),
  };
}
