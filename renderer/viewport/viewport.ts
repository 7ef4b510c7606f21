import { Vector2, WebGLRenderer, type Camera, type Vector3 } from 'three';
import { editor, useEditor, type Editor } from '../store/editor.ts';
import { usePlayback } from '../store/playback.ts';
import { nodeIdsOf } from '../store/selection.ts';
import { useView } from '../store/view.ts';
import { screenOfText, screenShown } from './captions.ts';
import { stageFollowers } from './current.ts';
import { depthRangeOf } from './depth-range.ts';
import { Hearing } from './hearing.ts';
import { Orbit, smallLength, type Viewpoint } from './orbit.ts';
import type { Gizmo } from './overlay/gizmo.ts';
import { layOrdinaryDepth } from './overlay/ordinary-depth.ts';
import { Overlay } from './overlay/overlay.ts';
import type { Picture } from './picking.ts';
import { Pilot } from './pilot.ts';
import { Playhead } from './playhead.ts';
import { readControls, readParticles, useReadout } from './readout.ts';
import { Stage, viewpointOf } from './stage.ts';

/** Draws the stores: the runtime's picture, and the editor's overlay on it. It idles when nothing changes. */
export class Viewport {
  readonly canvas: HTMLCanvasElement;
  readonly pilot = new Pilot();

  readonly #overlay: Overlay;
  readonly #area: HTMLElement;
  readonly #renderer: WebGLRenderer;
  readonly #stage = new Stage(editor().project, editor().compiled);
  readonly #playhead = new Playhead();
  readonly #hearing = new Hearing();
  readonly #orbit = new Orbit();
  readonly #size = new Vector2(1, 1);
  readonly #stops: (() => void)[];
  #request: number | undefined;
  #overlayIsStale = true;
  #overlayFrame = 0;
  /** Until the artist moves the view, it shows the project as its files arrive. */
  #followsLoading = true;

