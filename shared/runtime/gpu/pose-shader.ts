import type { Object3D } from 'three';
import type { ShaderData } from '../../formats/package/scene-data.ts';
import { FULL_WEIGHT } from '../pose/bones.ts';
import { ROW_BITS } from './float-texture.ts';

/** How a vertex finds its matrices: by the instance, by the part that it was merged from, or by its bones. */
export const LOOKUP = { instance: 0, merged: 1, skinned: 2 } as const;
/** A matrix is stored as its top three rows. */
export const MATRIX_TEXELS = 3;

/**
 * What differs from one draw to the next. It travels as the normal matrix, since three.js uploads
 * that for each object, and any uniform of ours only along with all the others.
 */
export class DrawInputs {
  readonly #numbers: number[];

  constructor({ normalMatrix }: Object3D) {
    normalMatrix.getNormalMatrix = () => normalMatrix;
    this.#numbers = normalMatrix.elements;
  }

  /** `first` is the texel of its first matrix. */
  setMatrices(first: number, lookup: number, mirrored: boolean): void {
    this.#numbers[0] = first;
    this.#numbers[1] = lookup;
    this.#numbers[2] = mirrored ? -1 : 1;
  }

  setFirstMatrix(first: number): void {
    this.#numbers[0] = first;
  }

  /** Each of `count` texels from `first` has a target's two layers and its weight. */
  setMorphs(first: number, count: number, vertexCount: number): void {
    this.#numbers[3] = first;
    this.#numbers[4] = count;
    this.#numbers[5] = vertexCount;
  }
}

const REPLACED =
  /\b(?:uniform|in)\s+(?:\w+p\s+)?(?:mat4\s+modelViewMatrix|vec3\s+(?:position|normal))\s*;/g;

const BEFORE = `precision highp float;
precision highp int;
mat4 posedToEye;
vec3 posedPosition;
vec3 posedNormal;
#define modelViewMatrix posedToEye
#define position posedPosition
#define normal posedNormal
#define main shadeVertex
`;

const AFTER = `
#undef modelViewMatrix
#undef position
#undef normal
#undef main
uniform mat4 modelViewMatrix;
uniform mat3 normalMatrix;
uniform highp sampler2D poses;
uniform highp sampler2D morphs;
in vec3 position;
in vec3 normal;
in vec4 bones;
in vec4 weights;
ivec2 texelPlace(int at) {
  return ivec2(at & ${(1 << ROW_BITS) - 1}, at >> ${ROW_BITS});
}
mat3x4 poseRows(int matrix) {
  int at = int(normalMatrix[0].x) + matrix * ${MATRIX_TEXELS};
  return mat3x4(
    texelFetch(poses, texelPlace(at), 0),
    texelFetch(poses, texelPlace(at + 1), 0),
    texelFetch(poses, texelPlace(at + 2), 0));
}
vec3 morphOffset(float layer) {
  if (layer < 0.0) return vec3(0.0);
  return texelFetch(morphs, texelPlace(int(layer) * int(normalMatrix[1].z) + gl_VertexID), 0).xyz;
}
#ifdef SHOW_NORMALS
out vec3 meshNormal;
#endif
void main() {
  posedPosition = position;
  posedNormal = normal;
  for (int i = 0; i < int(normalMatrix[1].y); i++) {
    vec4 target = texelFetch(poses, texelPlace(int(normalMatrix[1].x) + i), 0);
    posedPosition += morphOffset(target.x) * target.z;
    posedNormal += morphOffset(target.y) * target.z;
  }
  int lookup = int(normalMatrix[0].y);
  mat3x4 rows = poseRows(lookup == ${LOOKUP.instance} ? gl_InstanceID : int(bones.x));
  if (lookup == ${LOOKUP.skinned}) {
    vec4 shares = weights / ${FULL_WEIGHT}.0;
    rows *= shares.x;
    for (int i = 1; i < 4; i++) rows += poseRows(int(bones[i])) * shares[i];
  }
  rows[0] *= normalMatrix[0].z;
  posedToEye = modelViewMatrix * mat4(transpose(rows));
#ifdef SHOW_NORMALS
  mat3 m = mat3(posedToEye);
  meshNormal = mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1])) * posedNormal;
  meshNormal = normalize(determinant(m) < 0.0 ? -meshNormal : meshNormal);
#endif
  shadeVertex();
}
`;

const posed = new WeakMap<ShaderData, ShaderData>();

/**
 * A package's mesh shader, given its position, normal and model-view matrix as they are posed.
 * Every part takes this one path, batched or not, so that coplanar faces get the very same depths.
 */
export function withPoses(shader: ShaderData): ShaderData {
  const made = posed.get(shader) ?? {
    ...shader,
    vertex: BEFORE + shader.vertex.replace(REPLACED, '') + AFTER,
  };
  posed.set(shader, made);
  return made;
}
