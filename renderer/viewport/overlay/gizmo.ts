import { Group, MathUtils, Matrix4, Object3D, type Camera, type Vector2 } from 'three';
import { TransformControls } from 'three/addons/controls/TransformControls.js';
import type { Id } from '#shared/document/document.ts';
import { poseOf } from '#shared/document/placement.ts';
import { topmost } from '#shared/document/tree.ts';
import type { View } from '../../store/view.ts';
import { positionOf, type Stage } from '../stage.ts';
import { OVERLAY_COLORS } from './colors.ts';

/** three sizes the handles by the picture's height. They stay as large as at this height. */
const REFERENCE_HEIGHT = 700;

/**
 * three's transform handles on a stand-in object. They are fed pointer positions and report the
 * change in world space, so they never touch the scene: the document is the only truth.
 */
export class Gizmo extends Group {
  readonly #handle = new Object3D();
  readonly #controls: TransformControls;
  readonly #start = new Matrix4();
  #targets: readonly Id[] = [];

  constructor(camera: Camera) {
    super();
    const { x, y, z, dragged } = OVERLAY_COLORS;
    this.#controls = new TransformControls(camera);
    this.#controls.setColors(x, y, z, dragged);
    this.add(this.#handle, this.#controls.getHelper());
  }

  /** The nodes that a drag moves. */
  get targets(): readonly Id[] {
    return this.#targets;
  }

  /** Sits on the last selected node that is free to move. */
  attachTo(stage: Stage, selected: readonly Id[], { tool, localAxes }: View): void {
    if (this.#controls.dragging) return;
    const movable = selected.filter((id) => stage.node(id)?.shown && !stage.isLocked(id));
    const active = stage.node(movable.at(-1) ?? '');
    this.#targets = movable.length > 1 ? topmost(stage.project, movable) : movable;
    if (!active) {
      this.#controls.detach();
      return;
    }
    const pose = poseOf(active.worldMatrix, active.scale);
    this.#handle.position.copy(positionOf(active));
    this.#handle.quaternion.copy(pose?.orientation ?? this.quaternion);
    this.#handle.scale.set(1, 1, 1);
    this.#controls.attach(this.#handle);
    this.#controls.setMode(tool);
    this.#controls.setSpace(localAxes ? 'local' : 'world');
  }

  faceCamera(camera: Camera, pictureHeight: number): void {
    this.#controls.camera = camera;
    this.#controls.setSize(REFERENCE_HEIGHT / pictureHeight);
    this.updateMatrixWorld(true);
  }

  /** `spacing` is the step for moves; `null` turns snapping off. */
  snapTo(spacing: number | null): void {
    this.#controls.setTranslationSnap(spacing);
    this.#controls.setRotationSnap(spacing && MathUtils.degToRad(15));
    this.#controls.setScaleSnap(spacing && 0.1);
  }

  /** Lights the handle under a point in clip space. Returns whether that is another one now. */
  hover(point: Vector2): boolean {
    const before = this.#controls.axis;
    this.#controls.pointerHover(pointer(point, 0));
    return this.#controls.axis !== before;
  }

  /** Returns whether there was a handle to take hold of. */
  grab(point: Vector2): boolean {
    this.hover(point);
    // The plane that a drag slides on is turned to suit the handle only as matrices update.
    this.updateMatrixWorld(true);
    this.#start.copy(this.#handle.matrix).invert();
    this.#controls.pointerDown(pointer(point, 0));
    return this.#controls.dragging;
  }

  /** The change since `grab`. */
  dragTo(point: Vector2): Matrix4 {
    this.#controls.pointerMove(pointer(point, -1));
    this.#handle.updateMatrix();
    return this.#handle.matrix.clone().multiply(this.#start);
  }

  release(): void {
    this.#controls.pointerUp(null);
  }

  free(): void {
    this.#controls.getHelper().dispose();
  }
}

/** The controls read only these fields, and take x and y in clip space. */
const pointer = ({ x, y }: Vector2, button: number) => ({ x, y, button }) as PointerEvent;
