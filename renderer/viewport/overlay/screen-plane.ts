import { DoubleSide, Mesh, MeshBasicMaterial, PlaneGeometry } from 'three';
import type { SceneCamera } from '#shared/runtime/camera.ts';
import { sliceAt } from './camera-wire.ts';
import { OVERLAY_COLORS } from './colors.ts';

/** A pane of glass at a camera's depth level. What pokes through it stands out of the screen. */
export class ScreenPlane extends Mesh<PlaneGeometry, MeshBasicMaterial> {
  constructor() {
    const glass = {
      color: OVERLAY_COLORS.screen,
      opacity: 0.22,
      transparent: true,
      depthWrite: false,
    };
    super(new PlaneGeometry(2, 2), new MeshBasicMaterial({ ...glass, side: DoubleSide }));
    this.matrixAutoUpdate = false;
  }

  show(camera: SceneCamera | undefined): void {
    this.visible = camera?.node.shown === true && camera.values.projection === 'perspective';
    if (!camera) return;
    const { x, y, z } = sliceAt(camera.values, camera.values.depthLevel)[0]!;
    this.matrix.makeScale(x, y, 1).setPosition(0, 0, z).premultiply(camera.worldMatrix);
    this.matrixWorldNeedsUpdate = true;
  }

  free(): void {
    this.geometry.dispose();
    this.material.dispose();
  }
}
