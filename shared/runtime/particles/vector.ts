import type { Matrix4 } from 'three';
import type { Vec3 } from '../../formats/package/scene-data.ts';

/**
 * A vector whose methods neither take nor return a fraction. V8 allocates for each fraction that
 * crosses a call it has not inlined, so three.js's vectors make garbage whenever inlining gives out.
 * The same goes for a field that starts as a whole number or `undefined`: hence the halves.
 */
export class Vector {
  x = 0.5;
  y = 0.5;
  z = 0.5;

  constructor([x, y, z]: Vec3 = [0, 0, 0]) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  copy(other: Vector): this {
    this.x = other.x;
    this.y = other.y;
    this.z = other.z;
    return this;
  }

  load(values: Float32Array, at: number): this {
    this.x = values[at]!;
    this.y = values[at + 1]!;
    this.z = values[at + 2]!;
    return this;
  }

  store(values: Float32Array, at: number): void {
    values[at] = this.x;
    values[at + 1] = this.y;
    values[at + 2] = this.z;
  }

  add(other: Vector): this {
    this.x += other.x;
    this.y += other.y;
    this.z += other.z;
    return this;
  }

  /** A zero vector stays so. */
  normalize(): this {
    const length = Math.sqrt(this.x * this.x + this.y * this.y + this.z * this.z) || 1;
    this.x /= length;
    this.y /= length;
    this.z /= length;
    return this;
  }

  transformAsVector({ elements: e }: Matrix4): this {
    const { x, y, z } = this;
    this.x = e[0] * x + e[4] * y + e[8] * z;
    this.y = e[1] * x + e[5] * y + e[9] * z;
    this.z = e[2] * x + e[6] * y + e[10] * z;
    return this;
  }

  transformAsPoint(matrix: Matrix4): this {
    this.transformAsVector(matrix);
    this.x += matrix.elements[12];
    this.y += matrix.elements[13];
    this.z += matrix.elements[14];
    return this;
  }
}