  /** The canvas fills `area`, or as much of it as a camera's aspect allows. */
  constructor(area: HTMLElement, canvas: HTMLCanvasElement) {
    this.#area = area;
    this.canvas = canvas;
    this.#renderer = new WebGLRenderer({ canvas, antialias: true });
    this.#renderer.autoClear = false;
    this.#overlay = new Overlay(this.#camera());

    const resizes = new ResizeObserver(this.invalidate);
    resizes.observe(area);
    canvas.addEventListener('webglcontextrestored', this.invalidate);
    // A hidden page draws no frames, so this is its last chance to fall silent.
    const listen = () => this.#hearing.follow(this.stage);
    document.addEventListener('visibilitychange', listen);
    this.#stops = [
      useEditor.subscribe(this.#onEditorChange),
      useView.subscribe(this.invalidate),
      usePlayback.subscribe(this.#requestFrame),
      () => {
        resizes.disconnect();
        document.removeEventListener('visibilitychange', listen);
        canvas.removeEventListener('webglcontextrestored', this.invalidate);
      },
    ];
    this.invalidate();
  }

  /** Brought up to date with the document first. */
  get stage(): Stage {
    const { project, compiled } = editor();
    if (this.#stage.show(project, compiled)) this.#playhead.sceneChanged();
    return this.#stage;
  }

  /** Input can arrive before the next frame, and must meet the handles as that will show them. */
  get gizmo(): Gizmo {
    const { camera, size } = this.picture;
    this.#overlay.gizmo.faceCamera(camera, size.y);
    return this.#overlay.gizmo;
  }

  get picture(): Picture {
    if (this.#overlayIsStale) this.#refreshOverlay(this.stage);
    const { markers, captions } = useReadout.getState();
    return { camera: this.#camera(), size: this.#size, markers, captions };
  }

  viewpoint(): Viewpoint {
    const camera = this.#lookedThrough();
    return camera ? viewpointOf(camera) : this.#orbit.viewpoint;
  }

  /** Moves the piloted camera, or else the free view, which starts from any camera being looked through. */
  navigate(move: (orbit: Orbit) => void): void {
    const { camera: id, piloting } = useView.getState();
    const camera = this.#lookedThrough();
    this.#followsLoading = false;
    if (piloting && id !== null && camera && !this.stage.isLocked(id)) {
      this.pilot.fly(id, camera, move);
      return;
    }
    if (camera) this.#orbit.adopt(viewpointOf(camera));
    useView.setState({ camera: null, followsCuts: false, piloting: false });
    move(this.#orbit);
  }

  /** Always in the free view, so that a look from the side never moves a camera. */
  viewFrom(side: Vector3): void {
    useView.setState({ piloting: false });
    this.navigate((orbit) => orbit.viewFrom(side));
  }

  frameSelection(): void {
    const selected = nodeIdsOf(editor().selection);
    // A text on a screen is in view already.
    const inWorld = selected.filter((id) => !screenOfText(this.stage, id));
    if (selected.length === 0) this.frameAll();
    if (inWorld.length === 0) return;
    this.navigate((orbit) => orbit.frame(this.stage.boundsOf(inWorld), this.#areaAspect()));
  }

  frameAll(): void {
    const everything = [...(editor().project.children.get(null) ?? [])];
    this.navigate((orbit) => orbit.frame(this.stage.boundsOf(everything), this.#areaAspect()));
  }

  readonly invalidate = (): void => {
    this.#overlayIsStale = true;
    this.#requestFrame();
  };

  dispose(): void {
    for (const stop of this.#stops) stop();
    this.pilot.land();
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
    this.#overlay.free();
    this.#stage.scene.dispose();
    this.#hearing.dispose();
    this.#renderer.dispose();
  }

  readonly #onEditorChange = (now: Editor, before: Editor): void => {
    if (now.generation !== before.generation) this.#followsLoading = true;
    else if (now.history !== before.history) this.#followsLoading = false;
    this.invalidate();
  };

  readonly #requestFrame = (): void => {
    this.#request ??= requestAnimationFrame(this.#draw);
  };

  readonly #draw = (now: number): void => {
    const { stage } = this;
    this.#hearing.follow(stage);
    const isMoving = this.#playhead.tick(stage, now);
    const { followsCuts, camera: shown } = useView.getState();
    if (followsCuts && stage.cutCamera !== shown) useView.setState({ camera: stage.cutCamera });
    this.#request = undefined;
    if (isMoving) this.#requestFrame();
    for (const follow of stageFollowers) follow(stage);
    if (!this.#fitCanvas() || (this.#playhead.movedOnlySound && !this.#overlayIsStale)) return;

    if (this.#overlayIsStale || this.#overlayFrame !== stage.poseFrame) this.#refreshOverlay(stage);
    const camera = this.#camera();
    const { shading, lights, fog, overlays } = useView.getState();
    const lookedThrough = this.#lookedThrough();
    stage.scene.draw(this.#renderer, lookedThrough ?? camera, {
      screen: screenShown(stage, nodeIdsOf(editor().selection), useView.getState().camera),
      show: shading,
      lights,
      fog,
      depthRange:
        shading === 'depth' && !lookedThrough ? depthRangeOf(stage.bounds, camera) : undefined,
    });
    if (overlays) {
      if (lookedThrough?.values.wScale) layOrdinaryDepth(this.#renderer, stage.scene, camera);
      this.#overlay.draw(this.#renderer, camera, this.#size.y);
    }
    useReadout.setState(readParticles(stage));
  };

  #refreshOverlay(stage: Stage): void {
    if (this.#followsLoading && this.#overlayIsStale) this.#showWholeProject(stage);
    this.#overlayIsStale = false;
    this.#overlayFrame = stage.poseFrame;
    const view = useView.getState();
    const camera = this.#camera();
    const selected = nodeIdsOf(editor().selection);
    const viewpoint = this.viewpoint();
    this.#overlay.update(stage, selected, view, viewpoint);
    const sight = { camera, size: this.#size, unit: smallLength(viewpoint) };
    useReadout.setState(readControls(stage, selected, view, sight));
  }

  /** From the start camera's side when there is one, since that is the view that the artist chose. */
  #showWholeProject({ scene, bounds }: Stage): void {
    const start = scene.cameras[scene.data.settings.camera];
    this.#orbit.reset();
    if (start?.values.projection === 'perspective') this.#orbit.adopt(viewpointOf(start));
    else this.#orbit.frame(bounds, this.#areaAspect());
  }

  #lookedThrough() {
    return this.stage.camera(useView.getState().camera);
  }

  #camera(): Camera {
    const aspect = this.#size.x / this.#size.y;
    return this.#lookedThrough()?.toThree(aspect) ?? this.#orbit.camera(aspect, this.stage.bounds);
  }

  #areaAspect(): number {
    return this.#area.clientWidth / this.#area.clientHeight || 1;
  }

  /** Returns false while the panel is hidden. Whole pixels keep the picture from being resampled. */
  #fitCanvas(): boolean {
    const { clientWidth, clientHeight } = this.#area;
    if (clientWidth === 0 || clientHeight === 0) return false;
    const aspect = this.#lookedThrough()?.values.aspect ?? this.#areaAspect();
    const width = Math.max(1, Math.min(clientWidth, Math.round(clientHeight * aspect)));
    const height = Math.max(1, Math.min(clientHeight, Math.round(clientWidth / aspect)));
    this.#area.style.setProperty('--left', `${(clientWidth - width) >> 1}px`);
    this.#area.style.setProperty('--top', `${(clientHeight - height) >> 1}px`);

    const resized = width !== this.#size.x || height !== this.#size.y;
    if (resized || this.#renderer.getPixelRatio() !== devicePixelRatio) {
      this.#size.set(width, height);
      this.#overlayIsStale = true;
      this.#renderer.setPixelRatio(devicePixelRatio);
      this.#renderer.setSize(width, height);
    }
    return true;
  }
}
