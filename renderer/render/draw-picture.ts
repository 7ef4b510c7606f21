import { WebGLRenderer } from 'three';
import { StudioError } from '#shared/contract/errors.ts';
import type { RenderJob } from '#shared/contract/wire.ts';
import { loadPackage, type Scene, type SceneCamera } from '#shared/runtime/index.ts';

const DEFAULT_HEIGHT = 480;
const WIDEST_DEFAULT = 8192;
const JPEG_QUALITY = 0.92;

/** Draws one frame of a package with the runtime, and returns the picture's file. */
export async function drawPicture(job: RenderJob): Promise<Uint8Array> {
  const scene = loadPackage(job.bytes);
  scene.seek(job.frame);
  const camera = job.camera === undefined ? scene.camera : namedCamera(scene, job.camera);
  const { width, height } = job.size ?? defaultSize(camera);

  const renderer = new WebGLRenderer({ antialias: true });
  renderer.debug.onShaderError = () => {
    throw new StudioError('bad-file', 'one of its shaders does not compile');
  };
  renderer.setSize(width, height, false);
  const gl = renderer.getContext();
  // A browser quietly shrinks a buffer that it cannot afford.
  if (gl.drawingBufferWidth !== width || gl.drawingBufferHeight !== height) {
    throw new StudioError('bad-request', `the browser cannot draw ${width}x${height} pixels`);
  }
  scene.draw(renderer, camera);

  const picture = await new Promise<Blob | null>((resolve) =>
    renderer.domElement.toBlob(resolve, job.type, JPEG_QUALITY),
  );
  if (!picture || gl.isContextLost()) throw new Error('it ran out of graphics memory');
  return new Uint8Array(await picture.arrayBuffer());
}

function namedCamera(scene: Scene, name: string): SceneCamera {
  const camera = scene.findCamera(name);
  if (camera) return camera;
  const names = scene.cameras.map((each) => `"${each.name}"`).join(', ');
  const choices = names ? `Choose from ${names}` : 'It has no cameras';
  throw new StudioError('bad-request', `there is no camera named "${name}". ${choices}.`);
}

function defaultSize({ values: { aspect } }: SceneCamera) {
  const width = Math.round(DEFAULT_HEIGHT * (aspect > 0 ? aspect : 1));
  return { width: Math.min(Math.max(width, 1), WIDEST_DEFAULT), height: DEFAULT_HEIGHT };
}
