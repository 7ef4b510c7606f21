import { Group, type Camera, type WebGLRenderer } from 'three';
import type { Id } from '#shared/document/document.ts';
import type { View } from '../../store/view.ts';
import { screenOfText } from '../captions.ts';
import type { Viewpoint } from '../orbit.ts';
import type { Stage } from '../stage.ts';
import { Gizmo } from './gizmo.ts';
import { Grid } from './grid.ts';
import { Guides } from './guides.ts';
import { MotionGuides } from './motion-guides.ts';
import { Outline } from './outline.ts';
import { ScreenPlane } from './screen-plane.ts';

/** All that the editor draws over the runtime's picture. */
export class Overlay {
  readonly gizmo: Gizmo;
  readonly #grid = new Grid();
  readonly #guides = new Guides();
  readonly #motion = new MotionGuides();
  readonly #outline = new Outline();
  readonly #screenPlane = new ScreenPlane();
  /** Hidden by the scene where they are behind it. */
  readonly #inScene = new Group().add(this.#grid, this.#guides, this.#screenPlane, this.#motion);

  constructor(camera: Camera) {
    this.gizmo = new Gizmo(camera);
  }

  update(stage: Stage, selected: readonly Id[], view: View, viewpoint: Viewpoint): void {
    const lookedThrough = stage.camera(view.camera) ? view.camera : null;
    const isMovable = (id: Id) => id !== lookedThrough && !screenOfText(stage, id);
    const movable = view.overlays ? selected.filter(isMovable) : [];
    this.#grid.visible = view.grid && lookedThrough === null;
    this.#grid.follow(viewpoint);
    this.#guides.show(stage, new Set(selected), lookedThrough, viewpoint);
    this.#motion.show(stage, movable, view);
    this.#screenPlane.show(movable.length === 1 ? stage.camera(movable[0] ?? null) : undefined);
    this.#outline.surround(stage.shown(selected).map(({ node }) => node));
    this.gizmo.attachTo(stage, movable, view);
  }

  draw(renderer: WebGLRenderer, camera: Camera, pictureHeight: number): void {
    renderer.render(this.#inScene, camera);
    this.#outline.draw(renderer, camera);
    this.gizmo.faceCamera(camera, pictureHeight);
    renderer.render(this.gizmo, camera);
  }

  free(): void {
    for (const each of [
      this.gizmo,
      this.#motion,
      this.#grid,
      this.#guides,
      this.#screenPlane,
      this.#outline,
    ])
      each.free();
  }
}
