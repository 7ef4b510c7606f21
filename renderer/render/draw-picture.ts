import { WebGLRenderer } from 'three';
import { StudioError } from '#shared/contract/errors.ts';
import type { RenderJob } from '#shared/contract/wire.ts';
import { bytesOf } from '#shared/formats/bytes.ts';
import { SCREENS } from '#shared/formats/package/text-data.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import { loadPackage, type Scene, type SceneCamera } from '#shared/runtime/index.ts';

const DEFAULT_HEIGHT = 480;
const WIDEST_DEFAULT = 8192;
/** The width of the device camera's own photos. */
const WIDEST_PAIR = 640;

/** Draws one frame of a package with the runtime, once for each eye. */
export function drawPictures(job: RenderJob): Picture[] {
  const scene = loadPackage(job.bytes);
  scene.seek(job.frame);
  const camera = job.camera === undefined ? scene.camera : namedCamera(scene, job.camera);
  const { width, height } = job.size ?? defaultSize(camera, job);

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

  const copy = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  return (job.eyes ?? [undefined]).map((eye) => {
    scene.draw(renderer, camera, { eye, slider: job.slider, screen: job.screen });
    if (!copy || gl.isContextLost()) throw new Error('it ran out of graphics memory');
    copy.clearRect(0, 0, width, height);
    copy.drawImage(renderer.domElement, 0, 0);
    return { width, height, rgba: bytesOf(copy.getImageData(0, 0, width, height).data) };
  });
}

function namedCamera(scene: Scene, name: string): SceneCamera {
  const camera = scene.findCamera(name);
  if (camera) return camera;
  const names = scene.cameras.map((each) => `"${each.name}"`).join(', ');
  const choices = names ? `Choose from ${names}` : 'It has no cameras';
  throw new StudioError('bad-request', `there is no camera named "${name}". ${choices}.`);
}

function defaultSize({ values }: SceneCamera, { eyes, screen }: RenderJob) {
  const [across, down] = screen ? SCREENS[screen] : [values.aspect, 1];
  const aspect = across > 0 ? across / down : 1;
  const width = Math.max(Math.round(DEFAULT_HEIGHT * aspect), 1);
  if (eyes && width > WIDEST_PAIR) {
    return { width: WIDEST_PAIR, height: Math.max(Math.round(WIDEST_PAIR / aspect), 1) };
  }
  return { width: Math.min(width, WIDEST_DEFAULT), height: DEFAULT_HEIGHT };
}
