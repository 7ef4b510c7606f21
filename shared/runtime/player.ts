import { Vector2, WebGLRenderer } from 'three';
import type { DrawOptions } from './gpu/draw.ts';
import { PlayerSound } from './placed-sound/player-sound.ts';
import type { Scene } from './scene.ts';

export interface PlayerOptions {
  /** The default is true. Otherwise it draws the current frame and waits for `play`. */
  readonly autoplay?: boolean;
  /** How each picture is drawn, such as which screen's texts it has. */
  readonly view?: DrawOptions;
  /** A second canvas, for the bottom screen's texts over the background's colour. */
  readonly bottom?: HTMLCanvasElement;
  /** The default is false. No audio context is made until a scene with sounds plays unmuted. */
  readonly muted?: boolean;
}

const BOTTOM_VIEW: DrawOptions = { screen: 'bottom', world: false };

const size = new Vector2();

/** Plays a scene on a canvas, at the canvas's size on the page, and its sounds on the speakers. */
export class Player {
  readonly scene: Scene;
  readonly renderer: WebGLRenderer;
  view: DrawOptions;

  readonly #bottom: Player | undefined;
  readonly #canvas: HTMLCanvasElement;
  readonly #resizes: ResizeObserver;
  readonly #redraw = () => this.draw();
  /** Made by the first `play`, so that a player that only draws leaves the scene's sound alone. */
  #sound: PlayerSound | undefined;
  #muted: boolean;
  #request: number | undefined;

  constructor(canvas: HTMLCanvasElement, scene: Scene, options: PlayerOptions = {}) {
    const { autoplay = true, view = {}, bottom, muted = false } = options;
    this.#muted = muted;
    this.view = view;
    this.#bottom = bottom && new Player(bottom, scene, { autoplay: false, view: BOTTOM_VIEW });
    this.scene = scene;
    this.renderer = new WebGLRenderer({ canvas, antialias: true });
    this.#canvas = canvas;
    this.draw();
    this.#resizes = new ResizeObserver(this.#redraw);
    this.#resizes.observe(canvas);
    canvas.addEventListener('webglcontextrestored', this.#redraw);
    if (autoplay) this.play();
  }

  get playing(): boolean {
    return this.#request !== undefined;
  }

  /** Muted sounds go on in silence, under the same voice rules. */
  get muted(): boolean {
    return this.#muted;
  }

  set muted(muted: boolean) {
    this.#muted = muted;
    this.#sound?.hear(this.playing && !muted);
  }

  play(): void {
    if (this.playing) return;
    (this.#sound ??= new PlayerSound(this.scene)).hear(!this.#muted);
    let before: number | undefined;
    const tick = (now: number) => {
      this.#request = requestAnimationFrame(tick);
      this.scene.advance((now - (before ?? now)) / 1000);
      before = now;
      this.draw();
    };
    this.#request = requestAnimationFrame(tick);
  }

  pause(): void {
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
    this.#request = undefined;
    this.#sound?.hear(false);
  }

  /** Draws now. While paused, call it to show a change. */
  draw(): void {
    this.#fitCanvas();
    this.scene.draw(this.renderer, undefined, this.view);
    this.#bottom?.draw();
  }

  /** Stops, and frees the renderer and all that it holds. The scene and canvas can be used again. */
  dispose(): void {
    this.pause();
    this.#sound?.dispose();
    this.#sound = undefined;
    this.#bottom?.dispose();
    this.#resizes.disconnect();
    this.#canvas.removeEventListener('webglcontextrestored', this.#redraw);
    this.scene.releaseGpu();
    // The context outlives the renderer, and the next one expects to find it as new.
    this.renderer.resetState();
    this.renderer.dispose();
  }

  #fitCanvas(): void {
    const canvas = this.#canvas;
    const { clientWidth, clientHeight } = canvas;
    // A canvas that is not laid out keeps the size that it was given.
    if (clientWidth === 0 || clientHeight === 0) return;
    const width = Math.max(1, Math.round(clientWidth * devicePixelRatio));
    const height = Math.max(1, Math.round(clientHeight * devicePixelRatio));
    this.renderer.getSize(size);
    if (size.x === width && size.y === height) return;

    const cssWidth = getComputedStyle(canvas).width;
    this.renderer.setSize(width, height, false);
    // With no CSS size, a canvas is as large as its pixels and would grow on every draw.
    if (Math.abs(canvas.clientWidth - clientWidth) > 1) canvas.style.width = cssWidth;
  }
}
