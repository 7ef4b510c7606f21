import { Primitive, type Accessor, type PrimitiveTarget } from '@gltf-transform/core';
import { FormatError } from '#shared/formats/errors.ts';
import { quoted } from '../warnings.ts';
import { floatsOf, valuesOf, type ElementRange } from './accessors.ts';

const { TRIANGLE_STRIP, TRIANGLE_FAN } = Primitive.Mode;

export interface Attribute {
  readonly values: Float32Array;
  readonly components: number;
}

/**
 * Reads a primitive's attributes and triangles, checking that they agree with one another. Many
 * primitives may share one long accessor, so only the run of vertices that this one uses is read.
 */
export class PrimitiveReader {
  readonly #storedCount: number;
  readonly #used: ElementRange;
  readonly #primitive: Primitive;
  readonly #meshName: string;

  constructor(primitive: Primitive, meshName: string) {
    this.#storedCount = primitive.getAttribute('POSITION')?.getCount() ?? 0;
    this.#primitive = primitive;
    this.#meshName = meshName;
    this.#used = this.#usedRange();
  }

  /** An attribute, of the primitive or of a morph target, with one of the given numbers of components. */
  attribute(
    semantic: string,
    sizes: readonly number[],
    owner: Primitive | PrimitiveTarget = this.#primitive,
  ): Attribute | undefined {
    const accessor = this.#accessor(owner, semantic, sizes);
    if (!accessor) return undefined;
    // Integer colours and weights mean nothing unless normalised, and some writers forget to say so.
    const normalized = accessor.getNormalized() || /^(COLOR|WEIGHTS)_/.test(semantic);
    const values = floatsOf(accessor, this.#used, normalized);
    return { values, components: accessor.getElementSize() };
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
    const { first, count } = this.#used;
    const accessor = this.#primitive.getIndices();
    return accessor
      ? new Uint32Array(valuesOf(accessor)).map((vertex) => vertex - first)
      : new Uint32Array(count).map((_, vertex) => vertex);
  }

  #usedRange(): ElementRange {
    const accessor = this.#primitive.getIndices();
    const stored = this.#storedCount;
    if (!accessor) return { first: 0, count: stored };
    const indices = valuesOf(accessor);
    let first = stored;
    let end = 0;
    for (let at = 0; at < indices.length; at++) {
      const index = indices[at]!;
      if (!(index >= 0 && index < stored && Number.isInteger(index))) {
        throw this.fault(`an index out of range: ${index}, with ${stored} vertices`);
      }
      first = Math.min(first, index);
      end = Math.max(end, index + 1);
    }
    return { first, count: Math.max(0, end - first) };
  }

  #accessor(
    owner: Primitive | PrimitiveTarget,
    semantic: string,
    sizes: readonly number[],
  ): Accessor | null {
    const accessor = owner.getAttribute(semantic);
    if (!accessor) return null;
    if (!sizes.includes(accessor.getElementSize())) {
      throw this.fault(`${semantic} values of the wrong type, ${accessor.getType()}`);
    }
    if (accessor.getCount() !== this.#storedCount || !Number.isInteger(this.#storedCount)) {
      throw this.fault(
        `${accessor.getCount()} ${semantic} values for ${this.#storedCount} vertices`,
      );
    }
    return accessor;
  }
}
