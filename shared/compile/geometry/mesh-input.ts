import type { GeometryData } from '../../formats/package/scene-data.ts';

/** Faces with one material. Every array covers the same vertices, and every number is finite. */
export interface PartInput {
  readonly positions: Float32Array;
  /** Without them, shading is flat. */
  readonly normals?: Float32Array;
  /** RGB or RGBA, from 0 to 1. */
  readonly colors?: { readonly components: number; readonly values: Float32Array };
  /** `uv0` to `uv2`, with v = 1 at the picture's top row. */
  readonly uvs?: readonly (Float32Array | undefined)[];
  /** `user0` to `user2`. */
  readonly users?: readonly (UserInput | undefined)[];
  /** The place in `uvs` of the set that tangents follow. Without it, none are made. */
  readonly tangentsFrom?: number;
  /** Whether its normal map's green points down, so that bitangents must too. */
  readonly greenFlipped?: boolean;
  /** The vertex at each corner, counter-clockwise. Without them, vertices are corners in order. */
  readonly indices?: Uint32Array;
  /** How many corners each face has. Without them, three. A face of fewer than three is left out. */
  readonly faceSizes?: Uint32Array;
  readonly influences?: InfluencesInput;
  /** What each of the mesh's morph targets adds. */
  readonly morphs?: readonly MorphInput[];
  /** Draws triangles in the order given, as a blended material needs. */
  readonly keepOrder?: boolean;
}

export interface UserInput {
  readonly type: 'float' | 'short' | 'byte';
  /** Of `values`, and of the stream: 2 or 4. */
  readonly components: number;
  readonly values: Float32Array;
}

/** `perVertex` pairs for each vertex, unsorted and as authored. A joint is a place in the skin. */
export interface InfluencesInput {
  readonly perVertex: number;
  readonly joints: Uint16Array;
  readonly weights: Float32Array;
}

export interface MorphInput {
  readonly positions?: Float32Array;
  readonly normals?: Float32Array;
}

export interface MeshOptions {
  /** The most joints in one piece: 12 or more, which is what one triangle can need. */
  readonly paletteSize: number;
  readonly normaliseWeights: boolean;
  /** The most triangles in all parts together. 0 keeps them all. */
  readonly triangleTarget: number;
  readonly quantise: boolean;
}

/** How many of the vertices given have each fault. */
export interface WeightFaults {
  readonly negative: number;
  /** Their sum is more than 1% off. */
  readonly unbalanced: number;
  /** No weight is above zero. They follow joint 0. */
  readonly unweighted: number;
  /** They had more than four joints, and lost the lightest. */
  readonly trimmed: number;
}

export interface BuiltMesh {
  /** For each part, its pieces: none if it has no triangles. */
  readonly parts: readonly (readonly GeometryData[])[];
  readonly weights: WeightFaults;
  readonly triangles: number;
  /** About how far simplification moved the surface, in the mesh's units. 0 if there was none. */
  readonly simplificationError: number;
}
