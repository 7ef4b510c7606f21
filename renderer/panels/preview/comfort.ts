import type { SceneCamera } from '#shared/runtime/camera.ts';
import { EyeCamera } from '#shared/runtime/gpu/eye-camera.ts';
import type { Scene } from '#shared/runtime/scene.ts';
import { capture } from '../../stereo/darkroom.ts';
import type { Size } from '../../stereo/room.ts';
import { BLANK, markZones, zoneBorders, ZONES, type ComfortMap } from './zones.ts';

const slice = new EyeCamera();

/**
 * Draws each zone alone, between clip planes at its borders. Unlike reading the depth buffer, that
 * finds particles and glass, which write no depth, and does not depend on W scale.
 */
export function drawComfortMap(
  scene: Scene,
  camera: SceneCamera,
  size: Size,
  slider: number,
): ComfortMap {
  const aspect = size.width / size.height;
  const { left, right } = camera.stereo({ slider, aspect });
  const { parallaxLimit, screenWidth, projection } = camera.values;
  const borders = zoneBorders(left, right, parallaxLimit / screenWidth);

  const layers = ZONES.map((_, index) => {
    const [near = 0, far = 0] = borders.slice(index);
    if (far <= near) return undefined;
    const { elements } = slice.follow(camera, 'left', slider, aspect).projectionMatrix;
    // An orthographic picture lies wholly on the screen, so its one zone keeps its clip planes.
    if (projection === 'perspective') {
      elements[10] = (far + near) / (near - far);
      elements[14] = (2 * far * near) / (near - far);
    }
    return capture(size, (renderer) => {
      const { color } = renderer.state.buffers;
      color.setMask(true);
      color.setClear(BLANK / 255, BLANK / 255, BLANK / 255, 0, false);
      renderer.clear(true, true, false);
      scene.draw(renderer, slice, { clear: false });
    });
  });
  const picture = capture(size, (renderer) =>
    scene.draw(renderer, camera, { eye: 'left', slider, screen: 'none' }),
  );
  return markZones(picture, layers);
}
