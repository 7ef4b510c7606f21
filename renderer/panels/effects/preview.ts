import type { Camera } from 'three';
import { compileBest } from '#shared/compile/compile-best.ts';
import type { ListedEntry } from '#shared/contract/api.ts';
import type { SceneData } from '#shared/formats/package/scene-data.ts';
import { StepClock } from '#shared/runtime/clock.ts';
import { buildFont } from '../../actions/font-building.ts';
import { buildSound } from '../../actions/sound-building.ts';
import { encodeTexture } from '../../actions/texture-encoding.ts';
import { call } from '../../host/client.ts';
import { oncePerEntry } from '../../ui/entry-preview.ts';
import { paint, whenFree } from '../../viewport/thumbnails.ts';
import { cropOf } from './crop.ts';
import { Showing } from './showing.ts';

const MOST_STEPS_AT_ONCE = 6;

/** An effect's best moment, and what it takes to play on from there. It holds nothing on the GPU. */
export interface Preview {
  readonly data: SceneData;
  readonly camera: Camera;
  readonly frame: number;
  readonly still: HTMLCanvasElement;
}

export const previewOf = oncePerEntry(makePreview);

async function makePreview({ key }: ListedEntry): Promise<Preview> {
  const { document: effect, assets } = await call('library.load', key);
  await new Promise<void>((resolve) => whenFree(resolve));
  const data = await compileBest(effect, new Map(assets), {
    textures: (wanted) => Promise.all(wanted.map((texture) => encodeTexture(texture, 'best'))),
    fonts: (wanted) => Promise.all(wanted.map(({ plan }) => buildFont(plan))),
    sounds: (wanted) => Promise.all(wanted.map(({ plan }) => buildSound(plan))),
  });
  const showing = new Showing(data);
  try {
    const camera = showing.pose();
    const still = document.createElement('canvas');
    paint(still, showing.scene, camera);
    const { width, height } = still;
    const pixels = still.getContext('2d')?.getImageData(0, 0, width, height);
    // One that travels would leave so close a frame as soon as it played.
    if (pixels && !showing.travels) {
      const { x, y, size } = cropOf(pixels, data.settings.background);
      camera.setViewOffset(width, height, x, y, size, size);
      paint(still, showing.scene, camera);
    }
    return { data, camera, frame: showing.scene.frame, still };
  } finally {
    showing.scene.dispose();
  }
}

/** Plays on from the still, and repeats a one-shot. Returns the function that stops and frees it. */
export function play(canvas: HTMLCanvasElement, { data, camera, frame }: Preview): () => void {
  const showing = new Showing(data);
  const clock = new StepClock(MOST_STEPS_AT_ONCE);
  showing.playTo(frame);
  let last: number | undefined;
  let request = requestAnimationFrame(function tick(now) {
    const steps = clock.stepsIn((now - (last ?? now)) / 1000);
    last = now;
    for (let step = 0; step < steps; step++) showing.step();
    if (!showing.scene.animated) showing.playTo(0);
    if (steps > 0) paint(canvas, showing.scene, camera);
    request = requestAnimationFrame(tick);
  });
  return () => {
    cancelAnimationFrame(request);
    showing.scene.dispose();
  };
}
