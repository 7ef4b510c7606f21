import {
  Box3,
  Euler,
  MathUtils,
  OrthographicCamera,
  PerspectiveCamera,
  Quaternion,
  Sphere,
  Vector3,
} from 'three';
import { slopeOf } from '#shared/document/lens.ts';
import { cameraSchema } from '#shared/document/schema/camera.ts';

export interface Viewpoint {
  readonly position: Vector3;
  readonly orientation: Quaternion;
  /** The point looked at, `distance` ahead. */
  readonly focus: Vector3;
  readonly distance: number;
}

/** A length that looks small from there. */
export const smallLength = ({ distance }: Viewpoint): number => distance / 16;

/** A new camera's own, so that one placed at the view sees the same. */
const FOVY = cameraSchema.fovy.default;
const [NEAREST, FARTHEST] = [1e-4, 1e9];

/** The free view: a level camera that circles a point. */
export class Orbit {
  readonly #perspective = new PerspectiveCamera(FOVY);
  readonly #orthographic = new OrthographicCamera();
  /** Half the picture's height at a distance of 1. */
  readonly #slope: number;
  readonly #focus = new Vector3();
  #yaw = 0;
  #pitch = 0;
  #distance = 0;
  /** Views along an axis have no perspective, until they are turned. */
  #flat = false;

  constructor(slope = slopeOf(FOVY)) {
    this.#slope = slope;
    this.reset();
  }

  reset(): void {
    this.#flat = false;
    this.#focus.set(0, 0.5, 0);
    [this.#yaw, this.#pitch, this.#distance] = [0.55, -0.4, 8];
  }

  get viewpoint(): Viewpoint {
    const orientation = new Quaternion().setFromEuler(new Euler(this.#pitch, this.#yaw, 0, 'YXZ'));
    const position = new Vector3(0, 0, this.#distance)
      .applyQuaternion(orientation)
      .add(this.#focus);
    return { position, orientation, focus: this.#focus.clone(), distance: this.#distance };
  }

  /** Clip planes follow the distance, so that millimetres and kilometres both work. */
  camera(aspect: number, contents: Box3): PerspectiveCamera | OrthographicCamera {
    const { position, orientation } = this.viewpoint;
    const { center, radius } = contents.getBoundingSphere(new Sphere());
    const far = Math.max(this.#distance * 100, 2 * (position.distanceTo(center) + radius));
    const top = this.#slope * this.#distance;
    const camera = this.#flat
      ? Object.assign(this.#orthographic, {
          left: -top * aspect,
          right: top * aspect,
          top,
          bottom: -top,
          near: -far,
          far,
        })
      : Object.assign(this.#perspective, { aspect, near: this.#distance / 50, far });
    camera.position.copy(position);
    camera.quaternion.copy(orientation);
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
    return camera;
  }

  /** In radians, as if dragging the scene right and down. */
  turn(right: number, down: number): void {
    if (right !== 0 || down !== 0) this.#flat = false;
    this.#yaw -= right;
    this.#pitch = MathUtils.clamp(this.#pitch - down, -Math.PI / 2, Math.PI / 2);
  }

  /** In heights of the picture, so that the focus stays under the pointer. */
  pan(right: number, down: number): void {
    const height = 2 * this.#slope * this.#distance;
    const shift = new Vector3(-right, down, 0).applyQuaternion(this.viewpoint.orientation);
    this.#focus.addScaledVector(shift, height);
  }

  /** Above 1 moves away. */
  zoom(factor: number): void {
    this.#distance = MathUtils.clamp(this.#distance * factor, NEAREST, FARTHEST);
  }

  /** Looks at the focus from this side of it, with no perspective. */
  viewFrom(side: Vector3): void {
    this.#flat = true;
    const { x, y, z } = side.clone().normalize();
    this.#yaw = Math.hypot(x, z) < 1e-6 ? 0 : Math.atan2(x, z);
    this.#pitch = -Math.asin(MathUtils.clamp(y, -1, 1));
  }

  adopt({ position, focus, distance }: Viewpoint): void {
    this.#focus.copy(focus);
    this.#distance = distance;
    this.viewFrom(position.clone().sub(focus));
    this.#flat = false;
  }

  /** A box with no size is only centred. */
  frame(box: Box3, aspect: number): void {
    if (box.isEmpty()) return;
    const { center, radius } = box.getBoundingSphere(new Sphere());
    const narrowest = Math.atan(this.#slope * Math.min(1, aspect));
    this.#focus.copy(center);
    if (radius > 0) this.zoom(radius / Math.sin(narrowest) / this.#distance);
  }
}
