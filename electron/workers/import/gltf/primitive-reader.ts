import { Primitive, type Accessor, type PrimitiveTarget } from '@gltf-transform/core';
import { FormatError } from '#shared/formats/errors.ts';
import { quoted } from '../warnings.ts';
import { floatsOf, valuesOf } from './accessors.ts';

const { TRIANGLE_STRIP, TRIANGLE_FAN } = Primitive.Mode;

export interface Attribute {
  readonly values: Float32Array;
  readonly components: number;
}

/** Reads a primitive's attributes and triangles, checking that they agree with one another. */
export class PrimitiveReader {
  readonly vertexCount: number;
  readonly #primitive: Primitive;
  readonly #meshName: string;
  readonly #morphWeights: readonly number[];

  constructor(primitive: Primitive, meshName: string, morphWeights: readonly number[]) {
    this.vertexCount = primitive.getAttribute('POSITION')?.getCount() ?? 0;
    this.#primitive = primitive;
    this.#meshName = meshName;
    this.#morphWeights = morphWeights;
  }

  /** An attribute with one of the given numbers of components, with its morph targets applied. */
  attribute(semantic: string, ...sizes: number[]): Attribute | undefined {
    const accessor = this.#accessor(this.#primitive, semantic, sizes);
    if (!accessor) return undefined;
    const components = accessor.getElementSize();
    // Integer colours mean nothing unless normalised, and some writers forget to say so.
    const values = floatsOf(accessor, accessor.getNormalized() || semantic.startsWith('COLOR'));
    this.#primitive.listTargets().forEach((target, index) => {
      const weight = this.#morphWeights[index] ?? 0;
      const moves = weight !== 0 && this.#accessor(target, semantic, sizes);
      if (!moves || moves.getElementSize() !== components) return;
      const offsets = floatsOf(moves);
      for (let at = 0; at < values.length; at++) values[at]! += offsets[at]! * weight;
    });
    return { values, components };
  }

  /** Three indices a triangle, whether the primitive is a list, a strip or a fan. */
  triangles(): Uint32Array {
    const corners = this.#corners();
    const mode = this.#primitive.getMode();
    if (mode !== TRIANGLE_STRIP && mode !== TRIANGLE_FAN) return corners;
    const triangles = new Uint32Array(Math.max(0, corners.length - 2) * 3);
    for (let at = 0; at < corners.length - 2; at++) {
      const swap = mode === TRIANGLE_STRIP ? at % 2 : 0;
      triangles[at * 3] = corners[mode === TRIANGLE_FAN ? 0 : at]!;
      triangles[at * 3 + 1] = corners[at + 1 + swap]!;
      triangles[at * 3 + 2] = corners[at + 2 - swap]!;
    }
    return triangles;
  }

  /** `what` completes "its mesh has …". */
  fault(what: string): FormatError {
    return new FormatError('corrupt', `its mesh ${quoted(this.#meshName)} has ${what}`);
  }

  #corners(): Uint32Array {
    const accessor = this.#primitive.getIndices();
    if (!accessor) return new Uint32Array(this.vertexCount).map((_, vertex) => vertex);
    const indices = valuesOf(accessor);
    for (let at = 0; at < indices.length; at++) {
      if (indices[at]! >= 0 && indices[at]! < this.vertexCount) continue;
      throw this.fault(`an index out of range: ${indices[at]}, with ${this.vertexCount} vertices`);
    }
    return new Uint32Array(indices);
  }

  #accessor(
    owner: Primitive | PrimitiveTarget,
    semantic: string,
    sizes: number[],
  ): Accessor | null {
    const accessor = owner.getAttribute(semantic);
    if (!accessor) return null;
    if (!sizes.includes(accessor.getElementSize())) {
      throw this.fault(`${semantic} values of the wrong type, ${accessor.getType()}`);
    }
    if (accessor.getCount() !== this.vertexCount || !Number.isInteger(this.vertexCount)) {
      throw this.fault(
        `${accessor.getCount()} ${semantic} values for ${this.vertexCount} vertices`,
      );
    }
    return accessor;
  }
}
