import {
  BufferGeometry,
  Group,
  LineBasicMaterial,
  LineSegments,
  Points,
  PointsMaterial,
  type Vector3,
} from 'three';
import type { Wire } from './wires.ts';

/** Lines with dots on them, seen through whatever is in front. */
export class DottedWire extends Group {
  readonly #lines;
  readonly #dots;

  constructor(color: string, dotSize: number) {
    super();
    const look = { color, transparent: true, depthTest: false, depthWrite: false };
    const dot = new PointsMaterial({ ...look, size: dotSize, sizeAttenuation: false });
    this.#lines = new LineSegments(new BufferGeometry(), new LineBasicMaterial(look));
    this.#dots = new Points(new BufferGeometry(), dot);
    this.add(this.#lines, this.#dots);
  }

  show(wire: Wire, dots: Vector3[]): void {
    this.visible = dots.length > 0;
    if (!this.visible) return;
    for (const { geometry } of [this.#lines, this.#dots]) geometry.dispose();
    this.#lines.geometry = new BufferGeometry().setFromPoints(wire);
    this.#dots.geometry = new BufferGeometry().setFromPoints(dots);
  }

  free(): void {
    for (const { geometry, material } of [this.#lines, this.#dots]) {
      geometry.dispose();
      material.dispose();
    }
  }
}
