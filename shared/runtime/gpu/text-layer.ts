import {
  Camera,
  LOD,
  Matrix4,
  Ray,
  type Intersection,
  type Raycaster,
  type WebGLRenderer,
} from 'three';
import type { ScreenName } from '../../formats/package/scene-data.ts';
import { screenMatrix, zoomOf, type ScreenPicture } from '../text/screen.ts';
import { castRayAtSign, isSign, signMatrix } from '../text/sign.ts';
import type { SceneText } from '../text/text.ts';
import { renderOrderOf } from './draw-order.ts';
import { PARTICLE_STATES, type FixedState } from './draw-state.ts';
import { viewportOf, type DrawOptions } from './draw.ts';
import { FontSheets } from './font-sheets.ts';
import type { GpuResources } from './resources.ts';
import type { SceneRoot } from './scene-root.ts';
import { TextDraws } from './text-draws.ts';
import { TEXT_SHADER } from './text-shader.ts';

const IN_WORLD = PARTICLE_STATES.alpha;
const ON_SCREEN: FixedState = { ...IN_WORLD, depthTest: 'always' };
/** It leaves clip space as it is. */
const FLAT = new Camera();

const matrix = new Matrix4();
const facing = new Matrix4();
const ray = new Ray();

/**
 * Draws a scene's texts: those in the world with the rest of the root, and a screen's afterwards.
 * It is an LOD because three.js tells those of the camera before it lists what to draw.
 */
export class TextLayer extends LOD {
  readonly #root: SceneRoot;
  readonly #sheets = new FontSheets();
  #entries: readonly TextDraws[] = [];
  /** Set while a screen is being drawn. */
  #picture: ScreenPicture | undefined;

  constructor(root: SceneRoot) {
    super();
    this.#root = root;
  }

  show(texts: readonly SceneText[], resources: GpuResources): void {
    for (const entry of this.#entries) entry.empty(this.#sheets);
    this.clear();
    this.#entries = texts.map((text) => new TextDraws(text, resources.material(TEXT_SHADER, [])));
    for (const entry of this.#entries) {
      entry.material.transparent = true;
      entry.catchUp(this.#sheets);
      this.#root.viewMode.applyTo(entry.material);
      this.add(entry);
    }
    this.#trimSheets();
  }

  /** Over what is in the renderer's current target and viewport. */
  drawScreen(renderer: WebGLRenderer, screen: ScreenName | 'none', options: DrawOptions): void {
    const { eye, slider, show = 'color' } = options;
    if (screen === 'none' || show !== 'color') return;
    const { width, height } = viewportOf(renderer);
    const picture = { screen, width, height, eye, slider };
    if (!(zoomOf(picture) > 0) || !this.#entries.some(({ text }) => isOn(screen, text))) return;

    const { autoClear, info } = renderer;
    const { autoReset } = info;
    renderer.autoClear = info.autoReset = false;
    this.#picture = picture;
    try {
      renderer.render(this, FLAT);
    } finally {
      this.#picture = undefined;
      renderer.autoClear = autoClear;
      info.autoReset = autoReset;
    }
  }

  override update(camera: Camera): void {
    if (this.#entries.length === 0) return;
    const picture = this.#picture;
    // Text takes no light, and so has no normals to show.
    const showsSigns = this.#root.viewMode.show !== 'normals';
    let changed = false;
    this.#face(camera);
    for (let i = 0; i < this.#entries.length; i++) {
      const entry = this.#entries[i]!;
      entry.visible = picture ? isOn(picture.screen, entry.text) : showsSigns && isSign(entry.text);
      if (!entry.visible) continue;
      if (entry.catchUp(this.#sheets)) changed = true;
      if (picture) this.#placeOnScreen(entry, picture, i);
      else this.#placeInWorld(entry, camera);
    }
    if (changed) this.#trimSheets();
  }

  override raycast(raycaster: Raycaster, hits: Intersection[]): void {
    const camera = raycaster.camera as Camera | null;
    const turned = camera ? this.#face(camera) : undefined;
    ray.copy(raycaster.ray).applyMatrix4(matrix.copy(this.matrixWorld).invert());
    for (const entry of this.#entries) {
      const point = castRayAtSign(ray, entry.text, turned)?.applyMatrix4(this.matrixWorld);
      if (!point) continue;
      const distance = point.distanceTo(raycaster.ray.origin);
      if (distance < raycaster.near || distance > raycaster.far) continue;
      hits.push({ distance, point, object: entry });
    }
  }

  /** Frees every renderer's copy of the buffers and sheets. */
  release(): void {
    for (const entry of this.#entries) entry.release();
    this.#sheets.release();
  }

  #face(camera: Camera): Matrix4 {
    return facing.copy(this.matrixWorld).invert().multiply(camera.matrixWorld);
  }

  #placeInWorld(entry: TextDraws, camera: Camera): void {
    const { material, text } = entry;
    if (material.state !== IN_WORLD) material.state = IN_WORLD;
    this.#root.viewMode.applyTo(material);
    this.#root.applyFog(material, camera);
    signMatrix(text, facing, matrix).premultiply(this.matrixWorld);
    entry.place(matrix, renderOrderOf(material, 0));
  }

  #placeOnScreen(entry: TextDraws, picture: ScreenPicture, order: number): void {
    const { material, text } = entry;
    if (material.state !== ON_SCREEN) material.state = ON_SCREEN;
    this.#root.viewMode.applyTo(material);
    this.#root.applyFog(material);
    // At an odd zoom, the nearest texel would make some strokes thicker than others.
    const zoom = zoomOf(picture);
    const crispness = Number.isInteger(zoom) ? 0 : Math.max(zoom * text.live.size, 1);
    entry.place(screenMatrix(text.live, picture, matrix), order, crispness);
  }

  #trimSheets(): void {
    this.#sheets.trim((font) => this.#entries.some(({ text }) => text.font === font));
  }
}

const isOn = (screen: ScreenName, { node, live }: SceneText) =>
  live.place === screen && node.shown && live.size > 0;
